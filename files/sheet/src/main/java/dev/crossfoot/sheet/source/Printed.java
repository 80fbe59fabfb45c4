package dev.crossfoot.sheet.source;

import java.math.BigDecimal;

/**
 * A sum of printed numbers, each of which may have been rounded for print.
 *
 * @param sum their sum
 * @param size the sum of their sizes
 * @param count how many they are
 * @param decimals the most decimals that any shows
 */
record Printed(BigDecimal sum, BigDecimal size, int count, int decimals) {
  static final Printed NOTHING = new Printed(BigDecimal.ZERO, BigDecimal.ZERO, 0, 0);

  static Printed of(BigDecimal value) {
    BigDecimal sane = value.signum() == 0 ? BigDecimal.ZERO : value;
    return new Printed(sane, sane.abs(), 1, Math.min(1_000, Math.max(0, value.scale())));
  }

  Printed plus(Printed other) {
    return new Printed(
        sum.add(other.sum),
        size.add(other.size),
        count + other.count,
        Math.max(decimals, other.decimals));
  }

  /**
   * Whether half a last digit on each number and on the total, and float noise, explain the gap.
   */
  boolean explains(BigDecimal total) {
    BigDecimal slack =
        BigDecimal.valueOf(5L * count, decimals + 1)
            .add(BigDecimal.valueOf(5, of(total).decimals + 1))
            .add(size.movePointLeft(13));
    return of(total).sum.subtract(sum).abs().compareTo(slack) <= 0;
  }

  /** The gap in words. */
  String gapTo(BigDecimal total) {
    BigDecimal gap = of(total).sum.subtract(sum);
    return "%s is %s %s the sum of its %d cells, %s"
        .formatted(
            total.toPlainString(),
            gap.abs().toPlainString(),
            gap.signum() > 0 ? "above" : "below",
            count,
            sum.toPlainString());
  }
}
