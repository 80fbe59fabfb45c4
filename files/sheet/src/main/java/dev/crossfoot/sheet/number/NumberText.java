package dev.crossfoot.sheet.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, taken apart.
 *
 * @param prefix a currency sign and its spacing, before the digits
 * @param digits the digits with their marks and any exponent
 * @param suffix a currency or per cent sign and its spacing, after the digits
 * @param minus how it is marked as negative; empty if it is not
 * @param minusFirst whether the minus comes before the prefix
 */
public record NumberText(
    String prefix, String digits, String suffix, String minus, boolean minusFirst) {
  private static final String PARENTHESES = "()";
  private static final String TRAILING = "trailing";
  private static final String SPACES = " \u00a0\u202f\u2009";
  private static final String GROUPERS = SPACES + "'’";

  /** Longer text is no number, which keeps the patterns' work bounded. */
  private static final int LONGEST = 1_000;

  /** Kept apart so that files of plain numbers never compile it. */
  private static final class Decorated {
    private static final String CURRENCY =
        "(?:[A-Z]{0,3}\\p{Sc}|kr\\.?|zł|Kč|Ft|Fr\\.?|lei|руб\\.?|грн\\.?|EUR|USD|GBP|CHF|JPY|SEK|NOK|DKK|PLN|CZK|HUF|RUB|UAH|BRL|CAD|AUD|INR|CNY)";
    static final Pattern PATTERN =
        Pattern.compile(
            ("([-+−–△▲]"
                 + " ?)?(C_*)?([-+−–]_*)?(\\()?([.,]?\\d(?:[\\d.,'’]|_(?=\\d))*+(?:[eE][-+]?\\d+)?)(\\))?(-)?(_*(?:C|%))?")
                .replace("_", "[" + SPACES + "]")
                .replace("(C", "(" + CURRENCY)
                .replace(":C|", ":" + CURRENCY + "|"));
  }

  /** Takes trimmed text apart; null if it is no number under either decimal mark. */
  public static @Nullable NumberText parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    boolean negative = text.charAt(0) == '-';
    String unsigned = negative ? text.substring(1) : text;
    if (isPlain(unsigned, '.')) {
      return new NumberText("", unsigned, "", negative ? "-" : "", true);
    }
    boolean enclosed = text.startsWith("(") && text.endsWith(")");
    Matcher parts =
        Decorated.PATTERN.matcher(enclosed ? text.substring(1, text.length() - 1).strip() : text);
    if (!parts.matches() || (parts.group(4) == null) != (parts.group(6) == null)) {
      return null;
    }
    List<String> signs = new ArrayList<>();
    Stream.of(parts.group(1), parts.group(3))
        .filter(Objects::nonNull)
        .forEach(sign -> signs.add(sign.substring(0, 1)));
    if (enclosed) {
      signs.add(PARENTHESES);
    }
    if (parts.group(4) != null) {
      signs.add(PARENTHESES);
    }
    if (parts.group(7) != null) {
      signs.add(TRAILING);
    }
    String minus = signs.isEmpty() || signs.get(0).equals("+") ? "" : signs.get(0);
    NumberText written =
        new NumberText(
            Objects.requireNonNullElse(parts.group(2), ""),
            parts.group(5),
            Objects.requireNonNullElse(parts.group(8), ""),
            minus,
            enclosed || parts.group(1) != null);
    // Such as £000 names a column's unit.
    boolean isUnit = written.digits.equals("000") && !(written.prefix + written.suffix).isEmpty();
    return !isUnit && signs.size() <= 1 && (written.fits('.') || written.fits(','))
        ? written
        : null;
  }

  /** Digits with at most one mark among them. */
  private static boolean isPlain(String text, char mark) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark) {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && text.length() > marks;
  }

  /** Whether it can be read with this decimal mark. */
  public boolean fits(char mark) {
    return bare(mark) != null;
  }

  /** Whether it has no dot or comma, and so reads alike under either mark. */
  public boolean isUnmarked() {
    return digits.indexOf('.') < 0 && digits.indexOf(',') < 0;
  }

  /** Its value with this decimal mark; null if that does not fit, or the exponent is absurd. */
  public @Nullable BigDecimal value(char mark) {
    String bare = bare(mark);
    try {
      return bare == null
          ? null
          : minus.isEmpty() ? new BigDecimal(bare) : new BigDecimal(bare).negate();
    } catch (NumberFormatException exponentOverflows) {
      return null;
    }
  }

  /** The character that marks its thousands, or 0. */
  public char grouper(char mark) {
    for (int i = 0; i < digits.length() && digits.charAt(i) != mark; i++) {
      char c = digits.charAt(i);
      if (c == '.' || c == ',' || (!Character.isDigit(c) && GROUPERS.indexOf(c) >= 0)) {
        return c;
      }
    }
    return 0;
  }

  /** The digits as Java reads them, if the thousands are marked regularly; else null. */
  private @Nullable String bare(char mark) {
    if (isPlain(digits, mark)) {
      return digits.replace(mark, '.');
    }
    int exponent = Math.max(digits.indexOf('e'), digits.indexOf('E'));
    String mantissa = exponent < 0 ? digits : digits.substring(0, exponent);
    int point = mantissa.indexOf(mark);
    String whole = point < 0 ? mantissa : mantissa.substring(0, point);
    char grouper = grouper(mark);
    if (grouper != 0 && !isGrouped(whole, grouper)) {
      return null;
    }
    String plain = whole.replace(String.valueOf(grouper), "") + mantissa.substring(whole.length());
    return isPlain(plain, mark)
        ? plain.replace(mark, '.') + digits.substring(mantissa.length())
        : null;
  }

  /** Groups of three, or India's groups of two before the last. */
  private static boolean isGrouped(String whole, char grouper) {
    int last = whole.lastIndexOf(grouper);
    int first = whole.indexOf(grouper);
    if (first < 1 || first > 3 || whole.charAt(0) == '0' || whole.length() - last != 4) {
      return false;
    }
    int stride = first == last ? 4 : whole.indexOf(grouper, first + 1) - first;
    for (int i = first; i <= last; i++) {
      if ((whole.charAt(i) == grouper) != ((i - first) % stride == 0)) {
        return false;
      }
    }
    return stride == 4
        ? (last - first) % 4 == 0
        : stride == 3 && first < 3 && (last - first) % 3 == 0;
  }

  /** Another value in this one's dress, with these marks; a grouper of 0 marks no thousands. */
  public String rewrite(BigDecimal value, char mark, char grouper) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".");
    if (point >= 0) {
      text.setCharAt(point, mark);
    }
    for (int at = (point < 0 ? text.length() : point) - 3; grouper != 0 && at > 0; at -= 3) {
      text.insert(at, grouper);
    }
    if (value.signum() >= 0) {
      return prefix + text + suffix;
    }
    return switch (minus) {
      case PARENTHESES ->
          minusFirst ? "(" + prefix + text + suffix + ")" : prefix + "(" + text + ")" + suffix;
      case TRAILING -> prefix + text + "-" + suffix;
      case "" -> "-" + prefix + text + suffix;
      default -> (minusFirst ? minus + prefix : prefix + minus) + text + suffix;
    };
  }
}
