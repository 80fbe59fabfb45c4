package dev.crossfoot.sheet.number;

import java.math.BigDecimal;

/**
 * A sum of printed numbers, each of which may have been rounded for print.
 *
 * @param sum their sum
 * @param size the sum of their sizes
 * @param count how many they are
 * @param decimals the most decimals that any shows
 */
public record PrintedSum(BigDecimal sum, BigDecimal size, int count, int decimals) {
  public static final PrintedSum NOTHING = new PrintedSum(BigDecimal.ZERO, BigDecimal.ZERO, 0, 0);

  public static PrintedSum of(BigDecimal value) {
    BigDecimal sane = value.signum() == 0 ? BigDecimal.ZERO : value;
    return new PrintedSum(sane, sane.abs(), 1, Math.min(1_000, Math.max(0, value.scale())));
  }

  public PrintedSum plus(PrintedSum other) {
    return new PrintedSum(
        sum.add(other.sum),
        size.add(other.size),
        count + other.count,
        Math.max(decimals, other.decimals));
  }

  /** Whether it is within the {@link Tolerance} of a total, which may show fewer decimals. */
  public boolean explains(BigDecimal total) {
    double digit = Math.pow(10, -decimals);
    double coarser = (Math.pow(10, -of(total).decimals) - digit) / 2;
    return gap(total)
        <= Tolerance.of(digit, count, total.doubleValue()) + coarser + size.doubleValue() * 1e-13;
  }

  /** How far a total is from it. */
  public double gap(BigDecimal total) {
    return of(total).sum.subtract(sum).abs().doubleValue();
  }

  /** The gap in words. */
  public String gapTo(BigDecimal total) {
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
