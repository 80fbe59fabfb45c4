package dev.crossfoot.problem;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.exact.Roundoff;
import dev.crossfoot.spi.Grouping;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.SumGraph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The one implementation of {@link Problem}.
 *
 * <p>Cells from {@code tableCells} on are <em>slack cells</em>. Each lies in one sum, after that
 * sum's other cells and in order of cost, and stands for the sum being one lower.
 */
public final class FlatProblem implements Problem {

  final Sums sums;
  final Costs costs;
  final Names names;
  final int tableCells;
  private final List<Grouping> groupings;
  private final Memberships memberships;
  private volatile double grain = Double.NaN;
  private volatile double roundoff = Double.NaN;

  /** Takes over sums and costs that nobody changes afterwards. */
  public FlatProblem(
      Sums sums, Costs costs, int tableCells, List<Grouping> groupings, Names names) {
    this.sums = sums;
    this.costs = costs;
    this.tableCells = tableCells;
    this.groupings = List.copyOf(groupings);
    this.names = names;
    memberships = sums.memberships(costs.cost().length);
  }

  @Override
  public int cells() {
    return costs.cost().length;
  }

  @Override
  public int sums() {
    return sums.count;
  }

  /** The number of cells in a sum. */
  public int size(int sum) {
    return sums.size(sum);
  }

  /** The sizes of all sums together. */
  public int memberships() {
    return sums.start[sums.count];
  }

  @Override
  public int[] cellsOf(int sum) {
    return memberships.cellsOfSums().get(sum);
  }

  @Override
  public int[] sumsOf(int cell) {
    return memberships.sumsOfCells().get(cell);
  }

  @Override
  public SumGraph graph() {
    return memberships.graph();
  }

  @Override
  public int low(int sum) {
    return sums.low[sum];
  }

  @Override
  public int high(int sum) {
    return sums.high[sum];
  }

  @Override
  public boolean isFirm(int sum) {
    return sums.firm.get(sum);
  }

  @Override
  public double fraction(int cell) {
    return costs.fraction().applyAsDouble(cell);
  }

  @Override
  public double cost(int cell) {
    return costs.cost()[cell];
  }

  @Override
  public double baseError() {
    return costs.base();
  }

  @Override
  public double costUnit() {
    return costs.divisor(false, roundoff());
  }

  @Override
  public double errorGrain() {
    double known = grain;
    if (Double.isNaN(known)) {
      // With the number of cells up fixed, only the differences between costs matter.
      boolean countIsFixed = cells() > 0 && sums() > 0 && size(0) == cells() && low(0) == high(0);
      known = costs.divisor(countIsFixed, roundoff());
      grain = known;
    }
    return known;
  }

  @Override
  public List<Grouping> groupings() {
    return groupings;
  }

  @Override
  public String cellName(int cell) {
    return names.cell().apply(cell);
  }

  @Override
  public String sumName(int sum) {
    return names.sum().apply(sum);
  }

  @Override
  public double error(boolean[] up) {
    CompensatedSum error = new CompensatedSum();
    error.add(costs.base());
    for (int cell = 0; cell < costs.cost().length; cell++) {
      error.add((up[cell] ? 1 : 0) * costs.cost()[cell]);
    }
    return Math.max(0, error.value());
  }

  /** For each sum, by how many cells it is outside its bounds. */
  public int[] excesses(boolean[] up) {
    int[] excesses = graph().counts(up);
    for (int sum = 0; sum < excesses.length; sum++) {
      excesses[sum] = Math.max(0, Math.max(low(sum) - excesses[sum], excesses[sum] - high(sum)));
    }
    return excesses;
  }

  /** Counts what a table breaks. */
  public BrokenSums brokenBy(boolean[] up) {
    int firm = 0;
    int broken = 0;
    long excess = 0;
    int[] excesses = excesses(up);
    for (int sum = 0; sum < sums.count; sum++) {
      if (excesses[sum] > 0) {
        broken++;
        excess += excesses[sum];
        firm += isFirm(sum) ? 1 : 0;
      }
    }
    return new BrokenSums(firm, excess > broken, broken, excess);
  }

  /** A copy of a table, in which the slack cells are set as cheaply as the other cells allow. */
  public boolean[] withBestSlack(boolean[] table) {
    boolean[] up = Arrays.copyOf(table, cells());
    Arrays.fill(up, tableCells, up.length, false);
    int[] counts = tableCells < up.length ? graph().counts(up) : new int[0];
    for (int sum = 0; sum < counts.length; sum++) {
      int count = counts[sum];
      for (int cell : cellsOf(sum)) {
        if (cell >= tableCells && count < high(sum) && (count < low(sum) || lowersError(cell))) {
          up[cell] = true;
          count++;
        }
      }
    }
    return up;
  }

  /** The problem's {@link Roundoff}. */
  public double roundoff() {
    double known = roundoff;
    if (Double.isNaN(known)) {
      known = Roundoff.of(baseError(), cells(), this::cost);
      roundoff = known;
    }
    return known;
  }

  /** Whether the weights are so large that doubles do not give errors to {@link #PRECISION}. */
  public boolean isHeavy() {
    return roundoff() > PRECISION / 4;
  }

  /**
   * Whether a search in doubles can prove an optimum: roundoff is negligible, or far less than the
   * gap between any two errors.
   */
  public boolean isProvableInDoubles() {
    return !isHeavy() || errorGrain() > 8 * roundoff();
  }

  /** Whether a cell's exact cost is below zero. */
  public boolean lowersError(int cell) {
    return (isHeavy() && Math.abs(cost(cell)) <= roundoff())
        ? costs.exact().cost().apply(cell).signum() < 0
        : cost(cell) < 0;
  }

  /**
   * A table's error to a double's full precision, or to a negligible roundoff. Slow for a heavy
   * problem.
   */
  public double preciseError(boolean[] up) {
    return isHeavy() ? exactError(up) : error(up);
  }

  double exactError(boolean[] up) {
    ExactCosts exact = costs.exact();
    return exact.inSteps(exact.base().get().add(exact.sum(cells(), cell -> up[cell])));
  }

  /**
   * Whether one table has a lower error than another. Takes their computed errors too, and goes
   * back to the exact costs if those are too close to tell.
   */
  public boolean isBetter(boolean[] up, double error, boolean[] other, double otherError) {
    if (!isHeavy() || Math.abs(error - otherError) > 2 * roundoff()) {
      return error < otherError - 1e-9;
    }
    BigInteger raised = costs.exact().sum(cells(), cell -> up[cell] && !other[cell]);
    return raised.compareTo(costs.exact().sum(cells(), cell -> other[cell] && !up[cell])) < 0;
  }

  /**
   * Whether a relaxed table can break a sum: it is not firm, and some table puts it out of bounds.
   */
  public boolean canBreak(int sum) {
    return !isFirm(sum) && (low(sum) > 0 || high(sum) < size(sum));
  }
}
