package dev.crossfoot.lagrange;

import java.util.Arrays;

/** The smaller matrix that is left when some cells of another are held up or down. */
final class ReducedProblem {
  /** How many cells a sum keeps on either side of zero reduced cost, beside its undecided ones. */
  private static final int SPARE = 3;

  final Matrix matrix;
  final int[] cellOf;
  final int[] sumOf;
  private final boolean[] held;

  /** Keeps the open cells, and the sums that can still bind them. */
  ReducedProblem(Matrix whole, boolean[] open, boolean[] held) {
    this.held = held;
    int[] index = new int[whole.cells];
    int cells = 0;
    int memberships = 0;
    for (int cell = 0; cell < whole.cells; cell++) {
      index[cell] = open[cell] ? cells++ : held[cell] ? -1 : -2;
      memberships += open[cell] ? whole.degree(cell) : 0;
    }
    cellOf = new int[cells];
    for (int cell = 0; cell < whole.cells; cell++) {
      if (open[cell]) {
        cellOf[index[cell]] = cell;
      }
    }
    int[] start = new int[whole.sums + 1];
    int[] members = new int[memberships + 1];
    int[] low = new int[whole.sums];
    int[] high = new int[whole.sums];
    int[] kept = new int[whole.sums];
    int sums = 0;
    for (int sum = 0; sum < whole.sums; sum++) {
      long found = gather(whole, sum, index, members, start[sums]);
      int size = (int) found - start[sums];
      int heldUp = (int) (found >> 32);
      low[sums] = Math.max(0, Math.min(size, whole.low[sum] - heldUp));
      high[sums] = Math.max(0, Math.min(size, whole.high[sum] - heldUp));
      if (low[sums] > 0 || high[sums] < size) {
        kept[sums++] = sum;
        start[sums] = (int) found;
      }
    }
    sumOf = Arrays.copyOf(kept, sums);
    matrix =
        new Matrix(
            pick(whole.cost, cellOf),
            Arrays.copyOf(low, sums),
            Arrays.copyOf(high, sums),
            start,
            members);
  }

  /**
   * Appends a sum's open cells to the members. Returns their new end in the low 32 bits, and the
   * number of cells held up in the high ones. The index is −1 for a cell that is held up and −2 for
   * one held down, which lets the loop do without branches.
   */
  private static long gather(Matrix whole, int sum, int[] index, int[] members, int end) {
    int heldUp = 0;
    for (int k = whole.sumStart[sum], last = whole.sumStart[sum + 1]; k < last; k++) {
      int cell = index[whole.sumCells[k]];
      members[end] = cell;
      end += 1 + (cell >> 31);
      heldUp += (cell >>> 31) & cell;
    }
    return ((long) heldUp << 32) | end;
  }

  /**
   * The cells that prices leave undecided, and for each sum the few that are cheapest to change
   * either way. All others are held where their reduced costs want them.
   */
  static ReducedProblem undecided(
      Matrix whole, double[] values, double[] reduced, int width, Workers workers) {
    boolean[] open = new boolean[whole.cells];
    boolean[] held = new boolean[whole.cells];
    for (int cell = 0; cell < whole.cells; cell++) {
      held[cell] = reduced[cell] < 0;
      open[cell] = Math.abs(values[cell] - (held[cell] ? 1 : 0)) > 1e-3;
    }
    workers.split(
        whole.sumStart,
        whole.sums,
        (from, to) -> {
          Cheapest toRaise = new Cheapest(SPARE * width);
          Cheapest toLower = new Cheapest(SPARE * width);
          for (int sum = from; sum < to; sum++) {
            openCheapest(whole, sum, reduced, toRaise, toLower, open);
          }
        });
    return new ReducedProblem(whole, open, held);
  }

  private static void openCheapest(
      Matrix whole, int sum, double[] reduced, Cheapest toRaise, Cheapest toLower, boolean[] open) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = whole.sumStart[sum], end = whole.sumStart[sum + 1]; k < end; k++) {
      int cell = whole.sumCells[k];
      double cost = Math.abs(reduced[cell]);
      if (cost < limit) {
        (reduced[cell] < 0 ? toLower : toRaise).offer(cell, cost);
        limit = Math.max(toLower.limit(), toRaise.limit());
      }
    }
    toRaise.drainInto(open);
    toLower.drainInto(open);
  }

  /** The few cheapest of the cells offered. */
  private static final class Cheapest {
    private final int[] cells;
    private final double[] costs;
    private int size;

    Cheapest(int capacity) {
      cells = new int[capacity];
      costs = new double[capacity];
    }

    double limit() {
      return size < cells.length ? Double.POSITIVE_INFINITY : costs[size - 1];
    }

    void offer(int cell, double cost) {
      if (cost < limit()) {
        int at = size < cells.length ? size++ : size - 1;
        for (; at > 0 && costs[at - 1] > cost; at--) {
          cells[at] = cells[at - 1];
          costs[at] = costs[at - 1];
        }
        cells[at] = cell;
        costs[at] = cost;
      }
    }

    void drainInto(boolean[] open) {
      while (size > 0) {
        open[cells[--size]] = true;
      }
    }
  }

  static double[] pick(double[] all, int[] indexes) {
    double[] picked = new double[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = all[indexes[i]];
    }
    return picked;
  }

  /** A table of the smaller matrix as one of the whole. */
  boolean[] expand(boolean[] up) {
    boolean[] whole = held.clone();
    for (int cell = 0; cell < up.length; cell++) {
      whole[cellOf[cell]] = up[cell];
    }
    return whole;
  }

  /** Writes the smaller matrix's values and prices into the whole matrix's. */
  void expand(double[] values, double[] prices, double[] wholeValues, double[] wholePrices) {
    for (int cell = 0; cell < held.length; cell++) {
      wholeValues[cell] = held[cell] ? 1 : 0;
    }
    for (int cell = 0; cell < values.length; cell++) {
      wholeValues[cellOf[cell]] = values[cell];
    }
    for (int sum = 0; sum < prices.length; sum++) {
      wholePrices[sumOf[sum]] = prices[sum];
    }
  }
}
