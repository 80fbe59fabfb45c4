package dev.crossfoot.lagrange;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Searches a table for ejection chains, and applies them. An ejection chain is a sequence of flips
 * of cells, each of which mends a sum that the flips before it broke. It is to three dimensions
 * what an augmenting path is to two.
 *
 * <p>A balanced table's cost exceeds the prices' bound by a <em>gap</em> made of local
 * <em>terms</em>: the reduced cost of each cell that goes against it, and the price of each sum for
 * every cell by which it stays off the bound that the price presses on. A chain starts at a broken
 * sum or at such a term, and each further flip mends the shortest sum that the chain has broken.
 * The search is best-first, by gap plus a charge for each broken sum. As in Lin and Kernighan's
 * heuristic, a chain is dropped once it has spent what it stood to gain, and chains that leave the
 * same sums broken count as one.
 *
 * <p>Numeric limits: it expects costs of about one half, and takes a gain below 1e-7 for none. A
 * chain has at most 60 flips.
 */
final class EjectionChains {
  private static final int LONGEST = 60;
  private static final int BRANCHES = 50;
  private static final int MOST_BROKEN = 8;
  private static final double TINY = 1e-7;

  /** The charge for a broken sum, as a share of what a chain stands to gain. */
  private static final double CHARGE = 0.5;

  /**
   * What a chain must do to be applied: lower the excess of all sums, narrow the gap and break
   * nothing, or bring its first sum nearer to its bounds and leave no other intolerable.
   */
  enum Aim {
    LESS_EXCESS,
    LESS_GAP,
    TARGET_TOLERABLE
  }

  final boolean[] up;
  int excess;
  long work;

  final Matrix matrix;

  private final double[] reduced;
  private final Xorshift random;

  /** Laid out as {@link Matrix#sumCells}, but each sum's cells by size of reduced cost. */
  private final int[] cheapestFirst;

  private final SumStates sums;

  /** Each sum's count before the chain that is being tried. */
  private final int[] countBefore;

  private final boolean[] inChain;
  private final int[] chain = new int[LONGEST + 1];
  private int length;
  private final ChainQueue queue = new ChainQueue();

  /** While relaxing, the sums that may not be left broken. Others may be left one cell off. */
  private @Nullable BitSet firm;

  EjectionChains(Matrix matrix, boolean[] up, double[] prices, Xorshift random) {
    this.matrix = matrix;
    this.up = up;
    countBefore = matrix.counts(up);
    sums = new SumStates(matrix, countBefore, prices);
    double[] rounded = new double[matrix.sums];
    Arrays.setAll(rounded, sums::price);
    this.random = random;
    reduced = new double[matrix.cells];
    Arrays.setAll(reduced, cell -> matrix.reducedCost(cell, rounded));
    cheapestFirst = sortSums();

    inChain = new boolean[matrix.cells];
    for (int sum = 0; sum < matrix.sums; sum++) {
      excess += matrix.excess(sum, sums.count(sum));
    }
  }

  private int[] sortSums() {
    long[] keys = new long[matrix.cells];
    for (int cell = 0; cell < keys.length; cell++) {
      float size = (float) (Math.abs(reduced[cell]) + 1e-4 * random.unit());
      keys[cell] = ((long) Float.floatToRawIntBits(size) << 32) | cell;
    }
    Arrays.sort(keys);
    int[] sorted = new int[matrix.memberships()];
    int[] next = matrix.sumStart.clone();
    for (long key : keys) {
      int cell = (int) key;
      for (int k = matrix.cellStart[cell]; k < matrix.cellStart[cell + 1]; k++) {
        sorted[next[matrix.cellSums[k]]++] = cell;
      }
    }
    return sorted;
  }

  /** Looks for a chain that removes a term and narrows the gap, and applies it. */
  boolean remove(int term, int expansions) {
    double charge = CHARGE * gain(term);
    queue.reset(expansions);
    if (term < matrix.cells) {
      extend(ChainQueue.ROOT, term, 0, charge);
    } else {
      branch(ChainQueue.ROOT, term - matrix.cells, sums.price(term - matrix.cells) < 0, 0, charge);
    }
    return search(-1, Aim.LESS_GAP, 0, charge, expansions);
  }

  /**
   * Looks for a chain that starts at a broken sum and adds less than {@code allowance} to the gap,
   * and applies it.
   */
  boolean searchFrom(int sum, Aim aim, double allowance, int expansions) {
    queue.reset(expansions);
    branch(ChainQueue.ROOT, sum, sums.count(sum) > matrix.high[sum], allowance, CHARGE * allowance);
    return search(sum, aim, allowance, CHARGE * allowance, expansions);
  }

  /** Keeps the first chain that meets the aim. */
  private boolean search(int target, Aim aim, double allowance, double charge, int expansions) {
    for (int left = expansions; left > 0 && !queue.isEmpty(); ) {
      int node = queue.take();
      boolean wins =
          switch (aim) {
            case LESS_EXCESS -> queue.excess[node] < 0;
            case LESS_GAP -> queue.excess[node] <= 0 && queue.gap[node] < -TINY;
            case TARGET_TOLERABLE -> true;
          };
      if (!wins && !queue.isNew(node)) {
        continue;
      }
      left--;
      apply(node);
      int sum = wins ? madeIntolerable() : shortestBroken(target);
      if (wins && sum < 0 && (aim != Aim.TARGET_TOLERABLE || isBetter(target))) {
        excess += queue.excess[node];
        keepChain();
        return true;
      }
      if (sum >= 0 && length < LONGEST) {
        branch(node, sum, sums.count(sum) > matrix.high[sum], allowance, charge);
      }
      while (length > 0) {
        flip(chain[--length]);
      }
    }
    return false;
  }

