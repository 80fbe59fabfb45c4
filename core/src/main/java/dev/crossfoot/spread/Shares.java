package dev.crossfoot.spread;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.exact.Steps;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.spi.Grouping;
import dev.crossfoot.table.CellOrder;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A whole plan, as what is left to decide once each period has the floor of its share of each cell.
 *
 * <p>A cell then takes one <em>extra</em> step or none in each period. A <em>line</em> is a cell or
 * a sum, and counts its cells' extras: the cells come first, then the groupings' sums, the subsets
 * and the equations. In each period a line's count lies at the floor or ceiling of its share, and
 * over all periods it has a fixed total. Periods of one weight are of one <em>kind</em>.
 */
final class Shares {
  /** The bounds and the exact shares of all lines in the periods of one kind, in extras. */
  record PeriodBounds(Steps steps, Fractions fractions, int[] low, int[] high, double[] share) {}

  /** The table's cells that have extras, in an order that the order of rows does not affect. */
  final int[] cells;

  /** For each sum, the cells that it adds. */
  final List<int[]> added = new ArrayList<>();

  /** For each equation, the cells that it subtracts. The equations are the last sums. */
  final List<int[]> subtracted = new ArrayList<>();

  /** The table's shape; empty if it has none that solvers know. */
  final List<Grouping> groupings = new ArrayList<>();

  /**
   * The lines that no tolerance widens: the grand total or the groups' totals, and the equations.
   */
  final BitSet firm = new BitSet();

  final int[] kindOf;
  final List<PeriodBounds> kinds = new ArrayList<>();

  /** Each line's extras over all periods. */
  final int[] totals;

  final int memberships;

  Shares(TableData given, RuleSet rules, PeriodWeights periods, Runnable checkpoint) {
    TableData plan = given.inCanonicalOrder();
    Map<BigDecimal, Integer> numbers = new TreeMap<>();
    List<Steps> steps = new ArrayList<>();
    List<Fractions> fractions = new ArrayList<>();
    kindOf =
        periods.weights().stream()
            .mapToInt(
                weight ->
                    numbers.computeIfAbsent(
                        weight,
                        any -> {
                          checkpoint.run();
                          steps.add(
                              new Steps(
                                  plan.values(), weight, periods.total().multiply(rules.base)));
                          fractions.add(steps.get(steps.size() - 1).fractions());
                          return steps.size() - 1;
                        }))
            .toArray();
    cells =
        IntStream.range(0, plan.size())
            .filter(cell -> fractions.stream().anyMatch(own -> !own.isZero(cell)))
            .toArray();
    addSums(plan, rules, CellOrder.sort(cells, plan, cell -> 0));
    memberships =
        cells.length
            + Stream.concat(added.stream(), subtracted.stream())
                .mapToInt(members -> members.length)
                .sum();
    for (int kind = 0; kind < steps.size(); kind++) {
      checkpoint.run();
      kinds.add(kind(steps.get(kind), fractions.get(kind).select(cells)));
    }
    int[] counts = new int[kinds.size()];
    IntStream.of(kindOf).forEach(kind -> counts[kind]++);
    totals =
        lineSums(
            cell ->
                (int)
                    Math.round(
                        IntStream.range(0, counts.length)
                            .mapToDouble(kind -> counts[kind] * kinds.get(kind).share[cell])
                            .sum()));
  }

  private void addSums(TableData plan, RuleSet rules, boolean shareLabels) {
    Grouper grouper = new Grouper(plan, cells);
    ColumnGrouping outermost = ColumnGrouping.by(plan, rules.each);
    for (ColumnGrouping grouping : rules.keptGroupings(plan)) {
      if (shareLabels || !grouping.isFinest(plan)) {
        int first = added.size();
        added.addAll(List.of(grouper.by(grouping).members()));
        groupings.add(new Grouping(grouping.depths(), first, added.size()));
        firm.set(cells.length + first, cells.length + added.size(), grouping.equals(outermost));
      }
    }
    int[] numberOf = new int[plan.size()];
    Arrays.fill(numberOf, -1);
    IntStream.range(0, cells.length).forEach(cell -> numberOf[cells[cell]] = cell);
    Function<IntStream, int[]> own =
        members -> members.map(cell -> numberOf[cell]).filter(cell -> cell >= 0).sorted().toArray();
    rules
        .subsets
        .toList()
        .forEach(subset -> added.add(own.apply(subset.cells().stream().mapToInt(cell -> cell))));
    for (RuleSet.Equation equation : rules.equations.toList()) {
      firm.set(lines());
      added.add(own.apply(IntStream.of(equation.added())));
      subtracted.add(own.apply(IntStream.of(equation.subtracted())));
    }
    if (!rules.subsets.isEmpty() || !subtracted.isEmpty() || !rules.each.isEmpty()) {
      groupings.clear();
    }
  }

  private PeriodBounds kind(Steps steps, Fractions fractions) {
    PeriodBounds kind =
        new PeriodBounds(steps, fractions, new int[lines()], new int[lines()], new double[lines()]);
    for (int cell = 0; cell < cells.length; cell++) {
      kind.high[cell] = fractions.isZero(cell) ? 0 : 1;
      kind.share[cell] = fractions.approximate(cell);
    }
    for (int line = cells.length; line < lines(); line++) {
      int[] floors = new int[2];
      int[] members =
          IntStream.concat(IntStream.of(added(line)), IntStream.of(subtracted(line))).toArray();
      int[] sides = new int[members.length];
      Arrays.fill(sides, added(line).length, sides.length, 1);
      Fractions rests = fractions.select(members).sumBy(sides, floors);
      // The two sides of an equation have the same fraction, as it holds in the plan.
      boolean whole = isEquation(line) || rests.isZero(0);
      kind.low[line] = floors[0] - floors[1];
      kind.high[line] = kind.low[line] + (whole ? 0 : 1);
      kind.share[line] = kind.low[line] + (whole ? 0 : rests.approximate(0));
    }
    return kind;
  }

  int lines() {
    return cells.length + added.size();
  }

  int periods() {
    return kindOf.length;
  }

  PeriodBounds of(int period) {
    return kinds.get(kindOf[period]);
  }

  boolean isEquation(int line) {
    return line >= lines() - subtracted.size();
  }

  int[] added(int sumLine) {
    return added.get(sumLine - cells.length);
  }

  int[] subtracted(int sumLine) {
    return isEquation(sumLine)
        ? subtracted.get(sumLine - (lines() - subtracted.size()))
        : new int[0];
  }

  /** How much further than floor or ceiling a line may go, where sums may go this much further. */
  int slack(int line, int ofSums) {
    return line < cells.length || firm.get(line) ? 0 : Math.min(ofSums, added(line).length);
  }

  /** Each line's count of a period's extras. */
  int[] counts(BitSet extras) {
    return lineSums(cell -> extras.get(cell) ? 1 : 0);
  }

  private int[] lineSums(IntUnaryOperator ofCell) {
    int[] sums = new int[lines()];
    for (int cell = 0; cell < cells.length; cell++) {
      sums[cell] = ofCell.applyAsInt(cell);
    }
    for (int line = cells.length; line < sums.length; line++) {
      for (int cell : added(line)) {
        sums[line] += sums[cell];
      }
    }
    for (int line = sums.length - subtracted.size(); line < sums.length; line++) {
      for (int cell : subtracted(line)) {
        sums[line] -= sums[cell];
      }
    }
    return sums;
  }
}
