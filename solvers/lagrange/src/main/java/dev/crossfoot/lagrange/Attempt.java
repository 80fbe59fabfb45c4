package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/** One try at a good table: hardens a core's fractional solution, then mends and improves it. */
final class Attempt {
  /** The table of the whole matrix; balanced if the excess is 0. */
  boolean[] up = new boolean[0];

  int excess;
  long work;

  private final Matrix whole;
  private final Pricing pricing;
  private final Dice dice;
  private final BooleanSupplier cancelled;

  Attempt(Matrix whole, Pricing pricing, Dice dice, BooleanSupplier cancelled) {
    this.whole = whole;
    this.pricing = pricing;
    this.dice = dice;
    this.cancelled = cancelled;
  }

  void run(Core core, Hardening.Schedule schedule, Team team) {
    double[] prices = Core.pick(pricing.prices, core.sumOf);
    Hardening hardening =
        new Hardening(
            core.matrix,
            Core.pick(pricing.values, core.cellOf),
            prices.clone(),
            schedule,
            dice,
            team);
    Chains chains = new Chains(core.matrix, hardening.run(cancelled), prices, dice, cancelled);
    long effort = Math.max(hardening.work, (long) schedule.steps() * core.matrix.memberships());

    chains.mend(effort);
    if (chains.excess == 0) {
      chains.improve(effort / 2);
    }
    up = core.expand(chains.up);
    work = hardening.work + chains.work + 4L * whole.memberships();
    excess = whole.excess(up);
    if (excess > 0 && core.matrix.cells < whole.cells * 0.9) {
      // The cells that the core left out may be the only way through.
      Chains wider = new Chains(whole, up, pricing.prices, dice, cancelled);
      wider.mend(effort);
      excess = wider.excess;
      work += wider.work + 10L * whole.memberships();
    }
  }
}
