package dev.crossfoot.run;

import dev.crossfoot.exact.Decimals;
import dev.crossfoot.table.Column;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least-error rounding of a small two-way table, with its total at nearest.
 *
 * <p>It is a minimum-cost flow from the rows to the columns, in which a cell that goes up carries
 * one unit. Starting with all cells down, it adds one cheapest path after another, each found by
 * Bellman and Ford's method. A row or column that is still below its floor has a reward that
 * outweighs all costs. A balanced table always exists in two dimensions, so every such reward is
 * taken.
 *
 * <p>Cells are visited in the order of their labels, on the side where the total is positive, so
 * that ties fall alike for any order of cells and for a refund.
 *
 * <p>Numeric limits: floors and bounds are exact. Costs are rounded to 2⁻⁴⁰ of a step, far below
 * the precision of a proof.
 */
final class TwoWayRounding {
  private static final double COST_UNITS = 0x1p40;
  private static final long REWARD = 1L << 52;
  private static final long UNREACHED = Long.MAX_VALUE;

  /** Beyond this distance from a whole number, no standard snap holds a cell or a sum. */
  private static final double CLEAR_OF_SNAP = 1e-8;

  private final BigDecimal divisor;
  private final boolean negated;
  private final BigDecimal[] floors;
  private final BigDecimal[] rests;
  private final double[] fractions;
  private final boolean[] up;

  /** The rows and then the columns are the lines. These are each cell's two. */
  private final int[] rowOf;

  private final int[] columnOf;
  private final int rows;

  /** For each line: the fewest and the most cells that may be up, and how many are. */
  private final int[] low;

  private final int[] high;
  private final int[] count;

  /** The cells that are not whole, in the order of their labels. */
  private final int[] free;

  private int total;
  private boolean snaps;

  private TwoWayRounding(
      TableData table, BigDecimal[] dividends, BigDecimal divisor, boolean negated) {
    this.divisor = divisor;
    this.negated = negated;
    int[] cells = new int[table.size()];
    Arrays.setAll(cells, cell -> cell);
    List<List<String>> dimensions = table.inCanonicalOrder().dimensions();
    Column down = table.column(dimensions.get(0).get(0));
    Column across = table.column(dimensions.get(1).get(0));
    rows = down.labels().size();
    rowOf = down.ranks(cells);
    columnOf = across.ranks(cells);
    low = new int[rows + across.labels().size()];
    high = new int[low.length];
    count = new int[low.length];
    floors = new BigDecimal[cells.length];
    rests = new BigDecimal[cells.length];
    fractions = new double[cells.length];
    up = new boolean[cells.length];
    for (int cell : cells) {
      columnOf[cell] += rows;
      BigDecimal dividend = negated ? dividends[cell].negate() : dividends[cell];
      floors[cell] = dividend.divide(divisor, 0, RoundingMode.FLOOR);
      rests[cell] = dividend.subtract(floors[cell].multiply(divisor));
      fractions[cell] = fractionOf(rests[cell]);
    }
    free =
        IntStream.of(cells)
            .filter(cell -> rests[cell].signum() > 0)
            .map(cell -> placeOf(cell) * cells.length + cell)
            .sorted()
            .map(key -> key % cells.length)
            .toArray();
    boundLines();
  }

  /**
   * Empty if the table is a list, has cells with the same labels, adds up to zero, or would snap.
   */
  static Optional<TwoWayRounding> of(TableData table, BigDecimal[] dividends, BigDecimal divisor) {
    int sign = table.total().signum();
    TwoWayRounding rounding = new TwoWayRounding(table, dividends, divisor, sign < 0);
    if (sign == 0 || rounding.snaps || !rounding.isTwoWay()) {
      return Optional.empty();
    }
    for (int raised = 0; raised < rounding.total; raised++) {
      rounding.addCheapestPath();
    }
    return rounding.brokenSums(rounding.up) == 0 ? Optional.of(rounding) : Optional.empty();
  }

  private int placeOf(int cell) {
    return rowOf[cell] * low.length + columnOf[cell];
  }

