package dev.crossfoot.lagrange;

import dev.crossfoot.spi.IndexLists;
import dev.crossfoot.spi.SumGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The smaller problem that is left when some cells of the whole one are held up or down. It has
 * none of the sums that can no longer bind, and sums over the same cells are merged. Sparse tables
 * are full of both.
 *
 * <p>Sums over the same cells are known by a hash of 64 bits. A collision could only mislead the
 * search, as core checks every table and bound.
 */
final class ReducedProblem {
  final FoldedMatrix folded;
  final int[] cellOf;
  final BitSet firm = new BitSet();

  /**
   * Two of the whole problem's sums that have the same cells here, and bounds that do not meet; if
   * there are any.
   */
  int[] disjointBounds = new int[0];

  private final WholeProblem whole;
  private final SumGraph graph;
  private final boolean[] held;

  /** For each of the whole problem's sums, its number here, or -1. */
  private final int[] mergedOf;

  /**
   * For each sum here, the first of those that were merged into it, and those that give it its
   * bounds.
   */
  private final int[] firstSource;

  private final int[] lowSource;
  private final int[] highSource;
  private int sums;
  private @Nullable Matrix matrix;

  /** Keeps the open cells. The others are as in {@code held}, which it takes over. */
  ReducedProblem(WholeProblem whole, boolean[] open, boolean[] held) {
    this.whole = whole;
    this.held = held;
    graph = whole.graph;
    cellOf = lowerOpen(open, held);
    mergedOf = new int[graph.sums()];
    firstSource = new int[graph.sums()];
    lowSource = new int[graph.sums()];
    highSource = new int[graph.sums()];
    double[] low = new double[graph.sums()];
    double[] high = new double[graph.sums()];
    mergeSums(low, high);
    double[] cost = new double[cellOf.length];
    LinkLists direct = new LinkLists(cellOf.length);
    for (int cell = 0; cell < cost.length; cell++) {
      cost[cell] = whole.cost(cellOf[cell]);
      for (int k = graph.first(cellOf[cell]); k < graph.first(cellOf[cell] + 1); k++) {
        direct.add(graph.direct(k));
      }
      direct.endList();
    }
    LinkLists unions = new LinkLists(sums);
    for (int sum = 0; sum < sums; sum++) {
      unions.addUnionsOf(firstSource[sum]);
      unions.endList();
    }
    folded =
        new FoldedMatrix(
            cost,
            Arrays.copyOf(low, sums),
            Arrays.copyOf(high, sums),
            direct.finish(),
            unions.finish());
  }

  /** With every cell open. */
  static ReducedProblem ofAll(WholeProblem whole) {
    boolean[] open = new boolean[whole.graph.cells()];
    Arrays.fill(open, true);
    return new ReducedProblem(whole, open, new boolean[open.length]);
  }

  /** Sets the open cells down, and lists them. */
  private static int[] lowerOpen(boolean[] open, boolean[] held) {
    int count = 0;
    for (int cell = 0; cell < open.length; cell++) {
      count += open[cell] ? 1 : 0;
      held[cell] &= !open[cell];
    }
    int[] cells = new int[count];
    for (int cell = 0, next = 0; next < count; cell++) {
      cells[next] = cell;
      next += open[cell] ? 1 : 0;
    }
    return cells;
  }

  private void mergeSums(double[] low, double[] high) {
    int[] heldUp = graph.counts(held);
    int[] sizes = new int[graph.sums()];
    long[] hashes = hashes(sizes);
    int[] slots = new int[4 * Integer.highestOneBit(graph.sums() + 1)];
    for (int sum = 0; sum < graph.sums(); sum++) {
      // A bound that cannot bind stays as it is, so that it gets no price which the whole would
      // lose by.
      int fewest = Math.min(sizes[sum], whole.low[sum] - heldUp[sum]);
      int most = Math.max(0, whole.high[sum] - heldUp[sum]);
      if (fewest <= 0 && most >= sizes[sum]) {
        mergedOf[sum] = -1;
        continue;
      }
      int slot = (int) (hashes[sum] >>> 33) & (slots.length - 1);
      while (slots[slot] > 0 && hashes[firstSource[slots[slot] - 1]] != hashes[sum]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        firstSource[sums] = sum;
        low[sums] = Integer.MIN_VALUE;
        high[sums] = Integer.MAX_VALUE;
        slots[slot] = ++sums;
      }
      mergedOf[sum] = slots[slot] - 1;
      narrow(sum, fewest, most, low, high);
    }
  }

