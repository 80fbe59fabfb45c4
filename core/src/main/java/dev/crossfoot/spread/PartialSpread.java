package dev.crossfoot.spread;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.spi.Goal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A spread in which some periods have their extras and the others are open. It fills one open
 * period at a time.
 *
 * <p>In that period each line takes the floor or ceiling of its share, as far as the other open
 * periods can still make up its total. So the last one takes exactly what is left. That leaves a
 * line two counts at most, and any cost on its running deviation is then linear in the cells. The
 * cost is a high even power, so that the largest deviations count most.
 */
final class PartialSpread {
  /** What a period does to the running totals is weighed over so many periods from it on. */
  static final int HORIZON = 40;

  private static final double RESOLUTION = 1_000;
  private static final int WHOLE_BUDGET = 20;
  private static final long BASE_BUDGET = 2_000_000;
  private static final long BUDGET_PER_MEMBERSHIP = 100;

  /** How far the search for one period's table goes. */
  enum Effort {
    /** One solver has a small budget. */
    QUICK,
    /** If that fails, all solvers have a larger one, and then their usual one. */
    FULL,
    /** Sums are moved if they cannot all hold. */
    RELAXED
  }

  /** How an attempt on a period ended. */
  enum Filled {
    DONE,
    IMPOSSIBLE,
    NOT_FOUND
  }

  /** Each period's extras; null where it is open. */
  final @Nullable BitSet[] extras;

  private final Shares shares;
  private final SolverRunner runner;
  private final Request request;
  private final Random random;
  private final int slack;

  /**
   * For each line: the extras that the open periods must take, the fewest and the most that they
   * can, and their shares.
   */
  private final int[] left;

  private final long[] leastOpen;
  private final long[] mostOpen;
  private final double[] shareOpen;

  /**
   * Each line's running deviation before the period {@link #cursor}. No period before that is open.
   */
  private final double[] ahead;

  private int cursor;

  /** The id of the last solver that filled a period. */
  String solver = "";

  /**
   * How often the small budget was not enough. A search with the usual budget counts as {@link
   * #WHOLE_BUDGET}.
   */
  int longSearches;

  /** Starts with every period open. Sums may go {@code slack} steps past floor or ceiling. */
  PartialSpread(Shares shares, int slack, SolverRunner runner, Request request) {
    this.shares = shares;
    this.slack = slack;
    this.runner = runner;
    this.request = request;
    random = new Random(request.seed());
    extras = new BitSet[shares.periods()];
    left = shares.totals.clone();
    leastOpen = new long[left.length];
    mostOpen = new long[left.length];
    shareOpen = new double[left.length];
    ahead = new double[left.length];
    IntStream.range(0, extras.length).forEach(period -> countAsOpen(period, 1));
  }

  private int low(int period, int line) {
    return shares.of(period).low()[line] - (slack == 0 ? 0 : shares.slack(line, slack));
  }

  private int high(int period, int line) {
    return shares.of(period).high()[line] + (slack == 0 ? 0 : shares.slack(line, slack));
  }

  private void countAsOpen(int period, int sign) {
    for (int line = 0; line < left.length; line++) {
      leastOpen[line] += (long) sign * low(period, line);
      mostOpen[line] += (long) sign * high(period, line);
      shareOpen[line] += sign * shares.of(period).share()[line];
    }
  }

  /** Gives an open period its extras. */
  void put(int period, BitSet own) {
    int[] counts = shares.counts(own);
    Arrays.setAll(left, line -> left[line] - counts[line]);
    countAsOpen(period, -1);
    extras[period] = own;
  }

  /** Opens a period again, and returns the extras that it had. */
  BitSet takeBack(int period) {
    moveTo(Math.min(cursor, period));
    BitSet own = requireNonNull(extras[period]);
    int[] counts = shares.counts(own);
    Arrays.setAll(left, line -> left[line] + counts[line]);
    countAsOpen(period, 1);
    extras[period] = null;
    return own;
  }

  /**
   * Each line's running deviation before a period, none before which is open. The array is valid
   * until the next call of any method.
   */
  double[] moveTo(int period) {
    while (cursor != period) {
      int sign = period > cursor ? 1 : -1;
      addDeviation(sign > 0 ? cursor : cursor - 1, sign, ahead);
      cursor += sign;
    }
    return ahead;
  }

  private void addDeviation(int period, int sign, double[] deviations) {
    int[] counts = shares.counts(requireNonNull(extras[period]));
    double[] share = shares.of(period).share();
    for (int line = 0; line < counts.length; line++) {
      deviations[line] += sign * (counts[line] - share[line]);
    }
  }

