package dev.crossfoot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One cell or sum of a table, and the values it may be rounded to. An equation is the sum of one
 * side less the other, and may only be zero. Immutable.
 */
public final class Sum {
  private final String name;
  private final Map<String, String> labels;
  private final BigDecimal exact;
  private final BigDecimal lowest;
  private final BigDecimal highest;
  private final boolean pinned;
  private final boolean equation;

  Sum(
      String name,
      Map<String, String> labels,
      BigDecimal exact,
      BigDecimal lowest,
      BigDecimal highest,
      boolean pinned,
      boolean equation) {
    this.equation = equation;
    this.name = name;
    this.labels = labels;
    this.exact = exact;
    this.lowest = lowest;
    this.highest = highest;
    this.pinned = pinned;
  }

  static String nameOf(Map<String, String> labels) {
    return labels.isEmpty()
        ? "the grand total"
        : labels.entrySet().stream()
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(", "));
  }

  /**
   * Its labels in words, as in {@code origin=North, cargo=Coal}; or a subset's or equation's own
   * name.
   */
  public String name() {
    return name;
  }

  /** Its label by column, without the columns it sums over. Empty for the total and for subsets. */
  public Map<String, String> labels() {
    return labels;
  }

  /** Its value once multiplied and divided, to 20 more decimals than the base has. */
  public BigDecimal exact() {
    return exact;
  }

  /** The least value that the rules allow. */
  public BigDecimal lowest() {
    return lowest;
  }

  /** The greatest value that the rules allow. */
  public BigDecimal highest() {
    return highest;
  }

  /** Whether a pin sets its value. */
  public boolean isPinned() {
    return pinned;
  }

  boolean isEquation() {
    return equation;
  }

  /** Whether the rules allow this value, were it a multiple of the base. */
  boolean allows(BigDecimal value) {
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
    BigDecimal shown =
        exact.setScale(lowest.scale() + 6, RoundingMode.HALF_UP).stripTrailingZeros();
    return name
        + " is "
        + shown.toPlainString()
        + (pinned ? " and is pinned at " : " and must be ")
        + allowed;
  }
}
