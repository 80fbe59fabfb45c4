package dev.crossfoot.sheet.grid;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.number.DurationText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How every amount of a sheet gets to its rounded value, for a formula to do the same.
 *
 * @param multiplier what it is multiplied by
 * @param divisor what it is divided by
 * @param base what it then becomes a multiple of
 * @param units how many of the base's units make one of a workbook's: 1, or for durations the
 *     minutes or seconds of a day
 */
public record Conversion(
    BigDecimal multiplier, BigDecimal divisor, BigDecimal base, BigDecimal units) {
  /** The conversion that some rules ask for. */
  public static Conversion of(Rules rules) {
    BigDecimal base = rules.base().orElse(BigDecimal.ONE);
    BigDecimal unit =
        BigDecimal.valueOf(rules.isInSeconds() && base.longValue() % 60 == 0 ? 60 : 1);
    return new Conversion(
        rules.multiplier(),
        rules.divisor(),
        rules.isInSeconds() ? base.divideToIntegralValue(unit) : base,
        rules.isInSeconds() ? DurationText.DAY.divideToIntegralValue(unit) : BigDecimal.ONE);
  }

  /** Whether the rounded values are in another unit. */
  public boolean changesUnit() {
    return multiplier.compareTo(divisor) != 0;
  }

  /** The same for values that are in the new unit already. */
  public Conversion inNewUnit() {
    return new Conversion(BigDecimal.ONE, BigDecimal.ONE, base, units);
  }

  /** One step of the rounding, as a workbook's formulas see it before the conversion. */
  public double step() {
    return base.multiply(divisor)
        .divide(multiplier.multiply(units), MathContext.DECIMAL64)
        .doubleValue();
  }

  /** A workbook's number in whole steps, once it is converted. */
  public BigDecimal steps(BigDecimal value, RoundingMode mode) {
    return value.multiply(multiplier).multiply(units).divide(divisor.multiply(base), 0, mode);
  }
}
