package dev.crossfoot.lagrange;

/**
 * A nearly balanced table in one pass: rounds each cell against the error its sums have gathered.
 */
final class Diffusion {
  private static final double FEEDBACK = 1.5;

  private Diffusion() {}

  static boolean[] round(Matrix matrix, double[] values) {
    boolean[] up = new boolean[matrix.cells];
    double[] owed = new double[matrix.sums];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = round(matrix, cell, values[cell], owed);
    }
    return up;
  }

  private static boolean round(Matrix matrix, int cell, double value, double[] owed) {
    int from = matrix.cellStart[cell];
    int to = matrix.cellStart[cell + 1];
    double gathered = 0;
    for (int k = from; k < to; k++) {
      gathered += owed[matrix.cellSums[k]];
    }
    boolean up = (value - 0.5) * Math.max(1, to - from) + FEEDBACK * gathered > 0;
    double rest = value - (up ? 1 : 0);
    for (int k = from; k < to; k++) {
      owed[matrix.cellSums[k]] += rest;
    }
    return up;
  }
}
