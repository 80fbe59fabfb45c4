package dev.crossfoot.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** Fractions over a denominator of any size. */
final class LargeFractions implements Fractions {

  private final BigInteger[] numerators;
  private final BigInteger denominator;
  private final BigInteger snap;
  private final BigInteger nearCeiling;

  LargeFractions(BigInteger[] numerators, BigInteger denominator, BigInteger snap) {
    this.numerators = numerators;
    this.denominator = denominator;
    this.snap = snap;
    this.nearCeiling = denominator.subtract(snap);
  }

  @Override
  public boolean isZero(int index) {
    return numerators[index].signum() == 0;
  }

  @Override
  public Position position(int index) {
    if (numerators[index].compareTo(snap) <= 0) {
      return Position.AT_FLOOR;
    }
    return numerators[index].compareTo(nearCeiling) >= 0 ? Position.AT_CEILING : Position.BETWEEN;
  }

  @Override
  public int compareToHalf(int index) {
    return numerators[index].shiftLeft(1).compareTo(denominator);
  }

  @Override
  public double approximate(int index) {
    return Quotient.toDouble(numerators[index], denominator);
  }

  @Override
  public double approximateComplement(int index) {
    return Quotient.toDouble(denominator.subtract(numerators[index]), denominator);
  }

  @Override
  public BigInteger numerator(int index) {
    return numerators[index];
  }

  @Override
  public BigInteger denominator() {
    return denominator;
  }

  @Override
  public Fractions select(int[] indexes) {
    BigInteger[] chosen = new BigInteger[indexes.length];
    Arrays.setAll(chosen, i -> numerators[indexes[i]]);
    return new LargeFractions(chosen, denominator, snap);
  }

  @Override
  public Fractions sumBy(int[] groupOf, int[] floors) {
    BigInteger[] sums = new BigInteger[floors.length];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int i = 0; i < groupOf.length; i++) {
      int group = groupOf[i];
      sums[group] = sums[group].add(numerators[i]);
      if (sums[group].compareTo(denominator) >= 0) {
        sums[group] = sums[group].subtract(denominator);
        floors[group]++;
      }
    }
    return new LargeFractions(sums, denominator, snap);
  }
}
