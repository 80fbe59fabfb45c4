package dev.crossfoot.model;

import dev.crossfoot.exact.Position;
import java.util.function.BooleanSupplier;

/**
 * The whole numbers that a cell or sum may be rounded to, counted from its floor.
 *
 * @param low the least
 * @param high the greatest
 */
record Window(int low, int high) {
  /** Less than {@code tolerance} steps away. */
  static Window around(Position position, int tolerance) {
    int below = position == Position.AT_CEILING ? 1 : 0;
    int above = position == Position.AT_FLOOR ? 0 : 1;
    return new Window(below - (tolerance - 1), above + (tolerance - 1));
  }

  /** The grand total's, given how its fraction compares to one half. */
  static Window ofTotal(RuleSet rules, Position position, int toHalf, BooleanSupplier isPositive) {
    if (!rules.totalAtNearest) {
      return around(position, 1);
    }
    return at(toHalf > 0 || (toHalf == 0 && isPositive.getAsBoolean()) ? 1 : 0);
  }

  static Window at(int value) {
    return new Window(value, value);
  }

  static Window unlimited() {
    return around(Position.BETWEEN, RuleSet.NO_LIMIT);
  }
}
