package dev.crossfoot;

import java.math.BigDecimal;

/**
 * A cell or sum, and the value it has in a rounded table.
 *
 * @param sum what it is, and what the rules allow
 * @param value what it came to
 */
public record RoundedSum(Sum sum, BigDecimal value) {
  @Override
  public String toString() {
    return sum.bounds.describe(value);
  }
}
