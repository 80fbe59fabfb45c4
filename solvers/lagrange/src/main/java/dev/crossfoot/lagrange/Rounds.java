package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Search;
import java.util.Arrays;

/**
 * The solver's course on one problem: a first table, then rounds of pricing and attempts, each
 * round twice as long as the last. Every decision rests on counted work, never on the clock.
 */
final class Rounds {
  private static final long WALK_EFFORT = 3_000_000;
  private static final long POLISH_EFFORT = 2_500_000_000L;
  private static final int POLISH_PER_MEMBERSHIP = 250;
  private static final int LAST_ROUND = 14;
  private static final int FIRST_ITERATIONS = 70;
  private static final long FIRST_STEPS = 60;

  /**
   * On a larger core the threads share one attempt; on a smaller one, two attempts run side by
   * side.
   */
  private static final int SHARED_FROM = 300_000;

  private final Search search;
  private final Presolve presolve;
  private final Matrix matrix;
  private final Team team;
  private final double largestError;
  private boolean infeasible;
  private int leastExcess = Integer.MAX_VALUE;
  private int failures;

  Rounds(Presolve presolve, Search search, Team team) {
    this.presolve = presolve;
    this.search = search;
    this.team = team;
    matrix = presolve.matrix;
    largestError = presolve.largestError();
  }

  Outcome run() {
    infeasible = presolve.clash.length > 0 && search.refute(presolve.clash);
    if (search.best().isEmpty()) {
      walk(Diffusion.round(matrix, presolve.fractions), new double[matrix.sums], -1);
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
    Pricing pricing = new Pricing(matrix, presolve.fractions, team, search);
    long polish = POLISH_EFFORT + (long) POLISH_PER_MEMBERSHIP * matrix.memberships();
    long spent = 0;
    int stale = 0;
    for (int round = 0; round <= LAST_ROUND && !isDone(); round++) {
      double gap = search.bestError() - search.lowerBound();
      int excess = leastExcess;
      long before = pricing.work;
      pricing.refineTo(FIRST_ITERATIONS << Math.min(round, failures > 0 ? 3 : 8));
      search.offerPrices(presolve.problemPrices(pricing.bestPrices));
      infeasible |= search.lowerBound() > largestError + 1;
      if (isDone()) {
        return;
      }
      long work = attempt(pricing, round) + pricing.work - before;
      spent += work;
      boolean balanced = Double.isFinite(search.bestError());
      boolean optimal = search.goal() == Goal.OPTIMAL;
      boolean narrowed =
          search.bestError() - search.lowerBound() < gap * (optimal ? 1 : 0.9) - 1e-6;
      stale = narrowed || leastExcess < excess ? 0 : stale + 1;
      boolean polished =
          !optimal && balanced && spent + 2 * work > (leastExcess == 0 ? polish : 4 * polish);
      if (polished || ((balanced || infeasible) && stale >= (optimal ? 6 : round < 4 ? 3 : 2))) {
        return;
      }
    }
  }

  /** Makes a round's attempts, offers their tables, and returns their work. */
  private long attempt(Pricing pricing, int round) {
    Core core = pricing.core(1 << Math.min(failures, 6));
    int count = core.matrix.memberships() < SHARED_FROM ? 2 : 1;
    int steps =
        (int)
            Math.min(
                FIRST_STEPS << round,
                20 + search.budget() / (3L * count * (1 + core.matrix.memberships())));
    Attempt[] attempts = new Attempt[count];
    Arrays.setAll(
        attempts,
        i ->
            new Attempt(
                matrix, pricing, new Dice(search.seed(), 2L * round + i), search::cancelled));
    team.each(
        count,
        i -> attempts[i].run(core, schedule(steps, failures + i), count == 1 ? team : Team.SOLO));
    long work = 0;
    Attempt nearest = attempts[0];
    for (Attempt attempt : attempts) {
      work += attempt.work;
      nearest = attempt.excess < nearest.excess ? attempt : nearest;
      if (attempt.excess == 0) {
        search.offer(attempt.up);
      }
    }
    leastExcess = Math.min(leastExcess, nearest.excess);
    if (nearest.excess > 0) {
      failures++;
      walk(nearest.up, pricing.prices, round);
    }
    search.spend(work);
    return work;
  }

  /** Each failure makes the prices stiffer, and starts the push nearer to where cells settle. */
  private Hardening.Schedule schedule(int steps, int stiffness) {
    // The push must outweigh all of a cell's sums, of which three dimensions give it seven.
    double crowd = Math.max(1, matrix.memberships() / (7.0 * matrix.cells));
    return switch (stiffness) {
      case 0 -> new Hardening.Schedule(steps, 0.3, 0.06 * crowd, 2.5 * crowd);
      case 1 -> new Hardening.Schedule(steps, 1, 0.06 * crowd, 2 * crowd);
      case 2, 3 -> new Hardening.Schedule(steps, 2, 0.1 * crowd, 2 * crowd);
      default -> new Hardening.Schedule(steps, 5, 0.15 * crowd, 2 * crowd);
    };
  }

  /**
   * Tries the walk on a table that is not balanced; failing that, asks why, and offers it relaxed.
   */
  private void walk(boolean[] up, double[] prices, int round) {
    Walk walk = new Walk(matrix, up.clone(), new Dice(search.seed(), -2L - round));
    boolean balanced =
        !infeasible && walk.run(WALK_EFFORT + 10L * matrix.memberships(), search::cancelled);
    search.spend(walk.work);
    if (balanced) {
      search.offer(walk.up);
    }
    if (Double.isFinite(search.bestError())) {
      return;
    }
    if (!infeasible && (round < 0 ? walk.isStuck() : round % 3 == 1)) {
      infeasible = search.refute(presolve.problemSums(walk.heaviestSums()));
    }
    if (search.acceptsRelaxed()) {
      Chains chains =
          new Chains(
              matrix,
              round < 0 ? walk.up : up,
              prices,
              new Dice(search.seed(), round),
              search::cancelled);
      chains.relax(presolve.firm, WALK_EFFORT + (10L << (round + 1)) * matrix.memberships() / 4);
      search.spend(chains.work);
      search.offerRelaxed(chains.up);
    }
  }
}
