package dev.crossfoot.problem;

/** The costs of a problem's cells. It takes over the arrays that it is given. */
public final class Costs {
  /** Below this, a cost times the denominator rounds to its exact numerator. */
  private static final double EXACT = 1e13;

  final double[] cost;
  final double[] fraction;
  final double base;
  final double denominator;

  /**
   * Takes each cell's cost and fraction, the error with all of them down, and a whole number that
   * makes every cost whole when multiplied by it.
   */
  public Costs(double[] cost, double[] fraction, double base, double denominator) {
    this.cost = cost;
    this.fraction = fraction;
    this.base = base;
    this.denominator = denominator;
  }

  /** The greatest common divisor of the costs less {@code origin}, or 0 if it cannot be known. */
  double divisor(double origin) {
    if (denominator > EXACT) {
      return 0;
    }
    long shift = Math.round(origin * denominator);
    long divisor = 0;
    for (double each : cost) {
      if (Math.abs(each) * denominator > EXACT) {
        return 0;
      }
      long rest = Math.abs(Math.round(each * denominator) - shift);
      for (long other = divisor; other != 0; ) {
        long remainder = rest % other;
        rest = other;
        other = remainder;
      }
      divisor = rest;
    }
    // With no differences at all, any number divides them.
    return divisor == 0 ? 1 : divisor / denominator;
  }
}
