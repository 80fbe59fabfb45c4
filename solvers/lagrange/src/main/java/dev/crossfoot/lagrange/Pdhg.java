package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * Solves a matrix's linear relaxation roughly: restarted, reflected Halpern PDHG (Lu and Yang,
 * 2024), with the diagonal step sizes of Pock and Chambolle.
 *
 * <p>An iteration is one pass over the cells and one over the sums, and needs no factorisation. A
 * cell's step size is 1/(ω · its sums), and a sum's is ω/(its cells). At each restart, ω moves
 * towards the ratio of how far the prices and the cells have moved.
 *
 * <p>Numeric limits: it expects costs of about one half, as {@link WholeProblem} gives them, and
 * keeps ω from 0.001 to 10. It stops after a number of iterations, and not at any precision.
 */
final class Pdhg {
  static final double LEAST_OMEGA = 1e-3;

  /** The latest cell values, from 0 to 1. */
  final double[] values;

  /** The latest prices. */
  final double[] prices;

  /** The weight ω of the prices against the cells. */
  double omega;

  private final FoldedMatrix matrix;
  private final Workers workers;
  private final double[] x;
  private final double[] anchorX;
  private final double[] reflected;
  private final double[] y;
  private final double[] anchorY;
  private final double[] stepSize;
  private final double[] sumStepSize;
  private final double[] folded;
  private final double[] totals;
  private double anchorWeight;

  /** Works on these values and prices in place. */
  Pdhg(FoldedMatrix matrix, double[] values, double[] prices, double omega, Workers workers) {
    this.matrix = matrix;
    this.values = values;
    this.prices = prices;
    this.omega = omega;
    this.workers = workers;
    x = new double[matrix.cells];
    anchorX = new double[matrix.cells];
    reflected = new double[matrix.cells];
    stepSize = new double[matrix.cells];
    y = new double[matrix.sums];
    anchorY = new double[matrix.sums];
    sumStepSize = new double[matrix.sums];
    folded = new double[matrix.sums];
    totals = new double[matrix.sums];
  }

  /**
   * Restarts from the latest point, towards which each iteration is then pulled back by a shrinking
   * weight.
   */
  void run(int iterations, BooleanSupplier cancelled) {
    System.arraycopy(values, 0, x, 0, x.length);
    System.arraycopy(values, 0, anchorX, 0, x.length);
    System.arraycopy(prices, 0, y, 0, y.length);
    System.arraycopy(prices, 0, anchorY, 0, y.length);
    matrix.setStepSizes(omega, stepSize, sumStepSize);
    for (int k = 1; k <= iterations && !cancelled.getAsBoolean(); k++) {
      anchorWeight = 1 / (k + 1.0);
      matrix.fold(y, folded);
      matrix.forCells(workers, this::updateCells);
      matrix.addUp(reflected, totals, workers);
      updateSums();
    }
    updateOmega();
  }

  private void updateCells(int from, int to) {
    matrix.reduce(matrix.cost, folded, reflected, from, to);
    step(from, to);
    pullBack(x, reflected, anchorX, anchorWeight, from, to);
  }

  /** Turns the reduced costs into the reflected values. */
  private void step(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double next = Clamp.unit(x[cell] - stepSize[cell] * reflected[cell]);
      values[cell] = next;
      reflected[cell] = 2 * next - x[cell];
    }
  }

  private void updateSums() {
    for (int sum = 0; sum < y.length; sum++) {
      double next =
          FoldedMatrix.updatedPrice(
              y[sum], sumStepSize[sum], totals[sum], matrix.low[sum], matrix.high[sum]);
      prices[sum] = next;
      totals[sum] = 2 * next - y[sum];
    }
    pullBack(y, totals, anchorY, anchorWeight, 0, y.length);
  }

  private static void pullBack(
      double[] point, double[] mirror, double[] anchor, double weight, int from, int to) {
    for (int index = from; index < to; index++) {
      point[index] = mirror[index] + weight * (anchor[index] - mirror[index]);
    }
  }

  private void updateOmega() {
    double cellsMoved = 0;
    for (int cell = 0; cell < x.length; cell++) {
      double move = values[cell] - anchorX[cell];
      cellsMoved += matrix.degrees[cell] * move * move;
    }
    double pricesMoved = 0;
    for (int sum = 0; sum < y.length; sum++) {
      double move = prices[sum] - anchorY[sum];
      pricesMoved += matrix.sizes[sum] * move * move;
    }
    if (cellsMoved > 1e-12 && pricesMoved > 1e-12) {
      omega =
          Math.max(
              LEAST_OMEGA, Math.min(10, Math.sqrt(omega * Math.sqrt(pricesMoved / cellsMoved))));
    }
  }
}
