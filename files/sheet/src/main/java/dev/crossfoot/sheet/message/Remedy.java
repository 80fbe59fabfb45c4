package dev.crossfoot.sheet.message;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An option that a message tells the user to give, change or leave out.
 *
 * @param option which one
 * @param value the value to give it; empty if the message names none
 */
public record Remedy(Option option, String value) {
  /** The options for reading and writing a sheet. Later releases may add more. */
  public enum Option {
    DECIMAL,
    DELIMITER,
    ENCODING,
    GUIDE,
    HIERARCHY,
    KEEP_SUMS,
    KEYS,
    LAYOUT,
    MISSING,
    NEST,
    PINS,
    RANGE,
    RATE_COLUMN,
    RECOMPUTE_TOTALS,
    RELAX,
    SHEET,
    SUMS,
    TIDY,
    TOTAL_LABEL,
    TOTALS,
    VALUE,
    WEIGHT_COLUMN;

    /**
     * This option with a value.
     *
     * @param value the value to give it
     * @return the remedy
     */
    public Remedy with(String value) {
      return new Remedy(this, value);
    }
  }

  /** The remedy as a Java program would write it, such as {@code totalLabel(none)}. */
  @Override
  public String toString() {
    String name =
        Pattern.compile("_(.)")
            .matcher(option.name().toLowerCase(Locale.ROOT))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    return name + "(" + value + ")";
  }
}
