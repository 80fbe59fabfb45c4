package dev.crossfoot.exact;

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

  /** The fractions at these indexes, in this order. */
  Fractions select(int[] indexes);

  /**
   * Adds the fractions up by group, returning each sum's fraction and putting its floor in {@code
   * floors}, which has one zero for each group.
   */
  Fractions sumBy(int[] groupOf, int[] floors);
}
