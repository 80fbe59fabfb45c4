package dev.crossfoot.sheet.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes lengths of time such as 1:05 or -12:30:15, as seconds. */
public final class DurationText {
  /** The seconds of a day, which is the unit of a workbook's times. */
  public static final BigDecimal DAY = BigDecimal.valueOf(86_400);

  private static final Pattern FORM =
      Pattern.compile("([-−]?)(\\d{1,12}):([0-5]\\d)(?::([0-5]\\d))?");

  private DurationText() {}

  /** The seconds in a trimmed text; null if it is no duration. */
  public static @Nullable BigDecimal parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    long seconds =
        3_600 * Long.parseLong(parts.group(2))
            + 60 * Long.parseLong(parts.group(3))
            + (parts.group(4) == null ? 0 : Long.parseLong(parts.group(4)));
    return BigDecimal.valueOf(parts.group(1).isEmpty() ? seconds : -seconds);
  }

  /**
   * Some seconds in the form of another duration: with its leading zero, and with seconds if it has
   * them or they are needed.
   */
  public static String write(BigDecimal seconds, String like) {
    Matcher form = FORM.matcher(like);
    boolean known = form.matches();
    long size = seconds.abs().setScale(0, RoundingMode.HALF_UP).longValue();
    return (seconds.signum() >= 0 ? "" : known && !form.group(1).isEmpty() ? form.group(1) : "-")
        + String.format(
            Locale.ROOT,
            known && form.group(2).matches("0\\d") ? "%02d:%02d" : "%d:%02d",
            size / 3_600,
            size / 60 % 60)
        + (size % 60 != 0 || (known && form.group(4) != null)
            ? String.format(Locale.ROOT, ":%02d", size % 60)
            : "");
  }
}
