package dev.crossfoot.lagrange;

/**
 * Makes a nearly balanced table in one pass. Each cell is rounded so as to offset the rounding
 * errors that its sums have gathered so far.
 *
 * <p>Numeric limits: none that matter. It reads only the fractions, and not the costs.
 */
final class ErrorDiffusion {
  private static final double FEEDBACK = 1.5;

  private ErrorDiffusion() {}

  static boolean[] round(Matrix matrix, double[] values) {
    boolean[] up = new boolean[matrix.cells];
    double[] residue = new double[matrix.sums];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = round(matrix, cell, values[cell], residue);
    }
    return up;
  }

  private static boolean round(Matrix matrix, int cell, double value, double[] residue) {
    int from = matrix.cellStart[cell];
    int to = matrix.cellStart[cell + 1];
    double residues = 0;
    for (int k = from; k < to; k++) {
      residues += residue[matrix.cellSums[k]];
    }
    boolean up = (value - 0.5) * Math.max(1, to - from) + FEEDBACK * residues > 0;
    double rest = value - (up ? 1 : 0);
    for (int k = from; k < to; k++) {
      residue[matrix.cellSums[k]] += rest;
    }
    return up;
  }
}
