package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * One try at a good table: rounds the fractional solution of a reduced problem, and then mends and
 * improves it by ejection chains.
 */
final class RoundingAttempt {
  /** The table of the whole matrix; balanced if the excess is 0. */
  boolean[] up = new boolean[0];

  int excess;
  long work;

  private final Matrix whole;
  private final Pricing pricing;
  private final Xorshift random;
  private final BooleanSupplier cancelled;

  RoundingAttempt(Matrix whole, Pricing pricing, Xorshift random, BooleanSupplier cancelled) {
    this.whole = whole;
    this.pricing = pricing;
    this.random = random;
    this.cancelled = cancelled;
  }

  void run(ReducedProblem reduced, ConcaveRounding.Schedule schedule, Workers workers) {
    double[] prices = ReducedProblem.pick(pricing.prices, reduced.sumOf);
    ConcaveRounding rounding =
        new ConcaveRounding(
            reduced.matrix,
            ReducedProblem.pick(pricing.values, reduced.cellOf),
            prices.clone(),
            schedule,
            random,
            workers);
    EjectionChains chains =
        new EjectionChains(reduced.matrix, rounding.run(cancelled), prices, random);
    long budget =
        Math.max(rounding.work, (long) schedule.iterations() * reduced.matrix.memberships());

    new ChainRepair(chains, cancelled).mend(budget);
    if (chains.excess == 0) {
      new ChainImprovement(chains, cancelled).improve(budget / 2);
    }
    up = reduced.expand(chains.up);
    work = rounding.work + chains.work + 4L * whole.memberships();
    excess = whole.excess(up);
    if (excess > 0 && !cancelled.getAsBoolean() && reduced.matrix.cells < whole.cells * 0.9) {
      // The cells that were held may be needed to mend the last sums.
      EjectionChains wider = new EjectionChains(whole, up, pricing.prices, random);
      new ChainRepair(wider, cancelled).mend(budget);
      excess = wider.excess;
      work += wider.work + 10L * whole.memberships();
    }
  }
}
