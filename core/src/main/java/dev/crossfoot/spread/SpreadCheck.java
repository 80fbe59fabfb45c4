package dev.crossfoot.spread;

import dev.crossfoot.convert.Conversions;
import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A spread from any source, judged. Its periods must add up to a balanced rounding of the plan, and
 * each must be a balanced rounding of its share of that.
 *
 * @param result what is off in either, with the error over all periods; a period's sum is named
 *     with its number
 * @param runningDeviations as in {@link PeriodChecks}
 */
public record SpreadCheck(CheckResult result, List<Double> runningDeviations) {
  /** Judges each period's values. */
  public static SpreadCheck of(
      TableData table, RuleSet rules, PeriodWeights weights, List<List<BigDecimal>> periods) {
    if (periods.size() != weights.count()) {
      throw new InputException(
          "there are %d tables for %d periods; give one for each period"
              .formatted(periods.size(), weights.count()));
    }
    periods.forEach(values -> Checker.requireOneForEachCell(table, values));
    List<BigDecimal> added =
        IntStream.range(0, table.size())
            .mapToObj(
                cell ->
                    periods.stream()
                        .map(values -> Limits.number(values.get(cell), "the rounded value"))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
            .toList();
    CheckResult plan = Conversions.check(table, rules, added, null);
    PeriodChecks checks =
        PeriodChecks.of(table.withValues(added::get), rules, weights, periods::get, () -> {});
    Function<Function<CheckResult, List<Violation>>, List<Violation>> all =
        kind ->
            Stream.concat(
                    kind.apply(plan).stream().map(off -> named("over all periods, ", off)),
                    IntStream.range(0, periods.size())
                        .boxed()
                        .flatMap(
                            period ->
                                kind.apply(checks.periods().get(period)).stream()
                                    .map(off -> named("in period " + (period + 1) + ", ", off))))
                .toList();
    return new SpreadCheck(
        new CheckResult(
            all.apply(CheckResult::badCells), all.apply(CheckResult::movedSums), checks.error()),
        checks.runningDeviations());
  }

  private static Violation named(String prefix, Violation off) {
    SumBounds sum = off.sum();
    return new Violation(
        new SumBounds(
            prefix + sum.name(),
            sum.labels(),
            sum.exact(),
            sum.lowest(),
            sum.highest(),
            sum.base(),
            sum.pinned(),
            sum.equation()),
        off.value());
  }
}
