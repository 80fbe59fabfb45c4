package dev.crossfoot.lagrange;

import dev.crossfoot.problem.graph.SumGraph;
import java.util.Arrays;

/**
 * Chooses the cells of a {@link ReducedProblem}: those that the prices leave undecided, and for
 * each sum the few that are cheapest to raise and to lower.
 */
final class OpenCells {
  private final WholeProblem whole;
  private final SumGraph graph;
  private final double reach;

  /**
   * A sum has a list of its cheapest cells to raise at 2·sum, and of those to lower at 2·sum + 1.
   */
  private final int[] start;

  /** The lists, ascending. An entry has the bits of a cost's size above the number of its cell. */
  private final long[] entries;

  /** The last entry of each list. */
  private final long[] limit;

  private OpenCells(WholeProblem whole, int spare, double reach) {
    this.reach = reach;
    this.whole = whole;
    graph = whole.graph;
    start = new int[2 * graph.sums + 1];
    for (int list = 0; list < 2 * graph.sums; list++) {
      start[list + 1] = start[list] + Math.min(spare, graph.sizes[list / 2]);
    }
    entries = new long[start[2 * graph.sums]];
    limit = new long[2 * graph.sums];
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
    OpenCells lists = new OpenCells(whole, spare, reach);
    for (int cell = 0; cell < open.length; cell++) {
      int side = Float.floatToRawIntBits(reduced[cell]) >>> 31;
      open[cell] = Math.abs(values[cell] - side) > 1e-3f;
      lists.offerCell(cell, side, Math.abs(reduced[cell]));
    }
    int[] counts = whole.graph.counts(held);
    for (int sum = whole.graph.sums - 1;
        sum >= 0;
        sum--) { // A price must keep one of the cells that it holds back, or the reduced problem
      // would drop it.
      lists.passOn(sum, 0, Math.max(whole.low[sum] - counts[sum], prices[sum] > 0 ? 1 : 0), open);
      lists.passOn(sum, 1, Math.max(counts[sum] - whole.high[sum], prices[sum] < 0 ? 1 : 0), open);
    }
    return open;
  }

  private void offerCell(int cell, int side, float size) {
    long entry = ((long) Float.floatToRawIntBits(size) << 32) | cell;
    for (int k = graph.first(cell), end = graph.first(cell + 1); k < end; k++) {
      offer(2 * graph.direct[k] + side, entry);
    }
  }

  /** Opens the cells of a finished list, and offers them to the sum's unions. */
  private void passOn(int sum, int side, int needed, boolean[] open) {
    int list = 2 * sum + side;
    for (int at = start[list]; at < start[list + 1] && entries[at] != Long.MAX_VALUE; at++) {
      open[(int) entries[at]] |=
          at - start[list] < needed
              || (whole.binds(sum) && Float.intBitsToFloat((int) (entries[at] >> 32)) < reach);
      for (int k = graph.unionStart[sum]; k < graph.unionStart[sum + 1]; k++) {
        offer(2 * graph.unions[k] + side, entries[at]);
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
