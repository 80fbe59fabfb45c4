package dev.crossfoot.problem;

import java.util.Comparator;

/**
 * How far a table is from balanced; the lesser of two is the better relaxed table.
 *
 * @param firm firm sums that are broken
 * @param beyond cells by which sums are off, not counting the first of each
 * @param sums sums that are broken
 */
public record BrokenSums(int firm, long beyond, int sums) implements Comparable<BrokenSums> {
  private static final Comparator<BrokenSums> ORDER =
      Comparator.comparingInt(BrokenSums::firm)
          .thenComparingLong(BrokenSums::beyond)
          .thenComparingInt(BrokenSums::sums);

  @Override
  public int compareTo(BrokenSums other) {
    return ORDER.compare(this, other);
  }
}
