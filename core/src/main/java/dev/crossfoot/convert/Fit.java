package dev.crossfoot.convert;

import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.table.CellOrder;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets a table's cells, bounds and given totals up for fitting, and takes the result back. */
final class Fit {
  private static final BigDecimal LARGEST_TOTAL = new BigDecimal("1e15");
  private static final double SMALLEST_SEED = 1e-150;

  private final TableData table;
  private final RuleSet rules;

  /**
   * The table's cells that are above zero or must become so, in an order that the order of rows
   * does not affect.
   */
  private final int[] cells;

  /** The totals that are let go, once {@link #values} has run. */
  MovedTotals moved = MovedTotals.NONE;

  Fit(TableData given, RuleSet rules) {
    this.rules = rules;
    table = given.inCanonicalOrder();
    for (int cell = 0; cell < table.size(); cell++) {
      BigDecimal most = rules.bounds.mostSteps(cell, rules.base);
      if (table.value(cell).signum() < 0 || (most != null && most.signum() < 0)) {
        throw new InputException(
            ColumnGrouping.nameOfCell(table, cell)
                + (table.value(cell).signum() < 0 ? " is" : " must be")
                + " negative, and proportional fitting takes no value below zero; correct it");
      }
    }
    cells =
        IntStream.range(0, table.size())
            .filter(cell -> table.value(cell).signum() > 0 || least(cell) > 0)
            .toArray();
    CellOrder.sort(cells, table, rules::cellWeight);
  }

  private double least(int cell) {
    BigDecimal least = rules.bounds.leastSteps(cell, rules.base);
    return least == null
        ? 0
        : Math.max(0, least.min(LARGEST_TOTAL.add(BigDecimal.ONE)).doubleValue());
  }

  /** A zero goes no higher than it must. */
  private double most(int cell) {
    BigDecimal most = rules.bounds.mostSteps(cell, rules.base);
    return table.value(cell).signum() == 0
        ? least(cell)
        : most == null || most.compareTo(LARGEST_TOTAL) > 0
            ? Double.POSITIVE_INFINITY
            : most.doubleValue();
  }

  private FitProblem problem(List<RuleSet.Pin> pins) {
    Map<ColumnGrouping, List<RuleSet.Pin>> families = new TreeMap<>();
    Stream.concat(rules.fitted.toList().stream(), pins.stream())
        .forEach(
            total ->
                families
                    .computeIfAbsent(
                        ColumnGrouping.by(table, total.labels().keySet()), any -> new ArrayList<>())
                    .add(total));
    List<FitProblem.Total> totals = new ArrayList<>();
    families.forEach((grouping, given) -> totals.addAll(family(grouping, totals.size(), given)));
    return new FitProblem(
        IntStream.of(cells)
            .mapToDouble(
                cell ->
                    Math.max(
                        SMALLEST_SEED, Math.min(1 / SMALLEST_SEED, inSteps(cell).doubleValue())))
            .toArray(),
        IntStream.of(cells).mapToDouble(this::least).toArray(),
        IntStream.of(cells).mapToDouble(this::most).toArray(),
        totals);
  }

  /** The totals of one grouping. A pin beside a total is one more total. */
  private List<FitProblem.Total> family(
      ColumnGrouping grouping, int family, List<RuleSet.Pin> given) {
    int[][] members = new Grouper(table, cells).by(grouping).members();
    Map<Set<String>, Map<Map<String, String>, Integer>> sumOf = new HashMap<>();
    Map<Integer, FitProblem.Total> placed = new TreeMap<>();
    List<FitProblem.Total> others = new ArrayList<>();
    for (RuleSet.Pin total : given) {
      Map<String, String> labels = new TreeMap<>(total.labels());
      String name = ColumnGrouping.nameOf(labels);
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
              .computeIfAbsent(labels.keySet(), columns -> byLabels(grouping, members, columns))
              .get(labels);
      FitProblem.Total own =
          new FitProblem.Total(
              labels,
              family,
              steps.doubleValue(),
              sum == null ? new int[0] : members[sum],
              !total.isGiven());
      FitProblem.Total earlier = sum == null ? null : placed.put(sum, own);
      if (earlier != null && earlier.steps() != own.steps()) {
        if (!own.pinned()) {
          throw new InputException(
              name
                  + " has two totals to fit, "
                  + rules.valueOf(new BigDecimal(earlier.steps())).toPlainString()
                  + " and "
                  + total.value().toPlainString()
                  + "; remove one");
        }
        others.add(
            new FitProblem.Total(
                labels, -1 - family, earlier.steps(), earlier.cells(), earlier.pinned()));
      } else if (sum == null && steps.signum() > 0) {
        others.add(own);
      }
    }
    return Stream.concat(placed.values().stream(), others.stream()).toList();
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

  /**
   * Each cell's fitted value, with so many decimals that no sum loses 1e-9 step by them. Totals
   * that cannot all be met are refused, unless some may move.
   */
  IntFunction<BigDecimal> values(boolean mayMoveTotals, Runnable checkpoint) {
    FitProblem problem = problem(List.of());
    Fitted fitted = Fitted.of(problem, checkpoint);
    FitProblem.Conflict conflict = fitted.conflict();
    if (conflict != null && mayMoveTotals) {
      // The pins take part, so that no total moves them out of reach.
      problem = problem(rules.pins.toList());
      FewestMovedTotals search = new FewestMovedTotals(problem, checkpoint);
      fitted = search.run();
      moved =
          new MovedTotals(
              problem.totals().stream()
                  .filter(search.moved::contains)
                  .map(
                      total ->
                          new MovedTotals.Moved(
                              boundsOf(total),
                              IntStream.of(total.cells()).map(at -> cells[at]).toArray()))
                  .toList(),
              conflict.all().stream().map(this::boundsOf).toList(),
              search.areFewest);
    }
    if (!fitted.meetsTotals()) {
      throw new FitRefusals(problem, rules).of(fitted);
    }
    int decimals = 11 + String.valueOf(cells.length).length();
    BigDecimal[] values = new BigDecimal[table.size()];
    BigDecimal[] steps = fitted.values();
    problem.totals().stream()
        .flatMapToInt(total -> IntStream.of(total.cells()))
        .forEach(at -> values[cells[at]] = steps[at]);
    return cell ->
        (values[cell] != null
                ? values[cell]
                : rules.bounds.clampedSteps(cell, inSteps(cell), rules.base))
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .multiply(rules.base);
  }

  private SumBounds boundsOf(FitProblem.Total total) {
    BigDecimal value = rules.valueOf(new BigDecimal(total.steps()));
    return new SumBounds(
        total.name(), total.labels(), value, value, value, rules.base, true, false);
  }

  private BigDecimal inSteps(int cell) {
    return table
        .value(cell)
        .multiply(rules.multiplier)
        .divide(rules.step(), MathContext.DECIMAL128);
  }
}
