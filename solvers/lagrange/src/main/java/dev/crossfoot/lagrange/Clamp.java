package dev.crossfoot.lagrange;

/**
 * Limits numbers by arithmetic alone. In the inner loops that is faster than a branch, which is
 * often mispredicted, or than {@link Math#max}, which checks for NaN.
 */
final class Clamp {
  private Clamp() {}

  /** The number, or 0 if it is negative. */
  static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  /** The number moved into the range from 0 to 1, to within rounding. */
  static double unit(double value) {
    return 0.5 * (Math.abs(value) - Math.abs(value - 1) + 1);
  }
}
