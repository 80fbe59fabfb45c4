package dev.crossfoot.convert;

import dev.crossfoot.table.ColumnGrouping;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Cells to scale so that they meet some totals, all in steps. Totals and bounds are whole numbers
 * of at most 1e15, which doubles hold exactly.
 *
 * @param seed each cell's value before scaling, which is above zero
 * @param least what each must reach
 * @param most what each must not pass; may be infinite
 * @param totals the totals
 */
record FitProblem(double[] seed, double[] least, double[] most, List<Total> totals) {
  /**
   * A total to meet.
   *
   * @param labels those of its sum
   * @param family the same for totals that share no cell
   * @param steps what it must come to
   * @param cells its cells
   * @param pinned whether it is also a pin, and so may never move
   */
  record Total(Map<String, String> labels, int family, double steps, int[] cells, boolean pinned) {
    String name() {
      return ColumnGrouping.nameOf(labels);
    }

    Total at(double other) {
      return new Total(labels, family, other, cells, pinned);
    }
  }

  /**
   * Totals that cannot all be met.
   *
   * @param larger those that ask for too much
   * @param smaller those that allow too little
   * @param gap by how much, in steps
   */
  record Conflict(List<Total> larger, List<Total> smaller, BigDecimal gap) {
    List<Total> all() {
      return Stream.concat(larger.stream(), smaller.stream()).toList();
    }
  }

  int size() {
    return seed.length;
  }

  boolean isBounded(int cell) {
    return least[cell] > 0 || most[cell] < Double.POSITIVE_INFINITY;
  }

  double clamped(int cell, double value) {
    return Math.max(least[cell], Math.min(most[cell], value));
  }

  FitProblem with(List<Total> others) {
    return new FitProblem(seed, least, most, others);
  }
}
