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
   * Its labels in words, as in {@code origin=North, cargo=Coal}; or a subset's or equation's own
   * name.
   */
  public String name() {
    return bounds.name();
  }

  /** Its label by column, without the columns it sums over. Empty for the total and for subsets. */
  public Map<String, String> labels() {
    return bounds.labels();
  }

  /** Its value once multiplied and divided, to 20 more decimals than the base has. */
  public BigDecimal exact() {
    return bounds.exact();
  }

  /** The least value that the rules allow. */
  public BigDecimal lowest() {
    return bounds.lowest();
  }

  /** The greatest value that the rules allow. */
  public BigDecimal highest() {
    return bounds.highest();
  }

  /** Whether a pin sets its value. */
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
