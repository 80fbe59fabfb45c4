package dev.crossfoot.problem;

import java.util.Comparator;

/**
 * How far a table is from balanced; the lesser of two is the better relaxed table.
 *
 * @param firm firm sums that are broken
 * @param beyond cells by which sums are off, not counting the first of each
 * @param sums sums that are broken
 */
public record Breach(int firm, long beyond, int sums) implements Comparable<Breach> {
  private static final Comparator<Breach> ORDER =
      Comparator.comparingInt(Breach::firm)
          .thenComparingLong(Breach::beyond)
          .thenComparingInt(Breach::sums);

  @Override
  public int compareTo(Breach other) {
    return ORDER.compare(this, other);
  }
}
