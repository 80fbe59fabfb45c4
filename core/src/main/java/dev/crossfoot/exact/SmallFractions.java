package dev.crossfoot.exact;

import java.math.BigInteger;

/** Fractions whose denominator is below 2^62, so that two numerators add up without overflow. */
final class SmallFractions implements Fractions {
  private final long[] numerators;
  private final long denominator;
  private final long snap;

  SmallFractions(long[] numerators, long denominator, long snap) {
    this.numerators = numerators;
    this.denominator = denominator;
    this.snap = snap;
  }

  @Override
  public boolean isZero(int index) {
    return numerators[index] == 0;
  }

  @Override
  public Position position(int index) {
    if (numerators[index] <= snap) {
      return Position.AT_FLOOR;
    }
    return denominator - numerators[index] <= snap ? Position.AT_CEILING : Position.BETWEEN;
  }

  @Override
  public int compareToHalf(int index) {
    return Long.compare(2 * numerators[index], denominator);
  }

  @Override
  public double approximate(int index) {
    return numerators[index] / (double) denominator;
  }

  @Override
  public Fractions select(int[] indexes) {
    long[] chosen = new long[indexes.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = numerators[indexes[i]];
    }
    return new SmallFractions(chosen, denominator, snap);
  }

  @Override
  public Fractions sumBy(int[] groupOf, int[] floors) {
    long[] sums = new long[floors.length];
    for (int i = 0; i < groupOf.length; i++) {
      int group = groupOf[i];
      long excess = sums[group] + numerators[i] - denominator;
      // All ones when there is no carry; a branch here would be mispredicted half the time.
      long borrow = excess >> 63;
      sums[group] = excess + (denominator & borrow);
      floors[group] += 1 + (int) borrow;
    }
    return new SmallFractions(sums, denominator, snap);
  }

  @Override
  public double approximateComplement(int index) {
    return (denominator - numerators[index]) / (double) denominator;
  }

  @Override
  public BigInteger numerator(int index) {
    return BigInteger.valueOf(numerators[index]);
  }

  @Override
  public BigInteger denominator() {
    return BigInteger.valueOf(denominator);
  }
}
