package dev.crossfoot.lagrange;

/**
 * Cells and the sums that bind them, indexed both ways. A <em>membership</em> is one cell in one
 * sum. Nothing changes it once it is built.
 */
final class Matrix {
  final int cells;
  final int sums;
  final double[] cost;
  final int[] low;
  final int[] high;

  /** The cells of sum s are {@code sumCells[sumStart[s]]} up to {@code sumStart[s + 1]}. */
  final int[] sumStart;

  final int[] sumCells;
  final int[] cellStart;
  final int[] cellSums;

  Matrix(double[] cost, int[] low, int[] high, int[] sumStart, int[] sumCells) {
    this.cells = cost.length;
    this.sums = low.length;
    this.cost = cost;
    this.low = low;
    this.high = high;
    this.sumStart = sumStart;
    this.sumCells = sumCells;
    cellStart = ends(sumCells, memberships(), cells);
    cellSums = new int[memberships()];
    for (int sum = sums - 1; sum >= 0; sum--) {
      transpose(sum);
    }
  }

  private static int[] ends(int[] sumCells, int count, int cells) {
    int[] ends = new int[cells + 1];
    for (int k = 0; k < count; k++) {
      ends[sumCells[k]]++;
    }
    for (int cell = 0; cell < cells; cell++) {
      ends[cell + 1] += ends[cell];
    }
    return ends;
  }

  private void transpose(int sum) {
    for (int k = sumStart[sum], end = sumStart[sum + 1]; k < end; k++) {
      cellSums[--cellStart[sumCells[k]]] = sum;
    }
  }

  int memberships() {
    return sumStart[sums];
  }

  int size(int sum) {
    return sumStart[sum + 1] - sumStart[sum];
  }

  int degree(int cell) {
    return cellStart[cell + 1] - cellStart[cell];
  }

  /** By how many cells a sum with this count is outside its bounds. */
  int excess(int sum, int count) {
    return Math.max(0, Math.max(low[sum] - count, count - high[sum]));
  }

  int count(int sum, boolean[] up) {
    int count = 0;
    for (int k = sumStart[sum], end = sumStart[sum + 1]; k < end; k++) {
      count += up[sumCells[k]] ? 1 : 0;
    }
    return count;
  }

  /** The excess of all sums together. */
  int excess(boolean[] up) {
    int excess = 0;
    for (int sum = 0; sum < sums; sum++) {
      excess += excess(sum, count(sum, up));
    }
    return excess;
  }

  int[] counts(boolean[] up) {
    int[] counts = new int[sums];
    for (int sum = 0; sum < sums; sum++) {
      counts[sum] = count(sum, up);
    }
    return counts;
  }

  /** A cell's cost plus the prices of its sums. */
  double reducedCost(int cell, double[] prices) {
    double reduced = cost[cell];
    for (int k = cellStart[cell], end = cellStart[cell + 1]; k < end; k++) {
      reduced += prices[cellSums[k]];
    }
    return reduced;
  }

  /** A sum's price after one proximal stepSize, of ω over its size, against these cell values. */
  double updatedPrice(int sum, double price, double omega, double[] values) {
    int k = sumStart[sum];
    int end = sumStart[sum + 1];
    double stepSize = omega / (end - k);
    double total = 0;
    for (; k < end; k++) {
      total += values[sumCells[k]];
    }
    return Clamp.positive(price + stepSize * (total - high[sum]))
        - Clamp.positive(stepSize * (low[sum] - total) - price);
  }
}