  /**
   * Fills the first open period.
   *
   * @param period that period
   * @param power the power of the running deviations that it keeps small
   * @param caution how much it counts, beside the deviations, to leave the other open periods a
   *     choice; it brings some chance into the costs too
   * @param effort how far to search
   */
  Filled fill(int period, int power, double caution, Effort effort) {
    boolean mayMove = effort == Effort.RELAXED;
    runner.stop.checkpoint();
    int cells = shares.cells.length;
    int[] low = new int[left.length];
    int[] high = new int[left.length];
    for (int line = 0; line < left.length; line++) {
      int least = low(period, line);
      int most = high(period, line);
      // Only after a moved sum can the total be out of the open periods' reach.
      low[line] = (int) Math.min(most, Math.max(least, left[line] - (mostOpen[line] - most)));
      high[line] = (int) Math.max(least, Math.min(most, left[line] - (leastOpen[line] - least)));
    }
    int[] free = IntStream.range(0, cells).filter(cell -> low[cell] < high[cell]).toArray();
    int[] numberOf = new int[cells];
    Arrays.fill(numberOf, -1);
    IntStream.range(0, free.length).forEach(at -> numberOf[free[at]] = at);
    BitSet taken =
        IntStream.range(0, cells)
            .filter(cell -> low[cell] > 0)
            .collect(BitSet::new, BitSet::set, BitSet::or);
    int[] fixed = shares.counts(taken);
    double[] slopes = slopes(period, power, low, high);
    for (int line = 0; caution > 0 && line < slopes.length; line++) {
      slopes[line] +=
          caution
              * (forcedAfter(period, line, low[line] + 1) - forcedAfter(period, line, low[line]))
              * (high[line] - low[line]);
    }
    double[] cost = IntStream.of(free).mapToDouble(cell -> slopes[cell]).toArray();
    ExtrasProblem problem = new ExtrasProblem();
    for (int line = cells; line < left.length; line++) {
      int[] added = renumbered(shares.added(line), numberOf);
      problem.add(
          added,
          renumbered(shares.subtracted(line), numberOf),
          low[line] - fixed[line],
          high[line] - fixed[line],
          shares.firm.get(line));
      for (int cell : added) {
        cost[cell] += slopes[line];
      }
    }
    if (!problem.isWithinReach() && !mayMove) {
      return Filled.IMPOSSIBLE;
    }

    Arrays.setAll(
        cost,
        at ->
            Math.rint(
                RESOLUTION
                    * Math.max(
                        -1e6, Math.min(1e6, cost[at] + caution * (2 * random.nextDouble() - 1)))));
    double[] fraction =
        IntStream.of(free)
            .mapToDouble(
                cell ->
                    Math.max(
                        0.01,
                        Math.min(
                            0.99, shares.of(period).share()[cell] * left[cell] / shareOpen[cell])))
            .toArray();
    FlatProblem built = problem.build(cost, fraction, shares.groupings);
    Request once =
        new Request(Goal.FIRST, random.nextLong(), request.threads(), request.solver(), mayMove);
    SolverRunner.Attempt attempt =
        mayMove ? runner.solveRelaxed(built, once) : solve(built, once, effort);
    if (attempt.up() == null) {
      return attempt.infeasible() ? Filled.IMPOSSIBLE : Filled.NOT_FOUND;
    }
    boolean[] up = problem.decode(attempt.up());
    IntStream.range(0, free.length).filter(at -> up[at]).forEach(at -> taken.set(free[at]));
    put(period, taken);
    solver = attempt.solver().isEmpty() ? solver : attempt.solver();
    return Filled.DONE;
  }

  private SolverRunner.Attempt solve(FlatProblem problem, Request once, Effort effort) {
    long budget = BASE_BUDGET + BUDGET_PER_MEMBERSHIP * problem.memberships();
    SolverRunner.Attempt attempt = runner.solveSoon(problem, once, budget);
    // Where there is no table, a later solver often proves that long before the first gives up.
    if (effort == Effort.FULL && attempt.isUndecided()) {
      longSearches++;
      attempt = runner.solveWithin(problem, once, 10 * budget);
    }
    if (effort == Effort.FULL && attempt.isUndecided()) {
      longSearches += WHOLE_BUDGET;
      attempt = runner.solveWithin(problem, once, Long.MAX_VALUE);
    }
    return attempt;
  }

  /** 1 if this count leaves a line no choice in the other open periods, and else 0. */
  private int forcedAfter(int period, int line, int count) {
    int rest = left[line] - count;
    return rest == leastOpen[line] - low(period, line)
            || rest == mostOpen[line] - high(period, line)
        ? 1
        : 0;
  }

  private static int[] renumbered(int[] cells, int[] numberOf) {
    int[] own = new int[cells.length];
    int count = 0;
    for (int cell : cells) {
      own[count] = numberOf[cell];
      count += numberOf[cell] < 0 ? 0 : 1;
    }
    return Arrays.copyOf(own, count);
  }

  /** What one more extra in this period costs each line, until the next open period. */
  private double[] slopes(int period, int power, int[] low, int[] high) {
    double[] share = shares.of(period).share();
    double[] deviations = moveTo(period).clone();
    Arrays.setAll(
        deviations,
        line ->
            deviations[line]
                - share[line]
                + Math.max(
                    low[line],
                    Math.min(high[line] - 1, Math.floor(share[line] - deviations[line]))));
    double[] slopes = new double[deviations.length];
    for (int later = period;
        later < Math.min(extras.length, period + HORIZON)
            && (later == period || extras[later] != null);
        later++) {
      if (later > period) {
        addDeviation(later, 1, deviations);
      }
      for (int line = 0; line < slopes.length; line++) {
        slopes[line] +=
            low[line] < high[line]
                ? cost(deviations[line] + 1, power) - cost(deviations[line], power)
                : 0;
      }
    }
    return slopes;
  }

  /** A deviation to a power of two. */
  static double cost(double deviation, int power) {
    return power == 1 ? deviation : cost(deviation * deviation, power / 2);
  }
}
