package dev.crossfoot.lagrange;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Lowers a balanced table's error by {@link EjectionChains}. */
final class ChainImprovement {
  private final EjectionChains chains;
  private final BooleanSupplier cancelled;
  private long workLimit;

  ChainImprovement(EjectionChains chains, BooleanSupplier cancelled) {
    this.chains = chains;
    this.cancelled = cancelled;
  }

  /**
   * Tries to chains.remove the terms of the gap, the largest first, for about this much work at
   * most.
   */
  void improve(long budget) {
    workLimit = chains.work + budget;
    for (boolean improved = true; improved && mayGoOn(); ) {
      improved = false;
      int[] terms =
          IntStream.range(0, chains.matrix.cells + chains.matrix.sums)
              .filter(term -> chains.gain(term) > 0.005)
              .boxed()
              .sorted(Comparator.comparingDouble(term -> -chains.gain(term)))
              .mapToInt(term -> term)
              .toArray();
      int expansions = EjectionChains.expansions((workLimit - chains.work) / 2, terms.length);
      chains.work += 5L * (chains.matrix.cells + chains.matrix.sums);
      for (int i = 0; i < terms.length && mayGoOn(); i++) {
        improved |= chains.gain(terms[i]) > 0 && chains.remove(terms[i], expansions);
      }
    }
  }

  private boolean mayGoOn() {
    return chains.work < workLimit && !cancelled.getAsBoolean();
  }
}
