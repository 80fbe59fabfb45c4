package dev.crossfoot.exact;

import java.math.BigInteger;

/** Exact numbers from 0 up to but excluding 1, over one denominator. */
public sealed interface Fractions permits SmallFractions, LargeFractions {
  /** Whether the fraction is exactly 0. */
  boolean isZero(int index);

  /** Whether the fraction counts as 0, as 1, or as neither. */
  Position position(int index);

  /** Negative, zero or positive as the fraction is below, at or above one half. */
  int compareToHalf(int index);

  /** The fraction as a double, for costs. It decides no bound. */
  double approximate(int index);

  /** What the fraction lacks to 1, as a double that is precise even when it is tiny. */
  double approximateComplement(int index);

  /** The fraction times the {@link #denominator}. */
  BigInteger numerator(int index);

  /** The denominator of all these fractions. */
  BigInteger denominator();

  /** The fractions at these indexes, in this order. */
  Fractions select(int[] indexes);

  /**
   * Adds the fractions up by group, returning each sum's fraction and putting its floor in {@code
   * floors}, which has one zero for each group.
   */
  Fractions sumBy(int[] groupOf, int[] floors);
}
