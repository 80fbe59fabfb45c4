package dev.crossfoot.sheet.number;

import java.util.Set;
import java.util.regex.Pattern;

/** What a field holds, before the decimal mark is known. */
public enum FieldKind {
  EMPTY,
  /** A mark for a missing value, such as {@code NA}. */
  MARK,
  NUMBER,
  TEXT;

  private static final Set<String> MARKS =
      Set.of(
          ".", "..", "...", "…", "-", "–", "—", "−", ":", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN",
          "nan", "NULL", "null", "n.a.", "N.A.", "n.d.", "k.A.", "(NA)", "----");

  /** Eurostat follows its colon with flags. */
  private static final Pattern FLAGGED = Pattern.compile(": ?[a-z]{1,3}");

  /** Classifies trimmed text. */
  public static FieldKind of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (hasDigit(text) && NumberText.parse(text) != null) {
      return NUMBER;
    }
    return MARKS.contains(text) || (text.charAt(0) == ':' && FLAGGED.matcher(text).matches())
        ? MARK
        : TEXT;
  }

  private static boolean hasDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether text that stands in place of a number is short enough to be a mark for a withheld one.
   */
  public static boolean isShortMark(String text) {
    return !text.isEmpty()
        && text.codePointCount(0, text.length()) <= 3
        && !Character.isDigit(text.charAt(0));
  }
}
