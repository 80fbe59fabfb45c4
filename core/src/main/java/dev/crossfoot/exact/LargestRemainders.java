package dev.crossfoot.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Rounds a list of quotients with one divisor to whole numbers, so that their total goes to
 * nearest. The largest remainders go up, which gives the least error. All is exact.
 *
 * <p>Ties fall away from zero, as seen from the list's total: a total that lies halfway, and of
 * equal remainders the first in a given order. So a negated list gets the negated result. A total
 * of zero takes the sign of the first number that has one.
 */
public final class LargestRemainders {
  private final BigDecimal divisor;
  private final boolean negated;
  private final BigDecimal[] steps;
  private final BigDecimal[] rests;

  /** The places in the order in which they go up. */
  private final Integer[] ranked;

  private final int raised;

  /** The divisor is above zero, and the order compares two places. */
  public LargestRemainders(BigDecimal[] dividends, BigDecimal divisor, Comparator<Integer> order) {
    this.divisor = divisor;
    steps = new BigDecimal[dividends.length];
    rests = new BigDecimal[dividends.length];
    ranked = new Integer[dividends.length];
    negated = signOf(dividends, order) < 0;
    BigDecimal allRests = BigDecimal.ZERO;
    for (int place = 0; place < dividends.length; place++) {
      BigDecimal dividend = negated ? dividends[place].negate() : dividends[place];
      steps[place] = dividend.divide(divisor, 0, RoundingMode.FLOOR);
      rests[place] = dividend.subtract(steps[place].multiply(divisor));
      allRests = allRests.add(rests[place]);
      ranked[place] = place;
    }
    raised = allRests.divide(divisor, 0, RoundingMode.HALF_UP).intValue();
    Arrays.sort(
        ranked,
        (one, other) -> {
          int byRest = rests[other].compareTo(rests[one]);
          return byRest != 0 ? byRest : order.compare(one, other);
        });
    for (int rank = 0; rank < raised; rank++) {
      steps[ranked[rank]] = steps[ranked[rank]].add(BigDecimal.ONE);
    }
  }

  private static int signOf(BigDecimal[] dividends, Comparator<Integer> order) {
    BigDecimal total = BigDecimal.ZERO;
    for (BigDecimal dividend : dividends) {
      total = total.add(dividend);
    }
    return total.signum() != 0
        ? total.signum()
        : IntStream.range(0, dividends.length)
            .filter(place -> dividends[place].signum() != 0)
            .boxed()
            .min(order)
            .map(place -> dividends[place].signum())
            .orElse(0);
  }

  /** The whole number at a place. */
  public BigDecimal rounded(int place) {
    return negated ? steps[place].negate() : steps[place];
  }

  /** The distances of the whole numbers from the quotients, added up. */
  public double error() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int rank = 0; rank < ranked.length; rank++) {
      sum = sum.add(rank < raised ? divisor.subtract(rests[ranked[rank]]) : rests[ranked[rank]]);
    }
    return Decimals.quotient(sum, divisor);
  }

  /** Whether the total would be another if each went to nearest, with halves away from zero. */
  public boolean differsFromNearest() {
    int nearer = 0;
    for (int rank = 0; rank < ranked.length; rank++) {
      int place = ranked[rank];
      int toHalf = rests[place].add(rests[place]).compareTo(divisor);
      boolean isPositive = steps[place].signum() >= (rank < raised ? 1 : 0);
      nearer += toHalf > 0 || (toHalf == 0 && isPositive) ? 1 : 0;
    }
    return nearer != raised;
  }

  /** Two places with the same remainder, of which only the first went up; else none. */
  public int[] tie() {
    return raised > 0
            && raised < ranked.length
            && rests[ranked[raised - 1]].compareTo(rests[ranked[raised]]) == 0
        ? new int[] {ranked[raised - 1], ranked[raised]}
        : new int[0];
  }
}
