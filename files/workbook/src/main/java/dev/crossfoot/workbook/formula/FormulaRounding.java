package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.workbook.cells.FormulaEdit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rounding that is put round a formula, as in {@code ROUND(B2*C2,-3)} or {@code
 * ROUNDUP((B2+C2)/1000/5,0)*5}. It takes the place of a finer one that is there already.
 *
 * @param direction which way it rounds
 * @param conversion what it multiplies and divides by first, and its base
 * @param finest the coarsest step, in the formula's unit, of a rounding that it replaces
 * @param differences the steps that are added afterwards, by the rows and columns that the formula
 *     fills
 */
public record FormulaRounding(
    Direction direction, Conversion conversion, double finest, List<List<BigDecimal>> differences)
    implements FormulaEdit {
  private static final String NUMBER = "\\d+(?:\\.\\d+)?";
  private static final Pattern ROUNDED =
      Pattern.compile(
          "(?i)ROUND(?:UP|DOWN)?\\((?<arguments>x*)\\)(?:\\*(?<base>N)(?:/(?<units>N))?)?(?<added>[-+](?:N|\\{x*\\})(?:/N)?)?"
              .replace("N)", NUMBER + ")")
              .replace("N|", NUMBER + "|"));

  /** The functions for rounding that all spreadsheets have. */
  public enum Direction {
    ROUND(RoundingMode.HALF_UP),
    ROUNDUP(RoundingMode.UP),
    ROUNDDOWN(RoundingMode.DOWN);

    private final RoundingMode mode;

    Direction(RoundingMode mode) {
      this.mode = mode;
    }

    /** The steps that it makes of a result; null if floating point could tip that either way. */
    public @Nullable BigDecimal of(Calculation.Result result, Conversion conversion) {
      BigDecimal noise = BigDecimal.valueOf(100 * result.noise());
      BigDecimal low = conversion.steps(result.value().subtract(noise), mode);
      return low.compareTo(conversion.steps(result.value().add(noise), mode)) == 0 ? low : null;
    }
  }

  /**
   * A formula without the rounding that is its last step, if that is no coarser than this. What it
   * adds afterwards stays.
   */
  public static String unrounded(String formula, Notation notation, double finest) {
    Matcher whole = ROUNDED.matcher(FormulaText.outline(formula));
    String arguments =
        whole.matches() ? formula.substring(whole.start("arguments"), whole.end("arguments")) : "";
    int last = FormulaText.outline(arguments).lastIndexOf(notation.separator);
    String decimals = arguments.substring(last + 1).strip();
    if (last < 0 || !decimals.matches("-?\\d{1,2}")) {
      return formula;
    }
    String inner = arguments.substring(0, last);
    String base = whole.group("base");
    String units = whole.group("units");
    String scaling = (units == null ? "" : "*" + units) + "/" + base;
    if (base != null && !(inner.endsWith(scaling) && FormulaText.asFactor(inner).equals(inner))) {
      return formula;
    }
    if (Math.pow(10, -Integer.parseInt(decimals))
            * (base == null ? 1 : Double.parseDouble(base))
            / (units == null ? 1 : Double.parseDouble(units))
        > finest * 1.000001) {
      return formula;
    }
    inner =
        base == null
            ? inner
            : FormulaText.bare(inner.substring(0, inner.length() - scaling.length()));
    return whole.group("added") == null
        ? inner
        : FormulaText.asFactor(inner) + formula.substring(whole.start("added"));
  }

  /** Whether it adds anything after rounding. */
  public boolean isAdjusted() {
    return differences.stream()
        .flatMap(List::stream)
        .anyMatch(difference -> difference.signum() != 0);
  }

  @Override
  public String apply(String formula, Notation notation) {
    BigDecimal base = conversion.base().stripTrailingZeros();
    String perUnit = operation("/", conversion.units());
    boolean isPowerOfTen = base.unscaledValue().equals(BigInteger.ONE) && perUnit.isEmpty();
    String scaling =
        operation("*", conversion.multiplier())
            + operation("/", conversion.divisor())
            + (isPowerOfTen ? "" : operation("*", conversion.units()) + "/" + plain(base));
    String inner = unrounded(formula.strip(), notation, finest);
    return direction
        + "("
        + (scaling.isEmpty() ? inner : FormulaText.asFactor(inner) + scaling)
        + notation.separator
        + (isPowerOfTen ? base.scale() + ")" : "0)*" + plain(base) + perUnit)
        + (isAdjusted() ? added(notation) + perUnit : "");
  }

  private static String operation(String sign, BigDecimal number) {
    return number.compareTo(BigDecimal.ONE) == 0 ? "" : sign + plain(number);
  }

  private String added(Notation notation) {

    BigDecimal first = differences.get(0).get(0);
    if (differences.size() == 1 && differences.get(0).size() == 1) {
      return (first.signum() > 0 ? "+" : "") + plain(first.multiply(conversion.base()));
    }
    return differences.stream()
        .map(
            row ->
                row.stream()
                    .map(steps -> plain(steps.multiply(conversion.base())))
                    .collect(Collectors.joining(String.valueOf(notation.separator))))
        .collect(Collectors.joining(String.valueOf(notation.rowSeparator), "+{", "}"));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
