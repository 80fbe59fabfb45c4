package dev.crossfoot.lagrange;

import dev.crossfoot.spi.SumGraph;
import java.util.Arrays;

/**
 * Chooses the cells of a {@link ReducedProblem}: those that the prices leave undecided, and for
 * each sum the few that are cheapest to raise and to lower.
 */
final class OpenCells {
  private static final int BLOCK = 1 << 12;

  private final WholeProblem whole;
  private final SumGraph graph;
  private final int reachBits;

  /**
   * A sum has a list of its cheapest cells to raise at 2·sum, and of those to lower at 2·sum + 1.
   */
  private final int[] start;

  /** The lists, ascending. An entry has the bits of a cost's size above the number of its cell. */
  private final long[] entries;

  /** A list takes only entries below this: its last one, or 0 while it is closed. */
  private final long[] limit;

  private OpenCells(WholeProblem whole, int spare, double reach) {
    reachBits = sizeBits((float) reach);
    this.whole = whole;
    graph = whole.graph;
    start = new int[2 * graph.sums() + 1];
    for (int list = 0; list < 2 * graph.sums(); list++) {
      start[list + 1] = start[list] + Math.min(spare, graph.size(list / 2));
    }
    entries = new long[start[2 * graph.sums()]];
    limit = new long[2 * graph.sums()];
    Arrays.fill(entries, Long.MAX_VALUE);
    Arrays.fill(limit, Long.MAX_VALUE);
  }

  /**
   * Each sum gets up to {@code spare} cells on either side of zero reduced cost, beside its
   * undecided ones. They must cost less than the reach, unless the sum or its price needs them.
   *
   * @param held the table in which each cell is where its reduced cost wants it
   */
  static boolean[] choose(
      WholeProblem whole,
      float[] values,
      float[] reduced,
      boolean[] held,
      double[] prices,
      int spare,
      double reach) {
    boolean[] open = new boolean[values.length];
    for (int cell = 0; cell < open.length; cell++) {
      open[cell] = Math.abs(values[cell] - (Float.floatToRawIntBits(reduced[cell]) >>> 31)) > 1e-3f;
    }
    int[] counts = whole.graph.counts(held);
    int[] needed = new int[2 * counts.length];
    for (int sum = 0; sum < counts.length; sum++) {
      // A price must keep one of the cells that it holds back, or the reduced problem would drop
      // it.
      needed[2 * sum] = Math.max(whole.low[sum] - counts[sum], prices[sum] > 0 ? 1 : 0);
      needed[2 * sum + 1] = Math.max(counts[sum] - whole.high[sum], prices[sum] < 0 ? 1 : 0);
    }
    OpenCells lists = new OpenCells(whole, spare, reach);
    lists.offerCheap(reduced);
    lists.offerDear(reduced, needed);
    for (int sum = counts.length - 1; sum >= 0; sum--) {
      lists.passOn(sum, 0, needed[2 * sum], open);
      lists.passOn(sum, 1, needed[2 * sum + 1], open);
    }
    return open;
  }

  /**
   * Offers the cells within reach. They are listed first, as a branch on each cell would be
   * mispredicted.
   */
  private void offerCheap(float[] reduced) {
    int[] cheap = new int[BLOCK];
    for (int from = 0; from < reduced.length; from += BLOCK) {
      int count = 0;
      for (int cell = from, end = Math.min(reduced.length, from + BLOCK); cell < end; cell++) {
        cheap[count] = cell;
        count += (sizeBits(reduced[cell]) - reachBits) >>> 31;
      }
      for (int at = 0; at < count; at++) {
        offerCell(cheap[at], reduced[cheap[at]]);
      }
    }
  }

  /**
   * Offers the other cells to the lists that need more than they have, and to the parts of such
   * lists.
   */
  private void offerDear(float[] reduced, int[] needed) {
    int[] found = new int[2 * graph.sums()];
    for (int list = found.length - 1; list >= 0; list--) {
      for (int at = start[list]; at < start[list + 1] && entries[at] != Long.MAX_VALUE; at++) {
        found[list]++;
      }
      for (int k = graph.firstUnion(list / 2); k < graph.firstUnion(list / 2 + 1); k++) {
        found[2 * graph.union(k) + list % 2] += found[list];
      }
    }
    boolean any = false;
    for (int list = 0; list < found.length; list++) {
      boolean lacking = found[list] < Math.min(needed[list], start[list + 1] - start[list]);
      for (int k = graph.firstUnion(list / 2); k < graph.firstUnion(list / 2 + 1); k++) {
        lacking |= limit[2 * graph.union(k) + list % 2] > 0;
      }
      limit[list] = lacking ? limit[list] : 0;
      any |= lacking;
    }
    for (int cell = 0; any && cell < reduced.length; cell++) {
      if (sizeBits(reduced[cell]) >= reachBits) {
        offerCell(cell, reduced[cell]);
      }
    }
    for (int list = 0; list < limit.length; list++) {
      limit[list] = start[list + 1] > start[list] ? entries[start[list + 1] - 1] : 0;
    }
  }

  /** Bits that order as the sizes of costs do. */
  private static int sizeBits(float cost) {
    return Float.floatToRawIntBits(cost) & Integer.MAX_VALUE;
  }

  private void offerCell(int cell, float cost) {
    int side = Float.floatToRawIntBits(cost) >>> 31;
    long entry = ((long) sizeBits(cost) << 32) | cell;
    for (int k = graph.first(cell), end = graph.first(cell + 1); k < end; k++) {
      offer(2 * graph.direct(k) + side, entry);
    }
  }

  /** Opens the cells of a finished list, and offers them to the sum's unions. */
  private void passOn(int sum, int side, int needed, boolean[] open) {
    int list = 2 * sum + side;
    for (int at = start[list]; at < start[list + 1] && entries[at] != Long.MAX_VALUE; at++) {
      open[(int) entries[at]] |=
          at - start[list] < needed || (whole.binds(sum) && entries[at] >> 32 < reachBits);
      for (int k = graph.firstUnion(sum); k < graph.firstUnion(sum + 1); k++) {
        offer(2 * graph.union(k) + side, entries[at]);
      }
    }
  }

  private void offer(int list, long entry) {
    if (entry < limit[list]) {
      int at = start[list + 1] - 1;
      for (; at > start[list] && entries[at - 1] > entry; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
      limit[list] = entries[start[list + 1] - 1];
    }
  }
}
