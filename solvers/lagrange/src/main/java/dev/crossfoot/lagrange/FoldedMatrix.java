package dev.crossfoot.lagrange;

import dev.crossfoot.spi.IndexLists;
import dev.crossfoot.spi.SumGraph;
import java.util.Arrays;

/**
 * Cells and the sums that bind them, for passes over all of them. As in a {@link SumGraph}, a cell
 * is linked only to its direct sums, and a sum to the unions that it is a part of, which have lower
 * numbers. Nothing changes it once it is built.
 */
final class FoldedMatrix {
  final int cells;
  final int sums;
  final double[] cost;
  final double[] low;
  final double[] high;

  /** The number of cells in each sum, and of sums that hold each cell. */
  final double[] sizes;

  final double[] degrees;

  private final Links sumsOfCells;
  private final Links cellsOfSums;
  private final IndexLists direct;
  private final IndexLists unions;

  /** For each entry of the lists of unions, whose list it is in. */
  private final int[] parts;

  FoldedMatrix(double[] cost, double[] low, double[] high, IndexLists direct, IndexLists unions) {
    this.cost = cost;
    this.low = low;
    this.high = high;
    cells = cost.length;
    sums = low.length;
    sumsOfCells = new Links(direct);
    cellsOfSums = new Links(direct.transposed(sums));
    this.direct = direct;
    this.unions = unions;
    parts = new int[unions.items().length];
    for (int sum = 0; sum < sums; sum++) {
      Arrays.fill(parts, unions.start()[sum], unions.start()[sum + 1], sum);
    }
    double[] ones = new double[Math.max(cells, sums)];
    Arrays.fill(ones, 1);
    sizes = new double[sums];
    addUp(ones, sizes, Workers.CALLER_ONLY);
    degrees = new double[cells];
    fold(ones, ones);
    sumsOfCells.add(ones, degrees, 0, cells);
  }

  /** The sizes of all sums together. */
  double memberships() {
    return Arrays.stream(sizes).sum();
  }

  /** The work of one pass from the sums to the cells, and one back. */
  long pass() {
    return 2L * (sumsOfCells.size() + parts.length) + cells + sums;
  }

  /** Gives each sum's price plus those of the sums that hold it. */
  void fold(double[] prices, double[] folded) {
    System.arraycopy(prices, 0, folded, 0, sums);
    Links.add(folded, unions.items(), folded, parts, 0, parts.length);
  }

  /** Runs a loop over the cells, in pieces. */
  void forCells(Workers workers, Workers.Loop loop) {
    split(sumsOfCells, cells, workers, loop);
  }

  private static void split(Links links, int count, Workers workers, Workers.Loop loop) {
    workers.split(
        links.start,
        links.start.length - 1,
        (from, to) ->
            loop.run(Math.min(count, from * Links.BLOCK), Math.min(count, to * Links.BLOCK)));
  }

  /** Gives some cells' costs plus the folded prices of their sums. */
  void reduce(double[] costs, double[] folded, double[] reduced, int from, int to) {
    System.arraycopy(costs, from, reduced, from, to - from);
    sumsOfCells.add(folded, reduced, from, to);
  }

  /** Gives each sum's total of the cells' values. */
  void addUp(double[] values, double[] totals, Workers workers) {
    split(
        cellsOfSums,
        sums,
        workers,
        (from, to) -> {
          Arrays.fill(totals, from, to, 0);
          cellsOfSums.add(values, totals, from, to);
        });
    addUnions(totals, unions.items());
  }

  private void addUnions(double[] totals, int[] wholes) {
    for (int link = parts.length - 1; link >= 0; link--) {
      totals[wholes[link]] += totals[parts[link]];
    }
  }

  /**
   * Gives the diagonal step sizes of Pock and Chambolle, for this weight of the prices against the
   * cells.
   */
  void setStepSizes(double omega, double[] ofCells, double[] ofSums) {
    for (int cell = 0; cell < cells; cell++) {
      ofCells[cell] = 1 / (omega * Math.max(1, degrees[cell]));
    }
    for (int sum = 0; sum < sums; sum++) {
      ofSums[sum] = omega / sizes[sum];
    }
  }

  /** A sum's price after one proximal step against this total of its cells. */
  static double updatedPrice(double price, double stepSize, double total, double low, double high) {
    return Clamp.positive(price + stepSize * (total - high))
        - Clamp.positive(stepSize * (low - total) - price);
  }

  /** The same cells and sums, with all the cells of each sum listed. */
  Matrix unfolded() {

    return new Matrix(cost, whole(low), whole(high), SumGraph.of(direct, unions).sumsOfCells());
  }

  private static int[] whole(double[] numbers) {
    int[] whole = new int[numbers.length];
    for (int index = 0; index < whole.length; index++) {
      whole[index] = (int) numbers[index];
    }
    return whole;
  }
}
