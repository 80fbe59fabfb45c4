package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.grid.Style;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's formatting does to its number, and says about its meaning.
 *
 * @param style what the search for sums looks at
 * @param shows what kind of thing a number is shown as
 * @param leastDigits to how many digits a whole number is filled up with zeros, as a code is
 * @param lastDigit what the last digit that is shown is worth; null if all digits are shown
 */
public record CellFormat(
    Style style, Shows shows, int leastDigits, @Nullable BigDecimal lastDigit) {
  /** The format of a cell that has none. */
  public static final CellFormat GENERAL = new CellFormat(Style.PLAIN, Shows.NUMBER, 1, null);

  private static final Pattern DIGITS =
      Pattern.compile("[#0?][#0?,]*?(?:\\.([#0?]*))?(,*)(?![#0?,.])");

  /** A currency sign. "[$-409]" only names a language. */
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}(?!-\\w+])");

  private static final String ELAPSED = "(?i).*\\[(h+|m+|s+)\\].*";

  /** What a number is shown as. */
  public enum Shows {
    NUMBER,
    DATE,
    LENGTH_OF_TIME
  }

  /**
   * Reads one of Excel's number formats.
   *
   * @param id its number, by which the built-in formats are known
   * @param code such as {@code #,##0.00}
   * @param bold whether the font is bold
   * @param indent the indent, in Excel's steps
   */
  public static CellFormat of(int id, String code, boolean bold, int indent) {
    String bare = code.replaceAll("\"[^\"]*\"|[_*\\\\].|\\[[^\\]]*\\]", "").split(";", -1)[0];
    Style style =
        new Style(
            bold,
            2 * indent,
            code.replaceAll("[_*].", "").contains("%"),
            bare.contains("%"),
            CURRENCY.matcher(code).find());
    // East Asian versions of Excel have dates among their built-in formats here.
    boolean eastAsianDate =
        code.startsWith("reserved") && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    if (eastAsianDate
        || DateUtil.isInternalDateFormat(id)
        || hasDatePart(bare)
        || code.matches(ELAPSED)) {
      return new CellFormat(
          style,
          code.matches(ELAPSED) || bare.matches("(?i)(?!.*([yd]|am/pm|a/p)).*(h.*:|:.*s).*")
              ? Shows.LENGTH_OF_TIME
              : Shows.DATE,
          1,
          null);
    }
    Matcher digits = DIGITS.matcher(bare);
    boolean fixed = !bare.matches("(?is).*(general|reserved|e[-+]|/).*") && digits.find();
    return new CellFormat(
        style,
        Shows.NUMBER,
        code.matches("00+") ? code.length() : 1,
        fixed
            ? BigDecimal.ONE.scaleByPowerOfTen(
                3 * digits.group(2).length()
                    - Objects.requireNonNullElse(digits.group(1), "").length()
                    - (bare.contains("%") ? 2 : 0))
            : null);
  }

  /**
   * Whether a format without its literal text shows a year, an era, a month, a day or a time.
   * Letters beside a number's digits are a unit that was not quoted.
   */
  private static boolean hasDatePart(String bare) {
    String parts =
        bare.toLowerCase(Locale.ROOT)
            .replaceAll("general|standard|reserved|g/\\S+|(?<=s)[.,]0+", "");
    return parts.matches("[^#0?]*([ymdhsegb]|aaa)[^#0?]*")
        && !bare.matches("(?i)general.*|reserved.*");
  }

  /** Whether every digit of this number is shown. */
  public boolean showsAllOf(BigDecimal number) {
    return lastDigit == null
        || number.signum() == 0
        || number.stripTrailingZeros().scale() <= lastDigit.scale();
  }
}
