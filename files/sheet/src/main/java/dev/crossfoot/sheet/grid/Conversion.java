package dev.crossfoot.sheet.grid;

import dev.crossfoot.Rules;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How every amount of a sheet gets to its rounded value, for a formula to do the same.
 *
 * @param multiplier what it is multiplied by
 * @param divisor what it is divided by
 * @param base what it then becomes a multiple of
 */
public record Conversion(BigDecimal multiplier, BigDecimal divisor, BigDecimal base) {
  /** That of some rules. */
  public static Conversion of(Rules rules) {
    return new Conversion(rules.multiplier(), rules.divisor(), rules.base().orElse(BigDecimal.ONE));
  }

  /** Whether the rounded values are in another unit. */
  public boolean changesUnit() {
    return multiplier.compareTo(divisor) != 0;
  }

  /** The same for values that are in the new unit already. */
  public Conversion inNewUnit() {
    return new Conversion(BigDecimal.ONE, BigDecimal.ONE, base);
  }

  /** One step of the rounding, in the old unit. */
  public double step() {
    return base.multiply(divisor).divide(multiplier, MathContext.DECIMAL64).doubleValue();
  }
}
