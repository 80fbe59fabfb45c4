package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * One try at a good table: rounds the fractional solution of a reduced problem, and then mends and
 * improves it by ejection chains.
 */
final class RoundingAttempt {
  /**
   * Beyond this many cells a chain waits for memory at every flip, and so gains less for its work.
   */
  private static final int CACHED_CELLS = 200_000;

  /** The table of the whole problem; balanced if the excess is 0. */
  boolean[] up = new boolean[0];

  int excess;
  long work;

  private final WholeProblem whole;
  private final Pricing pricing;
  private final Xorshift random;
  private final BooleanSupplier cancelled;
  private long budget;

  RoundingAttempt(WholeProblem whole, Pricing pricing, Xorshift random, BooleanSupplier cancelled) {
    this.whole = whole;
    this.pricing = pricing;
    this.random = random;
    this.cancelled = cancelled;
  }

  void run(ReducedProblem reduced, ConcaveRounding.Schedule schedule, Workers workers) {
    double[] prices = reduced.prices(pricing.prices);
    ConcaveRounding rounding =
        new ConcaveRounding(
            reduced.folded,
            reduced.values(pricing.values),
            prices.clone(),
            schedule,
            random,
            workers);
    boolean[] rounded = rounding.run(cancelled);
    EjectionChains chains = new EjectionChains(reduced.matrix(), rounded, prices, random);
    budget =
        Math.min(schedule.iterations(), 200 + schedule.iterations() / 6) * reduced.folded.pass();
    new ChainRepair(chains, cancelled).mend(budget);
    if (chains.excess == 0) {
      new ChainImprovement(chains, cancelled)
          .improve(budget / (reduced.folded.cells > CACHED_CELLS ? 5 : 2));
    }
    up = reduced.wholeTable(chains.up);
    work = rounding.work + chains.work + 4 * whole.pass();
    excess = whole.excess(up);
  }

  /** Mends the table with the help of more cells. */
  void mendIn(ReducedProblem wider) {
    EjectionChains chains =
        new EjectionChains(wider.matrix(), wider.table(up), wider.prices(pricing.prices), random);
    new ChainRepair(chains, cancelled).mend(budget / 2);
    up = wider.wholeTable(chains.up);
    excess = whole.excess(up);
    work += chains.work + 10L * wider.matrix().memberships();
  }
}
