package dev.crossfoot.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decimals times a rational factor, split exactly into floors and fractions. */
public final class Steps {
  private static final long NO_FIT = Long.MIN_VALUE;

  private final Decimals values;
  private final int scale;
  private final BigInteger multiplier;
  private final BigInteger denominator;
  private final long smallDenominator;

  /** The multiplier times each power of ten, while that fits a long. */
  private final long[] shifted;

  /**
   * Takes the values times {@code times} and divided by {@code over}, of which the first may be
   * zero.
   */
  public Steps(Decimals values, BigDecimal times, BigDecimal over) {
    this.values = values;
    scale = values.largestScale();
    BigDecimal below = over.scaleByPowerOfTen(scale);
    int common = Math.max(times.scale(), below.scale());
    BigInteger top = times.setScale(common, RoundingMode.UNNECESSARY).unscaledValue();
    BigInteger bottom = below.setScale(common, RoundingMode.UNNECESSARY).unscaledValue();
    BigInteger divisor = top.gcd(bottom);
    multiplier = top.divide(divisor);
    denominator = bottom.divide(divisor);
    smallDenominator = denominator.bitLength() <= 62 ? denominator.longValue() : 0;
    shifted =
        Stream.iterate(multiplier, m -> m.bitLength() <= 62, m -> m.multiply(BigInteger.TEN))
            .limit(Long.SIZE)
            .mapToLong(BigInteger::longValue)
            .toArray();
  }

  /** The greatest whole number not above the value at this index. */
  public BigDecimal floor(int index) {
    long numerator = smallNumerator(index);
    if (numerator != NO_FIT) {
      return BigDecimal.valueOf(Math.floorDiv(numerator, smallDenominator));
    }
    BigInteger large = numerator(index);
    return new BigDecimal(large.subtract(large.mod(denominator)).divide(denominator));
  }

  /** The indexes of the values that are not whole, ascending. */
  public int[] fractional() {
    BitSet fractional = new BitSet(values.size());
    for (int index = 0; index < values.size(); index++) {
      long numerator = smallNumerator(index);
      if (numerator == NO_FIT
          ? numerator(index).mod(denominator).signum() != 0
          : numerator % smallDenominator != 0) {
        fractional.set(index);
      }
    }
    int[] indexes = new int[fractional.cardinality()];
    for (int next = 0, index = -1; next < indexes.length; next++) {
      index = fractional.nextSetBit(index + 1);
      indexes[next] = index;
    }
    return indexes;
  }

  /** What each value has above its floor. */
  public Fractions fractions() {
    return fractions(IntStream.range(0, values.size()).toArray(), BigDecimal.ZERO);
  }

  /**
   * What the values at these indexes have above their floors; within {@code snap} of 0 or 1 that
   * counts as whole.
   */
  public Fractions fractions(int[] indexes, BigDecimal snap) {
    BigInteger near = snap.multiply(new BigDecimal(denominator)).toBigInteger();
    if (smallDenominator == 0) {
      BigInteger[] numerators = new BigInteger[indexes.length];
      Arrays.setAll(numerators, i -> numerator(indexes[i]).mod(denominator));
      return new LargeFractions(numerators, denominator, near);
    }
    long[] numerators = new long[indexes.length];
    for (int i = 0; i < numerators.length; i++) {
      long numerator = smallNumerator(indexes[i]);
      numerators[i] =
          numerator == NO_FIT
              ? numerator(indexes[i]).mod(denominator).longValue()
              : Math.floorMod(numerator, smallDenominator);
    }
    return new SmallFractions(numerators, smallDenominator, near.longValue());
  }

  private long smallNumerator(int index) {
    int shift = scale - values.scale(index);
    if (smallDenominator == 0 || shift >= shifted.length || values.isLarge(index)) {
      return NO_FIT;
    }
    long product = values.unscaled(index) * shifted[shift];
    boolean fits = Math.multiplyHigh(values.unscaled(index), shifted[shift]) == product >> 63;
    return fits ? product : NO_FIT;
  }

  private BigInteger numerator(int index) {
    return values.get(index).scaleByPowerOfTen(scale).toBigIntegerExact().multiply(multiplier);
  }
}
