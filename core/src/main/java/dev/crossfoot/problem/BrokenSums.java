package dev.crossfoot.problem;

import java.util.Comparator;

/**
 * How far a table is from balanced. The lesser of two is the better relaxed table.
 *
 * @param firm how many firm sums are broken
 * @param isFar whether any sum is more than one cell outside its bounds, and so two steps off
 * @param sums how many sums are broken in all
 * @param excess by how many cells they are outside their bounds, added up
 */
public record BrokenSums(int firm, boolean isFar, int sums, long excess)
    implements Comparable<BrokenSums> {
  private static final Comparator<BrokenSums> ORDER =
      Comparator.comparingInt(BrokenSums::firm)
          .thenComparing(BrokenSums::isFar)
          .thenComparingInt(BrokenSums::sums)
          .thenComparingLong(BrokenSums::excess);

  @Override
  public int compareTo(BrokenSums other) {
    return ORDER.compare(this, other);
  }
}