  /** A hash of each sum's open cells. Also counts those. */
  private long[] hashes(int[] sizes) {
    long[] hashes = new long[graph.sums()];
    Xorshift random = new Xorshift(0, 0);
    for (int cell : cellOf) {
      long hash = random.next();
      for (int k = graph.first(cell), end = graph.first(cell + 1); k < end; k++) {
        hashes[graph.direct(k)] += hash;
        sizes[graph.direct(k)]++;
      }
    }
    graph.addUnions(sizes);
    for (int sum = graph.sums() - 1; sum >= 0; sum--) {
      for (int k = graph.firstUnion(sum); k < graph.firstUnion(sum + 1); k++) {
        hashes[graph.union(k)] += hashes[sum];
      }
    }
    return hashes;
  }

  private void narrow(int sum, int fewest, int most, double[] low, double[] high) {
    int merged = mergedOf[sum];
    if (fewest >= low[merged]) {
      low[merged] = fewest;
      lowSource[merged] = sum;
    }
    if (most <= high[merged]) {
      high[merged] = most;
      highSource[merged] = sum;
    }
    if (low[merged] > high[merged]) {
      disjointBounds = new int[] {lowSource[merged], highSource[merged]};
    }
    if (whole.problem.isFirm(sum)) {
      firm.set(merged);
    }
  }

  /**
   * Lists of links to the sums here. A link to a sum that is gone leads to that sum's unions
   * instead.
   */
  private final class LinkLists {
    private final int[] start;
    private int[] items;
    private int lists;
    private int size;

    LinkLists(int count) {
      start = new int[count + 1];
      items = new int[3 * count + 1];
    }

    void endList() {
      start[++lists] = size;
    }

    void addUnionsOf(int sum) {
      for (int k = graph.firstUnion(sum); k < graph.firstUnion(sum + 1); k++) {
        add(graph.union(k));
      }
    }

    void add(int sum) {
      if (mergedOf[sum] < 0 || firstSource[mergedOf[sum]] != sum) {
        addUnionsOf(sum);
      } else {
        items = size < items.length ? items : Arrays.copyOf(items, size + size / 2 + 1);
        items[size++] = mergedOf[sum];
      }
    }

    IndexLists finish() {
      return new IndexLists(start, Arrays.copyOf(items, size));
    }
  }

  /** The same problem for searches that go from cell to cell. */
  synchronized Matrix matrix() {
    if (matrix == null) {
      matrix = folded.unfolded();
    }
    return matrix;
  }

  /** The open cells' values among the whole problem's. */
  double[] values(float[] all) {
    double[] own = new double[cellOf.length];
    for (int cell = 0; cell < own.length; cell++) {
      own[cell] = all[cellOf[cell]];
    }
    return own;
  }

  /** The open cells of a table of the whole problem. */
  boolean[] table(boolean[] all) {
    boolean[] own = new boolean[cellOf.length];
    for (int cell = 0; cell < own.length; cell++) {
      own[cell] = all[cellOf[cell]];
    }
    return own;
  }

  /** The whole problem's prices as prices of the sums here. */
  double[] prices(double[] all) {
    double[] own = new double[sums];
    for (int sum = 0; sum < all.length; sum++) {
      if (mergedOf[sum] >= 0) {
        own[mergedOf[sum]] += all[sum];
      }
    }
    return own;
  }

  /** A table of the open cells as one of the whole problem. */
  boolean[] wholeTable(boolean[] up) {
    boolean[] all = held.clone();
    for (int cell = 0; cell < up.length; cell++) {
      all[cellOf[cell]] = up[cell];
    }
    return all;
  }

  /** Writes the held cells and these values of the open ones into the whole problem's values. */
  void writeValues(double[] own, float[] all) {
    for (int cell = 0; cell < held.length; cell++) {
      all[cell] = held[cell] ? 1 : 0;
    }
    for (int cell = 0; cell < own.length; cell++) {
      all[cellOf[cell]] = (float) own[cell];
    }
  }

  /** Prices of the sums here as prices of the whole problem's. */
  double[] wholePrices(double[] own) {
    double[] all = new double[graph.sums()];
    for (int sum = 0; sum < own.length; sum++) {
      all[own[sum] > 0 ? highSource[sum] : lowSource[sum]] = own[sum];
    }
    return all;
  }

  /** The whole problem's sums that give these their bounds. */
  int[] wholeSums(int[] own) {
    return IntStream.of(own)
        .flatMap(sum -> IntStream.of(lowSource[sum], highSource[sum]))
        .distinct()
        .toArray();
  }
}
