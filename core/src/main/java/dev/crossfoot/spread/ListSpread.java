package dev.crossfoot.spread;

import dev.crossfoot.random.FractionalFlow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Spreads a list, or several lists side by side, so that every running total stays less than one
 * step from its ideal.
 *
 * <p>A cell's running total is a chain of arcs through the periods, which each period's extra
 * joins. The list's running total is another chain, which each period's total leaves. The shares
 * are a circulation in that network, and any rounding of it to floors and ceilings is such a
 * spread. So there always is one.
 */
final class ListSpread {
  private static final long MOST_ARCS = 1L << 29;

  private ListSpread() {}

  /**
   * Each period's extras; empty if some cell lies in two sums of several cells, or in an equation.
   */
  static Optional<BitSet[]> of(Shares shares, Runnable checkpoint) {
    int cells = shares.cells.length;
    int[] listOf = new int[cells];
    List<int[]> known = new ArrayList<>();
    // The cells that lie in no sum make list 0.
    known.add(new int[0]);
    for (int[] members : shares.added) {
      if (members.length > 1 && IntStream.of(members).allMatch(cell -> listOf[cell] == 0)) {
        IntStream.of(members).forEach(cell -> listOf[cell] = known.size());
        known.add(members);
      } else if (members.length > 1 && !Arrays.equals(members, known.get(listOf[members[0]]))) {
        return Optional.empty();
      }
    }
    int lists = known.size();
    BigInteger denominator =
        shares.kinds.stream()
            .map(kind -> kind.fractions().denominator())
            .reduce(BigInteger.ONE, (one, other) -> one.multiply(other.divide(one.gcd(other))));
    if (!shares.subtracted.isEmpty()
        || denominator.compareTo(BigInteger.valueOf(FractionalFlow.FINEST)) > 0
        || 2L * (cells + lists) * shares.periods() > MOST_ARCS) {
      return Optional.empty();
    }
    return Optional.of(round(shares, listOf, lists, denominator, checkpoint));
  }

  private static BitSet[] round(
      Shares shares, int[] listOf, int lists, BigInteger common, Runnable checkpoint) {
    int cells = listOf.length;
    int periods = shares.periods();
    long denominator = common.longValue();
    List<long[]> numerators =
        shares.kinds.stream()
            .map(
                kind -> {
                  long factor = common.divide(kind.fractions().denominator()).longValue();
                  return IntStream.range(0, cells)
                      .mapToLong(cell -> kind.fractions().numerator(cell).longValue() * factor)
                      .toArray();
                })
            .toList();
    // In each period there is a node for each cell, and two for each list: its period's and its
    // running total's.
    int width = cells + 2 * lists;
    int arcsAPeriod = 2 * cells + 2 * lists;
    FractionalFlow flow =
        new FractionalFlow(width * (periods + 1), arcsAPeriod * periods, denominator);
    long[] running = new long[cells + lists];
    for (int period = 0; period < periods; period++) {
      checkpoint.run();
      int here = period * width;
      long[] own = numerators.get(shares.kindOf[period]);
      long[] totals = new long[lists];
      for (int cell = 0; cell < cells; cell++) {
        flow.add(here + cells + listOf[cell], here + cell, own[cell]);
        totals[listOf[cell]] = (totals[listOf[cell]] + own[cell]) % denominator;
      }
      for (int list = 0; list < lists; list++) {
        flow.add(here + cells + lists + list, here + cells + list, totals[list]);
        running[cells + list] = (running[cells + list] + totals[list]) % denominator;
        flow.add(
            here + width + cells + lists + list,
            here + cells + lists + list,
            running[cells + list]);
      }
      for (int cell = 0; cell < cells; cell++) {
        running[cell] = (running[cell] + own[cell]) % denominator;
        flow.add(here + cell, here + width + cell, running[cell]);
      }
    }
    flow.round((ahead, back) -> ahead <= back, checkpoint);
    BitSet[] extras = new BitSet[periods];
    Arrays.setAll(
        extras,
        period ->
            IntStream.range(0, cells)
                .filter(cell -> flow.isUp(period * arcsAPeriod + cell))
                .collect(BitSet::new, BitSet::set, BitSet::or));
    return extras;
  }
}
