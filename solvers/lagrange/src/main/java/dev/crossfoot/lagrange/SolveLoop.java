package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Search;
import java.util.Arrays;

/**
 * What the solver does with one problem: a first table, and then rounds of pricing and attempts,
 * each round twice as long as the last. Every decision rests on counted work, and never on the
 * clock.
 */
final class SolveLoop {
  private static final long BREAKOUT_BUDGET = 3_000_000;
  private static final long IMPROVEMENT_BUDGET = 2_500_000_000L;
  private static final int IMPROVEMENT_PER_MEMBERSHIP = 250;
  private static final int LAST_ROUND = 14;
  private static final int FIRST_ITERATIONS = 70;
  private static final long FIRST_ROUNDING_ITERATIONS = 60;

  /**
   * From this many memberships in the reduced problem on, the threads share one attempt. Below it,
   * two attempts run side by side.
   */
  private static final int SHARED_FROM = 300_000;

  private final Search search;
  private final Presolve presolve;
  private final Matrix matrix;
  private final Workers workers;
  private final double largestError;
  private boolean infeasible;
  private int leastExcess = Integer.MAX_VALUE;
  private int failures;

  SolveLoop(Presolve presolve, Search search, Workers workers) {
    this.presolve = presolve;
    this.search = search;
    this.workers = workers;
    matrix = presolve.matrix;
    largestError = presolve.largestError();
  }

  Outcome run() {
    infeasible = presolve.disjointBounds.length > 0 && search.refute(presolve.disjointBounds);
    if (search.best().isEmpty() && !search.cancelled()) {
      breakOut(ErrorDiffusion.round(matrix, presolve.fractions), new double[matrix.sums], -1);
    }
    if (!isDone()) {
      improve();
    }
    return infeasible ? Outcome.INFEASIBLE : Outcome.STOPPED;
  }

  private boolean isDone() {
    return search.goalMet() || (infeasible && !search.acceptsRelaxed()) || !search.spend(0);
  }

  private void improve() {
    Pricing pricing = new Pricing(matrix, presolve.fractions, workers, search);
    long improvementBudget =
        IMPROVEMENT_BUDGET + (long) IMPROVEMENT_PER_MEMBERSHIP * matrix.memberships();
    long spent = 0;
    int roundsWithoutGain = 0;
    for (int round = 0; round <= LAST_ROUND && !isDone(); round++) {
      double gap = search.bestError() - search.lowerBound();
      int excess = leastExcess;
      long before = pricing.work;
      pricing.refineTo(FIRST_ITERATIONS << Math.min(round, failures > 0 ? 3 : 8));

      search.offerPrices(presolve.problemPrices(pricing.bestPrices));
      infeasible |= search.lowerBound() > largestError * (1 + 1e-6) + 1;
      if (isDone()) {
        return;
      }
      long work = attempt(pricing, round) + pricing.work - before;
      spent += work;
      boolean balanced = Double.isFinite(search.bestError());
      boolean optimal = search.goal() == Goal.OPTIMAL;
      boolean narrowed =
          search.bestError() - search.lowerBound() < gap * (optimal ? 1 : 0.9) - 1e-6;
      roundsWithoutGain = narrowed || leastExcess < excess ? 0 : roundsWithoutGain + 1;
      boolean budgetSpent =
          !optimal
              && balanced
              && spent + 2 * work > (leastExcess == 0 ? improvementBudget : 4 * improvementBudget);
      if (budgetSpent
          || ((balanced || infeasible) && roundsWithoutGain >= (optimal ? 6 : round < 4 ? 3 : 2))) {
        return;
      }
    }
  }

  /** Makes a round's attempts, offers their tables, and returns their work. */
  private long attempt(Pricing pricing, int round) {
    ReducedProblem reduced = pricing.reduce(1 << Math.min(failures, 6));
    int count = reduced.matrix.memberships() < SHARED_FROM ? 2 : 1;
    int iterations =
        (int)
            Math.min(
                FIRST_ROUNDING_ITERATIONS << round,
                20 + search.budget() / (3L * count * (1 + reduced.matrix.memberships())));
    RoundingAttempt[] attempts = new RoundingAttempt[count];
    Arrays.setAll(
        attempts,
        i ->
            new RoundingAttempt(
                matrix, pricing, new Xorshift(search.seed(), 2L * round + i), search::cancelled));
    workers.each(
        count,
        i ->
            attempts[i].run(
                reduced,
                schedule(iterations, failures + i),
                count == 1 ? workers : Workers.CALLER_ONLY));
    long work = 0;
    RoundingAttempt nearest = attempts[0];
    for (RoundingAttempt attempt : attempts) {
      work += attempt.work;
      nearest = attempt.excess < nearest.excess ? attempt : nearest;
      if (attempt.excess == 0) {
        search.offer(attempt.up);
      }
    }
    leastExcess = Math.min(leastExcess, nearest.excess);
    if (nearest.excess > 0) {
      failures++;
      breakOut(nearest.up, pricing.prices, round);
    }
    search.spend(work);
    return work;
  }

  /**
   * After each failure the prices react more strongly, and the concavity starts nearer to where
   * cells settle.
   */
  private ConcaveRounding.Schedule schedule(int iterations, int earlierFailures) {
    // The settings suit three dimensions, where a cell lies in seven sums. More sums need more.
    double density = Math.max(1, matrix.memberships() / (7.0 * matrix.cells));
    return switch (earlierFailures) {
      case 0 -> new ConcaveRounding.Schedule(iterations, 0.3, 0.06 * density, 2.5 * density);
      case 1 -> new ConcaveRounding.Schedule(iterations, 1, 0.06 * density, 2 * density);
      case 2, 3 -> new ConcaveRounding.Schedule(iterations, 2, 0.1 * density, 2 * density);
      default -> new ConcaveRounding.Schedule(iterations, 5, 0.15 * density, 2 * density);
    };
  }

  /**
   * Tries the breakout search on a table that is not balanced. If that fails, asks core for a
   * conflict, and offers the table relaxed.
   */
  private void breakOut(boolean[] up, double[] prices, int round) {
    BreakoutSearch breakout =
        new BreakoutSearch(matrix, up.clone(), new Xorshift(search.seed(), -2L - round));
    boolean balanced =
        !infeasible
            && breakout.run(BREAKOUT_BUDGET + 10L * matrix.memberships(), search::cancelled);
    search.spend(breakout.work);
    if (balanced) {
      search.offer(breakout.up);
    }
    if (Double.isFinite(search.bestError())) {
      return;
    }
    if (!infeasible && (round < 0 ? breakout.isStuck() : round % 3 == 1)) {
      infeasible = search.refute(presolve.problemSums(breakout.heaviestSums()));
    }
    if (search.acceptsRelaxed()) {
      EjectionChains chains =
          new EjectionChains(
              matrix, round < 0 ? breakout.up : up, prices, new Xorshift(search.seed(), round));
      new ChainRepair(chains, search::cancelled)
          .relax(presolve.firm, BREAKOUT_BUDGET + (10L << (round + 1)) * matrix.memberships() / 4);
      search.spend(chains.work);
      search.offerRelaxed(chains.up);
    }
  }
}
