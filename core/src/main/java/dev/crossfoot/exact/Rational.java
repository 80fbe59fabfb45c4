package dev.crossfoot.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A fraction in its lowest terms.
 *
 * @param top its numerator
 * @param bottom its denominator, which is above zero
 */
public record Rational(BigInteger top, BigInteger bottom) implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  public static Rational of(long whole) {
    return new Rational(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  public static Rational of(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    return reduced(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  private static Rational reduced(BigInteger top, BigInteger bottom) {
    if (bottom.equals(BigInteger.ONE)) {
      return new Rational(top, bottom);
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    return new Rational(top.divide(common), bottom.divide(common));
  }

  public Rational plus(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    return bottom.equals(other.bottom)
        ? reduced(top.add(other.top), bottom)
        : reduced(
            top.multiply(other.bottom).add(other.top.multiply(bottom)),
            bottom.multiply(other.bottom));
  }

  public Rational minus(Rational other) {
    return plus(other.negated());
  }

  public Rational times(Rational other) {
    return reduced(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  public Rational over(Rational other) {
    return reduced(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  public Rational negated() {
    return new Rational(top.negate(), bottom);
  }

  public Rational abs() {
    return signum() < 0 ? negated() : this;
  }

  public int signum() {
    return top.signum();
  }

  /** The nearest number with so many decimals. */
  public BigDecimal toDecimal(int decimals) {
    return new BigDecimal(top).divide(new BigDecimal(bottom), decimals, RoundingMode.HALF_EVEN);
  }

  @Override
  public int compareTo(Rational other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }
}
