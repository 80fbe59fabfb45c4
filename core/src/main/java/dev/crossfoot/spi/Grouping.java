package dev.crossfoot.spi;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums of a table that group its cells by the same columns. Each cell lies in exactly one.
 *
 * @param depths for each dimension, how many of its levels tell the sums apart; 0 where the
 *     dimension is summed over
 * @param firstSum the first of the sums
 * @param endSum one past the last
 */
public record Grouping(List<Integer> depths, int firstSum, int endSum) {
  /**
   * Copies the depths.
   *
   * @param depths for each dimension, how many of its levels tell the sums apart
   * @param firstSum the first of the sums
   * @param endSum one past the last
   */
  public Grouping {
    depths = List.copyOf(depths);
  }

  /**
   * Compares two groupings of one table.
   *
   * @param other the other grouping
   * @return whether each of these sums lies within one of the other's
   */
  public boolean refines(Grouping other) {
    return IntStream.range(0, depths.size()).allMatch(d -> depths.get(d) >= other.depths.get(d));
  }
}
