package dev.crossfoot.lagrange;

import dev.crossfoot.spi.IndexLists;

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

  Matrix(double[] cost, int[] low, int[] high, IndexLists sumsOfCells) {
    this.cells = cost.length;
    this.sums = low.length;
    this.cost = cost;
    this.low = low;
    this.high = high;
    cellStart = sumsOfCells.start();
    cellSums = sumsOfCells.items();
    IndexLists cellsOfSums = sumsOfCells.transposed(sums);
    sumStart = cellsOfSums.start();
    sumCells = cellsOfSums.items();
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
}
