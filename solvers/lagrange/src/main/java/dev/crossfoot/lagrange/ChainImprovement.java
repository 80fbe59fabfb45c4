package dev.crossfoot.lagrange;

import java.util.Arrays;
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

  /** Tries to remove the terms of the gap, the largest first, for about this much work at most. */
  void improve(long budget) {
    workLimit = chains.work + budget;
    for (boolean improved = true; improved && mayGoOn(); ) {
      improved = false;
      int[] terms = largestTerms();
      int expansions = EjectionChains.expansions((workLimit - chains.work) / 2, terms.length);
      chains.work += 5L * (chains.matrix.cells + chains.matrix.sums);
      for (int i = 0; i < terms.length && mayGoOn(); i++) {
        improved |= chains.gain(terms[i]) > 0 && chains.remove(terms[i], expansions);
      }
    }
  }

  private int[] largestTerms() {
    long[] keys =
        IntStream.range(0, chains.matrix.cells + chains.matrix.sums)
            .filter(term -> chains.gain(term) > 0.005)
            .mapToLong(
                term -> ((long) -Float.floatToRawIntBits((float) chains.gain(term)) << 32) | term)
            .sorted()
            .toArray();
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private boolean mayGoOn() {
    return chains.work < workLimit && !cancelled.getAsBoolean();
  }
}
