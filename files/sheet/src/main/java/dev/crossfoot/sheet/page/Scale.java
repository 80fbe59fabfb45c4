package dev.crossfoot.sheet.page;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.plan.Plan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Converts a table's values as its rules do, and writes them short. */
final class Scale {
  /** How many more decimals than the base has an exact value is shown with. */
  private static final int MORE_DECIMALS = 4;

  final BigDecimal base;
  private final Rules rules;
  private final List<BigDecimal> unrounded;

  Scale(Plan plan) {
    rules = plan.rules();
    unrounded = Crossfoot.unrounded(plan.table(), rules);
    base = rules.base().orElse(BigDecimal.ONE);
  }

  /** A cell's value in the unit of the rounded ones. */
  BigDecimal exact(int cell) {
    return unrounded.get(cell);
  }

  /** A printed value in the unit of the rounded ones. */
  BigDecimal exact(BigDecimal value) {
    return rules.inSteps(value).multiply(base);
  }

  /** The multiple of the base that is nearest to a cell. */
  BigDecimal nearest(int cell) {
    return exact(cell).divide(base, 0, RoundingMode.HALF_UP).multiply(base);
  }

  /** How many steps a rounded value lies above the exact one. */
  double deviation(BigDecimal exact, BigDecimal rounded) {
    return rounded.subtract(exact).doubleValue() / base.doubleValue();
  }

  boolean isFar(BigDecimal exact, BigDecimal rounded) {
    return rounded.subtract(exact).abs().multiply(BigDecimal.valueOf(2)).compareTo(base) > 0;
  }

  /** An exact value, with dots where digits are left out. */
  String shortened(BigDecimal exact, Function<BigDecimal, String> written) {
    // A sum of quotients may lack its last digits.
    BigDecimal whole = exact.round(new MathContext(30));
    BigDecimal cut =
        whole
            .setScale(Math.max(0, base.scale()) + MORE_DECIMALS, RoundingMode.DOWN)
            .stripTrailingZeros();
    return written.apply(
            cut.setScale(
                Math.max(Math.max(0, base.scale()), cut.scale()), RoundingMode.UNNECESSARY))
        + (cut.compareTo(whole) == 0 ? "" : "…");
  }

  /** A number of steps, to the digits that a reader takes in. */
  static String steps(double steps) {
    BigDecimal value = BigDecimal.valueOf(steps);
    value =
        (Math.abs(steps) < 1
                ? value.round(new MathContext(3)).setScale(6, RoundingMode.HALF_UP)
                : value.setScale(2, RoundingMode.HALF_UP))
            .stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  static String signed(double steps) {
    return (steps < 0 ? "−" : "+") + steps(Math.abs(steps));
  }
}