  /** While relaxing, by how much a sum with this count is further off than it may be left. */
  private int intolerableExcess(int sum, int cells) {
    return firm == null ? 0 : Math.max(0, matrix.excess(sum, cells) - (firm.get(sum) ? 0 : 1));
  }

  /** A sum that the chain has taken further off than it may be left, or -1. */
  private int madeIntolerable() {
    for (int link = 0; firm != null && link < length; link++) {
      for (int k = matrix.cellStart[chain[link]]; k < matrix.cellStart[chain[link] + 1]; k++) {
        int sum = matrix.cellSums[k];
        if (intolerableExcess(sum, sums.count(sum)) > intolerableExcess(sum, countBefore[sum])) {
          return sum;
        }
      }
    }
    return -1;
  }

  private boolean isBetter(int sum) {
    return matrix.excess(sum, sums.count(sum)) < matrix.excess(sum, countBefore[sum]);
  }

  private void apply(int node) {
    for (int at = node; at != ChainQueue.ROOT; at = queue.parent[at]) {
      chain[length++] = queue.cell[at];
      flip(queue.cell[at]);
    }
  }

  private void flip(int cell) {
    up[cell] = !up[cell];
    inChain[cell] = !inChain[cell];
    int change = up[cell] ? 1 : -1;
    for (int k = matrix.cellStart[cell], end = matrix.cellStart[cell + 1]; k < end; k++) {
      sums.add(matrix.cellSums[k], change);
    }
    work += 2L * matrix.degree(cell);
  }

  private void keepChain() {
    while (length > 0) {
      int cell = chain[--length];
      inChain[cell] = false;
      for (int k = matrix.cellStart[cell]; k < matrix.cellStart[cell + 1]; k++) {
        countBefore[matrix.cellSums[k]] = sums.count(matrix.cellSums[k]);
      }
    }
  }

  /** The shortest sum that the chain has made worse, or the target if it is no better; or -1. */
  private int shortestBroken(int target) {
    int shortest = target >= 0 && !isBetter(target) ? target : -1;
    for (int link = 0; link < length; link++) {
      for (int k = matrix.cellStart[chain[link]], end = matrix.cellStart[chain[link] + 1];
          k < end;
          k++) {
        int sum = matrix.cellSums[k];
        if (sums.count(sum) != countBefore[sum]
            && matrix.excess(sum, sums.count(sum)) > matrix.excess(sum, countBefore[sum])
            && (shortest < 0 || matrix.size(sum) < matrix.size(shortest))) {
          shortest = sum;
        }
      }
    }
    return shortest;
  }

  /** Extends a chain by each of the cheapest cells that lower, or raise, a sum. */
  private void branch(int node, int sum, boolean lower, double allowance, double charge) {
    int left = BRANCHES;
    int k = matrix.sumStart[sum];
    for (int end = matrix.sumStart[sum + 1]; k < end && left > 0; k++) {
      int cell = cheapestFirst[k];
      if (up[cell] == lower && !inChain[cell]) {
        extend(node, cell, allowance, charge);
        left--;
      }
    }
    work += 50 + k - matrix.sumStart[sum];
  }

  private void extend(int node, int cell, double allowance, double charge) {
    boolean lower = up[cell];
    int fewer = lower ? 1 : 0;
    double added = reduced[cell];
    int more = 0;
    long signature = 0;
    for (int k = matrix.cellStart[cell], end = matrix.cellStart[cell + 1]; k < end; k++) {
      int sum = matrix.cellSums[k];
      int side = sums.side(sum, fewer);
      added -= (1 - side * side) * sums.price(sum);
      more += side;
      signature +=
          -(side & 1)
              & (((sum + 1) * 0x9E3779B97F4A7C15L) ^ (((sum + 1) * 0xD6E8FEB86659FD93L) >>> 29));
    }
    work += 3L * matrix.degree(cell);
    int sign = lower ? -1 : 1;
    boolean first = node == ChainQueue.ROOT;
    double gap = (first ? 0 : queue.gap[node]) + sign * added;
    int broken = (first ? 0 : queue.excess[node]) + sign * more;
    if (gap < allowance && (broken <= MOST_BROKEN || firm != null)) {
      queue.add(
          node,
          cell,
          gap,
          broken,
          (first ? 0 : queue.signature[node]) + sign * signature,
          gap + charge * broken);
      work += 15;
    }
  }

  /** What a cell, or a sum numbered after the cells, adds to the gap by its last flip. */
  double gain(int term) {
    if (term < matrix.cells) {
      return up[term] ? reduced[term] : -reduced[term];
    }
    int sum = term - matrix.cells;
    boolean slack =
        sums.price(sum) > 0
            ? sums.count(sum) < matrix.high[sum]
            : sums.count(sum) > matrix.low[sum];
    return slack ? Math.abs(sums.price(sum)) : 0;
  }

  /** How many chains each of these searches may extend, if they share a budget. */
  static int expansions(long budget, int searches) {
    return (int) Math.max(30, Math.min(20_000, budget / (1_000L * Math.max(1, searches))));
  }

  int excessOf(int sum) {
    return matrix.excess(sum, sums.count(sum));
  }

  /** From now on, chains may leave any sum one cell off, except these. */
  void tolerateAllBut(BitSet firmSums) {
    firm = firmSums;
  }

  /** Whether a sum is further off than {@link #tolerateAllBut} allows. */
  boolean isIntolerable(int sum) {
    return intolerableExcess(sum, sums.count(sum)) > 0;
  }
}
