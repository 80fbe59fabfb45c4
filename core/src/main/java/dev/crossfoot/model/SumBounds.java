package dev.crossfoot.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/**
 * A cell, sum or equation as the user knows it, and the values that the rules allow it.
 *
 * @param name what messages call it
 * @param labels its label by column; empty for the grand total, a subset or an equation
 * @param exact its unrounded value
 * @param lowest the least value allowed
 * @param highest the greatest value allowed
 * @param base what every rounded value is a multiple of
 * @param pinned whether a pin sets its value
 * @param equation whether it is one side of an equation less the other
 */
public record SumBounds(
    String name,
    Map<String, String> labels,
    BigDecimal exact,
    BigDecimal lowest,
    BigDecimal highest,
    BigDecimal base,
    boolean pinned,
    boolean equation) {
  /** Whether the rules allow this value, were it a multiple of the base. */
  public boolean allows(BigDecimal value) {
    return value.compareTo(lowest) >= 0 && value.compareTo(highest) <= 0;
  }

  @Override
  public String toString() {
    if (equation) {
      return name;
    }
    String allowed =
        lowest.compareTo(highest) == 0
            ? lowest.toPlainString()
            : lowest.toPlainString() + " to " + highest.toPlainString();
    if (pinned && exact.compareTo(lowest) == 0) {
      return name + " is given as " + allowed;
    }
    BigDecimal shown =
        exact.setScale(lowest.scale() + 6, RoundingMode.HALF_UP).stripTrailingZeros();
    return name
        + " is "
        + shown.toPlainString()
        + (pinned ? " and is pinned at " : " and must be ")
        + allowed;
  }

  /** Says in words what this came to, and what is wrong with that. */
  public String describe(BigDecimal value) {
    if (allows(value) && value.remainder(base).signum() == 0) {
      return this + ", and comes to " + value.toPlainString();
    }
    return equation
        ? this + " is off by " + value.abs().toPlainString()
        : this
            + ", but comes to "
            + value.toPlainString()
            + (allows(value) ? ", which is no multiple of the base" : "");
  }
}
