package dev.crossfoot.network.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A change of flow, which lists only the arcs that it changes.
 *
 * @param arcs ascending
 * @param amounts what it adds to each, per strand; never zero
 */
public record Change(int[] arcs, int[] amounts) {
  /** The amounts of these arcs, which must be ascending. Zeros are dropped. */
  public static Change of(IntStream arcs, IntUnaryOperator amountOf) {
    int[] changed = arcs.filter(arc -> amountOf.applyAsInt(arc) != 0).toArray();
    return new Change(changed, IntStream.of(changed).map(amountOf).toArray());
  }

  /** What turns one flow into another. */
  public static Change between(int[] from, int[] to) {
    return of(IntStream.range(0, from.length), arc -> to[arc] - from[arc]);
  }

  /** What it adds to an arc. */
  public int on(int arc) {
    int place = Arrays.binarySearch(arcs, arc);
    return place < 0 ? 0 : amounts[place];
  }

  /** Whether it changes nothing. */
  public boolean isEmpty() {
    return arcs.length == 0;
  }

  /** This change without a piece of it. */
  public Change minus(Change piece) {
    return of(IntStream.of(arcs), arc -> on(arc) - piece.on(arc));
  }

  /** The amounts by arc, in order. The return arc, which follows the given ones, is left out. */
  public <A> Map<A, Integer> byArc(List<A> all) {
    Map<A, Integer> byArc = new LinkedHashMap<>();
    for (int place = 0; place < arcs.length && arcs[place] < all.size(); place++) {
      byArc.put(all.get(arcs[place]), amounts[place]);
    }
    return byArc;
  }
}
