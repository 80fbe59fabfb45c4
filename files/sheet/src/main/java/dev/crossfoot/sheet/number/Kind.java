package dev.crossfoot.sheet.number;

import java.util.Set;
import java.util.regex.Pattern;

/** What a field holds, before the decimal mark is known. */
public enum Kind {
  EMPTY,
  /** A mark for a missing value, such as {@code NA}. */
  MARK,
  NUMBER,
  TEXT;

  private static final Set<String> MARKS =
      Set.of(
          ".", "..", "...", "…", "-", "–", "—", "−", ":", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN",
          "nan", "NULL", "null");

  /** Eurostat follows its colon with flags. */
  private static final Pattern FLAGGED = Pattern.compile(": ?[a-z]{1,3}");

  /** Classifies trimmed text. */
  public static Kind of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (NumberText.parse(text) != null) {
      return NUMBER;
    }
    return MARKS.contains(text) || (text.charAt(0) == ':' && FLAGGED.matcher(text).matches())
        ? MARK
        : TEXT;
  }

  /** Whether the field stands for a missing value. */
  public boolean isMissing() {
    return this == EMPTY || this == MARK;
  }
}