  private boolean isTwoWay() {
    return rows > 1
        && low.length - rows > 1
        && IntStream.range(1, free.length)
            .allMatch(at -> placeOf(free[at]) != placeOf(free[at - 1]));
  }

  private double fractionOf(BigDecimal rest) {
    double fraction = Decimals.quotient(rest, divisor);
    snaps |= rest.signum() > 0 && Math.min(fraction, 1 - fraction) < CLEAR_OF_SNAP;
    return fraction;
  }

  private void boundLines() {
    BigDecimal[] sums = new BigDecimal[low.length];
    Arrays.fill(sums, BigDecimal.ZERO);
    BigDecimal all = BigDecimal.ZERO;
    for (int cell : free) {
      sums[rowOf[cell]] = sums[rowOf[cell]].add(rests[cell]);
      sums[columnOf[cell]] = sums[columnOf[cell]].add(rests[cell]);
      all = all.add(rests[cell]);
    }
    for (int line = 0; line < sums.length; line++) {
      BigDecimal floor = sums[line].divide(divisor, 0, RoundingMode.FLOOR);
      low[line] = floor.intValue();
      high[line] =
          low[line] + (fractionOf(sums[line].subtract(floor.multiply(divisor))) > 0 ? 1 : 0);
    }
    total = all.divide(divisor, 0, RoundingMode.HALF_UP).intValue();
  }

  /** What one more cell up in a line costs. */
  private long entryCost(int line) {
    return count[line] < low[line] ? -REWARD : count[line] < high[line] ? 0 : UNREACHED;
  }

  private void addCheapestPath() {
    long[] distance = new long[low.length];
    int[] reachedBy = new int[low.length];
    Arrays.setAll(distance, line -> line < rows ? entryCost(line) : UNREACHED);
    Arrays.fill(reachedBy, -1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int cell : free) {
        int from = up[cell] ? columnOf[cell] : rowOf[cell];
        int to = up[cell] ? rowOf[cell] : columnOf[cell];
        long cost = (up[cell] ? -1 : 1) * Math.round((1 - 2 * fractions[cell]) * COST_UNITS);
        if (distance[from] != UNREACHED && distance[from] + cost < distance[to]) {
          distance[to] = distance[from] + cost;
          reachedBy[to] = cell;
          changed = true;
        }
      }
    }
    int line = -1;
    for (int column = rows; column < low.length; column++) {
      if (distance[column] != UNREACHED
          && entryCost(column) != UNREACHED
          && (line < 0
              || distance[column] + entryCost(column) < distance[line] + entryCost(line))) {
        line = column;
      }
    }
    count[line]++;
    while (reachedBy[line] >= 0) {
      int cell = reachedBy[line];
      up[cell] = !up[cell];
      line = up[cell] ? rowOf[cell] : columnOf[cell];
    }
    count[line]++;
  }

  private int brokenSums(boolean[] raised) {
    int[] counts = new int[low.length];
    int all = 0;
    for (int cell : free) {
      if (raised[cell]) {
        counts[rowOf[cell]]++;
        counts[columnOf[cell]]++;
        all++;
      }
    }
    int broken = all == total ? 0 : 1;
    for (int line = 0; line < counts.length; line++) {
      broken += counts[line] < low[line] || counts[line] > high[line] ? 1 : 0;
    }
    return broken;
  }

  /** A cell in whole steps. */
  BigDecimal rounded(int cell) {
    BigDecimal steps = up[cell] ? floors[cell].add(BigDecimal.ONE) : floors[cell];
    return negated ? steps.negate() : steps;
  }

  double error() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int cell : free) {
      sum = sum.add(up[cell] ? divisor.subtract(rests[cell]) : rests[cell]);
    }
    return Decimals.quotient(sum, divisor);
  }

  /** How many sums break if each cell goes to nearest, with halves away from zero. */
  int brokenByPlainRounding() {
    boolean[] nearest = new boolean[up.length];
    for (int cell : free) {
      int toHalf = rests[cell].add(rests[cell]).compareTo(divisor);
      nearest[cell] = toHalf > 0 || (toHalf == 0 && floors[cell].signum() >= 0);
    }
    return brokenSums(nearest);
  }
}
