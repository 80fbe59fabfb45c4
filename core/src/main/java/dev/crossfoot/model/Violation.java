package dev.crossfoot.model;

import java.math.BigDecimal;

/**
 * A cell or sum with a value that the rules do not allow.
 *
 * @param sum what it is, and what the rules allow
 * @param value what it came to
 */
public record Violation(SumBounds sum, BigDecimal value) {
  @Override
  public String toString() {
    return sum.describe(value);
  }
}
