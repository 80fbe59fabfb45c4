package dev.crossfoot.exact;

import java.math.BigInteger;

/** Divides whole numbers of any size. */
public final class Quotient {
  private static final int KEPT_BITS = 64;

  private Quotient() {}

  /**
   * The quotient to a double's full precision, though either number may be beyond a double's range.
   */
  public static double toDouble(BigInteger numerator, BigInteger denominator) {
    int shift = KEPT_BITS + denominator.bitLength() - numerator.bitLength();
    return Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift);
  }
}
