package dev.crossfoot;

import dev.crossfoot.model.SumBounds;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One cell or sum of a table, and the values it may be rounded to. An equation is the sum of one
 * side less the other, and may only be zero. Immutable.
 */
public final class Sum {
  final SumBounds bounds;

  Sum(SumBounds bounds) {
    this.bounds = bounds;
  }

  /**
   * {@return its labels in words, as in {@code origin=North, cargo=Coal}, or a subset's or
   * equation's own name}
   */
  public String name() {
    return bounds.name();
  }

  /**
   * {@return its label by column, without the columns that it sums over; empty for the grand total,
   * a subset or an equation}
   */
  public Map<String, String> labels() {
    return bounds.labels();
  }

  /**
   * {@return its unrounded value once multiplied and divided, to 20 more decimals than the base
   * has}
   */
  public BigDecimal exact() {
    return bounds.exact();
  }

  /** {@return the least rounded value that the rules allow} */
  public BigDecimal lowest() {
    return bounds.lowest();
  }

  /** {@return the greatest rounded value that the rules allow} */
  public BigDecimal highest() {
    return bounds.highest();
  }

  /** {@return whether a pin sets its value} */
  public boolean isPinned() {
    return bounds.pinned();
  }

  @Override
  public String toString() {
    return bounds.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum sum && bounds.equals(sum.bounds);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }
}
