package dev.crossfoot.lagrange;

import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** Mends a table's broken sums by {@link EjectionChains}. */
final class ChainRepair {
  private final EjectionChains chains;
  private final BooleanSupplier cancelled;
  private long workLimit;

  ChainRepair(EjectionChains chains, BooleanSupplier cancelled) {
    this.chains = chains;
    this.cancelled = cancelled;
  }

  /** Mends broken sums, the cheap ones first, for about this much work at most. */
  void mend(long budget) {
    long end = chains.work + budget;
    for (double allowance = 0.02; chains.excess > 0 && allowance < 6; allowance *= 2) {
      int expansions = EjectionChains.expansions((end - chains.work) / 4, chains.excess);
      workLimit = chains.work + (end - chains.work) / 2;
      for (int sum = chains.matrix.sums - 1; sum >= 0; sum--) {
        boolean mended = true;
        while (mended && chains.excessOf(sum) > 0 && mayGoOn()) {
          mended = chains.searchFrom(sum, EjectionChains.Aim.LESS_EXCESS, allowance, expansions);
        }
      }
    }
  }

  /** Mends the firm sums and brings the others within one cell, at any price; then mends on. */
  void relax(BitSet firmSums, long budget) {
    chains.tolerateAllBut(firmSums);
    workLimit = Long.MAX_VALUE;
    for (int sum = chains.matrix.sums - 1; sum >= 0; sum--) {
      boolean mended = true;
      while (mended && chains.isIntolerable(sum) && mayGoOn()) {
        mended = chains.searchFrom(sum, EjectionChains.Aim.TARGET_TOLERABLE, 1e3, 100);
      }
    }
    mend(budget);
  }

  private boolean mayGoOn() {
    return chains.work < workLimit && !cancelled.getAsBoolean();
  }
}
