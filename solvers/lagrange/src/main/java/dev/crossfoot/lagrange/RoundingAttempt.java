package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * One try at a good table: hardens a reduction's fractional solution, then mends and improves it.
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

  void run(ReducedProblem reduction, ConcaveRounding.Schedule schedule, Workers workers) {
    double[] prices = ReducedProblem.pick(pricing.prices, reduction.sumOf);
    ConcaveRounding rounding =
        new ConcaveRounding(
            reduction.matrix,
            ReducedProblem.pick(pricing.values, reduction.cellOf),
            prices.clone(),
            schedule,
            random,
            workers);
    EjectionChains chains =
        new EjectionChains(reduction.matrix, rounding.run(cancelled), prices, random);
    long budget =
        Math.max(rounding.work, (long) schedule.iterations() * reduction.matrix.memberships());

    new ChainRepair(chains, cancelled).mend(budget);
    if (chains.excess == 0) {
      new ChainImprovement(chains, cancelled).improve(budget / 2);
    }
    up = reduction.expand(chains.up);
    work = rounding.work + chains.work + 4L * whole.memberships();
    excess = whole.excess(up);
    if (excess > 0 && !cancelled.getAsBoolean() && reduction.matrix.cells < whole.cells * 0.9) {
      // The cells that the reduction left out may be the only way through.
      EjectionChains wider = new EjectionChains(whole, up, pricing.prices, random);
      new ChainRepair(wider, cancelled).mend(budget);
      excess = wider.excess;
      work += wider.work + 10L * whole.memberships();
    }
  }
}
