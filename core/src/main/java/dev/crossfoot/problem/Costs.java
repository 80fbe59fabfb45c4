package dev.crossfoot.problem;

import java.math.BigInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The costs of a problem's cells. It takes over the arrays that it is given.
 *
 * @param cost what rounding each cell up adds to the error
 * @param fraction each cell's unrounded value above its floor
 * @param base the error with every cell down
 * @param exact the same costs without roundoff
 */
public record Costs(double[] cost, IntToDoubleFunction fraction, double base, ExactCosts exact) {
  /** No proof has a use for a divisor below this many steps. */
  private static final double LEAST_DIVISOR = 1e-13;

  /** Costs that are whole numbers, with an error of 0 where every cell is at its cheaper value. */
  public static Costs whole(double[] cost, IntToDoubleFunction fraction) {
    long base = (long) -DoubleStream.of(cost).filter(each -> each < 0).sum();
    return new Costs(cost, fraction, (double) base, ExactCosts.whole(cost, base));
  }

  /** The fractions in a new array of this length, with zeros after the last cell. */
  double[] fractions(int length) {
    double[] fractions = new double[length];
    for (int cell = 0; cell < cost.length; cell++) {
      fractions[cell] = fraction.applyAsDouble(cell);
    }
    return fractions;
  }

  /**
   * The greatest common divisor of the costs, in steps, or 0 if it is too small to be of use.
   *
   * @param ofDifferences whether to take the first cost off each
   * @param roundoff how far the doubles can be from the exact costs
   */
  double divisor(boolean ofDifferences, double roundoff) {
    double denominator = exact.denominator().doubleValue();
    boolean doublesWillDo = denominator * LEAST_DIVISOR <= 1 && denominator * roundoff < 0.25;
    BigInteger divisor =
        doublesWillDo
            ? divisorOfDoubles(ofDifferences, denominator)
            : divisorOfFractions(ofDifferences);
    // Any number divides costs that are all zero.
    double steps = divisor.signum() == 0 ? Math.max(1, 16 * roundoff) : exact.inSteps(divisor);
    return steps < LEAST_DIVISOR ? 0 : steps;
  }

  private BigInteger divisorOfDoubles(boolean ofDifferences, double denominator) {
    long origin = ofDifferences ? Math.round(cost[0] * denominator) : 0;
    long divisor = 0;
    for (double each : cost) {
      long rest = Math.abs(Math.round(each * denominator) - origin);
      for (long other = divisor; other != 0; ) {
        long remainder = rest % other;
        rest = other;
        other = remainder;
      }
      divisor = rest;
    }
    return BigInteger.valueOf(divisor);
  }

  private BigInteger divisorOfFractions(boolean ofDifferences) {
    BigInteger origin = ofDifferences ? exact.cost().apply(0) : BigInteger.ZERO;
    BigInteger divisor = BigInteger.ZERO;
    for (int cell = 0; cell < cost.length; cell++) {
      BigInteger next = divisor.gcd(exact.cost().apply(cell).subtract(origin));
      if (!next.equals(divisor) && exact.inSteps(next) < LEAST_DIVISOR) {
        return next;
      }
      divisor = next;
    }
    return divisor;
  }
}
