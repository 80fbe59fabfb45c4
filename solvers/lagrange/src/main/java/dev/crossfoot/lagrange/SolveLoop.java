package dev.crossfoot.lagrange;

import dev.crossfoot.spi.CloseEnough;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Search;

/**
 * What the solver does with one problem: a first table, and then rounds of pricing and {@link
 * Attempts}, each round twice as long as the last. Every decision rests on counted work, and never
 * on the clock.
 */
final class SolveLoop {
  private static final long IMPROVEMENT_BUDGET = 1_500_000_000L;
  private static final int IMPROVEMENT_PER_MEMBERSHIP = 250;

  /** Once a table is {@link CloseEnough}, it gets only this much more work. */
  private static final long CLOSING_BUDGET = 1_200_000_000;

  /** Up to this many cells it gets a third of that, as an exact search is likely to follow. */
  private static final int MOST_CELLS_TO_PROVE = 20_000;

  /**
   * One round on millions of cells takes more than that. They get this much until they are within
   * {@link #VERY_CLOSE}.
   */
  private static final int CLOSING_PER_MEMBERSHIP = 60;

  private static final double VERY_CLOSE = 1.0001;
  private static final int FIRST_ITERATIONS = 70;
  private static final long FIRST_ROUNDING_ITERATIONS = 60;
  private static final int LAST_ROUND = 14;

  /** From this round on, the excess is known to fall only in proportion to the work. */
  private static final int TELLING_ROUND = 4;

  private final WholeProblem whole;
  private final Search search;
  private final Attempts attempts;
  private final boolean wantsProof;
  private long spent;
  private long spentWhenClose = Long.MAX_VALUE;
  private int roundsWithoutGain;

  SolveLoop(WholeProblem whole, Search search, Workers workers) {
    this.whole = whole;
    this.search = search;
    attempts = new Attempts(whole, search, workers);
    wantsProof = search.goal() == Goal.OPTIMAL;
  }

  Outcome run() {

    if (search.best().isEmpty() && !search.cancelled()) {
      attempts.makeFirst();
    }

    int round = 0;
    while (round <= LAST_ROUND && !isDone() && makeRound(round)) {
      // A table that is far from balance needs far more work.
      round = attempts.wasFarOff() ? Math.max(round + 1, TELLING_ROUND) : round + 1;
    }
    if (!search.goalMet() && !search.cancelled() && spent > 0) {
      attempts.finish(Math.min(round, TELLING_ROUND));
    }

    return isInfeasible() ? Outcome.INFEASIBLE : Outcome.STOPPED;
  }

  private boolean isInfeasible() {
    return attempts.refuted || search.lowerBound() > whole.largestError * (1 + 1e-6) + 1;
  }

  private boolean isDone() {
    return search.goalMet() || (isInfeasible() && !search.acceptsRelaxed()) || !search.spend(0);
  }

  /** Makes a round, and says whether another is worth its work. */
  private boolean makeRound(int round) {
    double gap = search.bestError() - search.lowerBound();
    int excess = attempts.leastExcess;
    Pricing pricing = attempts.pricing();
    long before = pricing.work;
    pricing.refineTo(FIRST_ITERATIONS << Math.min(round, attempts.leastExcess > 0 ? 2 : 8));
    search.offerPrices(whole.inSteps(pricing.bestPrices));
    if (isDone()) {
      return false;
    }
    long work =
        attempts.makeRound(round, FIRST_ROUNDING_ITERATIONS << round) + pricing.work - before;
    spent += work;
    boolean close = CloseEnough.is(search.bestError(), search.lowerBound());
    boolean narrowed =
        search.bestError() - search.lowerBound()
            < gap * (close && !wantsProof ? 0.9 : 0.999) - 1e-6;
    roundsWithoutGain = narrowed || attempts.leastExcess < excess ? 0 : roundsWithoutGain + 1;
    boolean stalled =
        roundsWithoutGain >= (wantsProof ? 6 : round < TELLING_ROUND || !close ? 3 : 2);
    if (Double.isInfinite(search.bestError())) {
      boolean outOfReach =
          round >= TELLING_ROUND && work * Math.min(attempts.leastExcess, 64) / 4 > search.budget();
      return !outOfReach && !(stalled && isInfeasible());
    }
    spentWhenClose = close ? Math.min(spentWhenClose, spent) : spentWhenClose;
    long allowed =
        close
            ? spentWhenClose + closingBudget()
            : (attempts.leastExcess == 0 ? 1 : 2)
                * (IMPROVEMENT_BUDGET + IMPROVEMENT_PER_MEMBERSHIP * whole.memberships);
    long next =
        attempts.wasFarOff() ? work << (2 + Math.max(0, TELLING_ROUND - round)) : work * 3 / 2;
    return !stalled
        && (wantsProof
            || (spent + next <= allowed && (!attempts.wasFarOff() || next <= search.budget())));
  }

  private long closingBudget() {
    if (whole.graph.cells() <= MOST_CELLS_TO_PROVE) {
      return CLOSING_BUDGET / 3;
    }
    return search.bestError() <= VERY_CLOSE * search.lowerBound()
        ? CLOSING_BUDGET
        : Math.max(CLOSING_BUDGET, CLOSING_PER_MEMBERSHIP * whole.memberships);
  }
}
