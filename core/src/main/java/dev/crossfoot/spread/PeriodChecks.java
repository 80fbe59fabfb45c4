package dev.crossfoot.spread;

import dev.crossfoot.convert.Conversions;
import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.Partition;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What the exact checker says of each period of a spread, and how level the spread is.
 *
 * @param periods each period, judged against its share of the plan
 * @param runningDeviations after each period, the furthest that the running total of a cell or a
 *     kept sum is from its ideal, in steps
 */
public record PeriodChecks(List<CheckResult> periods, List<Double> runningDeviations) {
  /** Judges the periods of a whole plan, given by each period's values. */
  static PeriodChecks of(
      TableData plan,
      RuleSet rules,
      PeriodWeights weights,
      IntFunction<List<BigDecimal>> valuesOf,
      Runnable checkpoint) {
    Grouper grouper = Grouper.ofAll(plan);
    List<Partition> partitions = rules.keptGroupings(plan).stream().map(grouper::by).toList();
    List<RuleSet.Subset> subsets = rules.subsets.toList();
    double step = weights.total().multiply(rules.base).doubleValue();
    double[] ahead = new double[plan.size()];
    List<CheckResult> checks = new ArrayList<>();
    List<Double> deviations = new ArrayList<>();
    for (int period = 0; period < weights.count(); period++) {
      checkpoint.run();
      List<BigDecimal> values = valuesOf.apply(period);
      BigDecimal weight = weights.weights().get(period);
      checks.add(Conversions.check(plan, weights.rulesOf(period, rules), values, null));
      Arrays.setAll(
          ahead,
          cell ->
              ahead[cell]
                  + values
                      .get(cell)
                      .multiply(weights.total())
                      .subtract(plan.value(cell).multiply(weight))
                      .doubleValue());
      double largest = largest(ahead);
      for (Partition partition : partitions) {
        double[] sums = new double[partition.groups];
        for (int cell = 0; cell < ahead.length; cell++) {
          sums[partition.groupOf[cell]] += ahead[cell];
        }
        largest = Math.max(largest, largest(sums));
      }
      deviations.add(
          Math.max(
                  largest,
                  largest(
                      subsets.stream()
                          .mapToDouble(
                              subset ->
                                  subset.cells().stream().mapToDouble(cell -> ahead[cell]).sum())
                          .toArray()))
              / step);
    }
    return new PeriodChecks(checks, deviations);
  }

  private static double largest(double[] deviations) {
    double largest = 0;
    for (double deviation : deviations) {
      largest = Math.max(largest, Math.abs(deviation));
    }
    return largest;
  }

  /** The error over all periods. */
  double error() {
    return periods.stream().mapToDouble(CheckResult::error).sum();
  }
}
