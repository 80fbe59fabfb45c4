package dev.crossfoot.convert;

import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.CellOrder;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sets a table's cells and given totals up for {@link ProportionalFitting}, and refuses totals that
 * cannot be met.
 */
final class Fit {
  private static final BigDecimal LARGEST_TOTAL = new BigDecimal("1e15");
  private static final int MOST_NAMED = 6;
  private static final double SMALLEST_SEED = 1e-150;

  /**
   * A total to meet, in steps, over the cells that are not zero. Totals with the same {@code
   * family} share no cell.
   */
  record Total(String name, int family, double steps, int[] cells) {}

  private final TableData table;
  private final RuleSet rules;

  /** The table's cells that are above zero, in an order that the order of rows does not affect. */
  private final int[] cells;

  private final List<Total> totals = new ArrayList<>();

  Fit(TableData given, RuleSet rules) {
    this.rules = rules;
    table = given.inCanonicalOrder();
    IntStream.range(0, table.size())
        .filter(cell -> table.value(cell).signum() < 0)
        .findFirst()
        .ifPresent(
            cell -> {
              throw new InputException(
                  ColumnGrouping.nameOf(
                          ColumnGrouping.by(table, table.columns()).labels(table, cell))
                      + " is negative, and proportional fitting takes no value below zero; correct"
                      + " it");
            });
    cells =
        IntStream.range(0, table.size()).filter(cell -> table.value(cell).signum() > 0).toArray();
    CellOrder.sort(cells, table, rules::cellWeight);
    Map<ColumnGrouping, List<RuleSet.Pin>> families = new TreeMap<>();
    rules
        .fitted
        .toList()
        .forEach(
            total ->
                families
                    .computeIfAbsent(
                        ColumnGrouping.by(table, total.labels().keySet()), any -> new ArrayList<>())
                    .add(total));
    int family = 0;
    for (Map.Entry<ColumnGrouping, List<RuleSet.Pin>> each : families.entrySet()) {
      add(each.getKey(), family++, each.getValue());
    }
  }

  private void add(ColumnGrouping grouping, int family, List<RuleSet.Pin> given) {
    int[][] members = new Grouper(table, cells).by(grouping).members();
    Map<Set<String>, Map<Map<String, String>, Integer>> sumOf = new HashMap<>();
    Map<Integer, Total> placed = new TreeMap<>();
    for (RuleSet.Pin total : given) {
      String name = ColumnGrouping.nameOf(new TreeMap<>(total.labels()));
      BigDecimal steps = total.value().divide(rules.base, MathContext.DECIMAL128);
      if (!rules.isWhole(total.value())
          || steps.signum() < 0
          || steps.compareTo(LARGEST_TOTAL) > 0) {
        throw new InputException(
            "%s cannot be fitted to %s; give a multiple of the base %s, from 0 to 1e15 steps"
                .formatted(name, total.value().toPlainString(), rules.base.toPlainString()));
      }
      Integer sum =
          sumOf
              .computeIfAbsent(
                  total.labels().keySet(), columns -> byLabels(grouping, members, columns))
              .get(total.labels());
      if (sum == null || members[sum].length == 0) {
        if (steps.signum() > 0) {
          throw new InputException(
              name
                  + " cannot be fitted to "
                  + total.value().toPlainString()
                  + ", as all its cells are zero, and zeros stay zero; give one of them a value, or"
                  + " correct the total");
        }
        continue;
      }
      Total earlier = placed.put(sum, new Total(name, family, steps.doubleValue(), members[sum]));
      if (earlier != null && earlier.steps != steps.doubleValue()) {
        throw new InputException(
            name
                + " has two totals to fit, "
                + valueOf(earlier.steps)
                + " and "
                + total.value().toPlainString()
                + "; remove one");
      }
    }
    totals.addAll(placed.values());
  }

  private Map<Map<String, String>, Integer> byLabels(
      ColumnGrouping grouping, int[][] members, Set<String> columns) {
    Map<Map<String, String>, Integer> sums = new HashMap<>();
    for (int sum = 0; sum < members.length; sum++) {
      Map<String, String> labels =
          new HashMap<>(
              members[sum].length == 0 ? Map.of() : grouping.labels(table, cells[members[sum][0]]));
      labels.keySet().retainAll(columns);
      sums.put(labels, sum);
    }
    return sums;
  }

  /** Each cell's fitted value, with so many decimals that no sum loses 1e-9 step by them. */
  IntFunction<BigDecimal> values(Runnable checkpoint) {
    double[] seed =
        IntStream.of(cells)
            .mapToDouble(
                cell ->
                    Math.max(
                        SMALLEST_SEED, Math.min(1 / SMALLEST_SEED, inSteps(cell).doubleValue())))
            .toArray();
    ProportionalFitting fitting = new ProportionalFitting(seed, totals, checkpoint);
    if (!fitting.scaleInTurn()) {
      FitConflicts.find(totals, cells.length, checkpoint)
          .ifPresent(
              conflict -> {
                throw refusal(conflict);
              });
      if (!fitting.takeNewtonSteps()) {
        throw new InputException(unmet(fitting));
      }
    }
    int decimals = 11 + String.valueOf(cells.length).length();
    BigDecimal[] values = new BigDecimal[table.size()];
    totals.forEach(
        total ->
            IntStream.of(total.cells)
                .filter(at -> values[cells[at]] == null)
                .forEach(at -> values[cells[at]] = fitting.value(at)));
    return cell ->
        (values[cell] != null ? values[cell] : inSteps(cell))
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .multiply(rules.base);
  }

  private BigDecimal inSteps(int cell) {
    return table
        .value(cell)
        .multiply(rules.multiplier)
        .divide(rules.step(), MathContext.DECIMAL128);
  }

  private InputException refusal(FitConflicts.Conflict conflict) {
    return new InputException(
        "the totals to fit cannot all hold: %s must come to %s, but %s cells that are not zero all lie in %s, which must come to %s; correct a total, or give a value to a cell that is zero"
            .formatted(
                names(conflict.larger()),
                sumOf(conflict.larger()),
                conflict.larger().size() == 1 ? "its" : "their",
                names(conflict.smaller()),
                sumOf(conflict.smaller())));
  }

  private String unmet(ProportionalFitting fitting) {
    double[] gaps = fitting.gaps();
    double largest = DoubleStream.of(gaps).map(Math::abs).max().orElseThrow();
    List<Total> furthest =
        IntStream.range(0, gaps.length)
            .filter(total -> !(Math.abs(gaps[total]) < largest / 10))
            .boxed()
            .sorted(Comparator.comparingDouble(total -> -Math.abs(gaps[total])))
            .map(totals::get)
            .toList();
    return "the fitting does not settle, most likely as the totals contradict each other or the zeros. Still off, by up to %s: %s; correct a total, or give a small value to the cells that are zero"
        .formatted(
            Double.isFinite(largest)
                ? BigDecimal.valueOf(largest)
                    .multiply(rules.base)
                    .round(new MathContext(2))
                    .toPlainString()
                : "any amount",
            names(furthest));
  }

  private String sumOf(List<Total> some) {
    return valueOf(some.stream().mapToDouble(Total::steps).sum());
  }

  private String valueOf(double steps) {
    return rules
        .valueOf(BigDecimal.valueOf(steps).setScale(0, RoundingMode.HALF_EVEN))
        .toPlainString();
  }

  private static String names(List<Total> some) {
    return some.stream()
            .limit(MOST_NAMED)
            .map(total -> total.name.contains(", ") ? "(" + total.name + ")" : total.name)
            .collect(Collectors.joining(", "))
        + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
  }
}
