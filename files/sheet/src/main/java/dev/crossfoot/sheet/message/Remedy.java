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
    /** The decimal mark. */
    DECIMAL,
    /** The character between fields. */
    DELIMITER,
    /** The text's encoding. */
    ENCODING,
    /** A file that lists the amounts and sums. */
    GUIDE,
    /** A file with the tree of a column's codes. */
    HIERARCHY,
    /** The groupings whose sums are kept. */
    KEEP_SUMS,
    /** The columns that hold labels. */
    KEYS,
    /** Whether there is one column of values or several. */
    LAYOUT,
    /** Another text that stands for a missing value. */
    MISSING,
    /** Columns that are levels of one dimension. */
    NEST,
    /** A file of published cells and sums. */
    PINS,
    /** The part of the sheet that holds the table. */
    RANGE,
    /** The column by which each row is multiplied. */
    RATE_COLUMN,
    /** Replacing totals that do not match their cells. */
    RECOMPUTE_TOTALS,
    /** Accepting a table that moves some sums. */
    RELAX,
    /** A workbook's sheet. */
    SHEET,
    /** Whether every margin is kept, or the sums that the sheet shows. */
    SUMS,
    /** Writing a plain tidy file. */
    TIDY,
    /** Another label that marks totals. */
    TOTAL_LABEL,
    /** Writing every sum too. */
    TOTALS,
    /** A column that holds values. */
    VALUE,
    /** The column by which each cell's error is multiplied. */
    WEIGHT_COLUMN,
    /** The base of the rules, to whose multiples the amounts are rounded. */
    BASE,
    /** The column by which each row is divided. */
    DIVISOR_COLUMN,
    /** The columns that split a table into groups. */
    EACH,
    /** The total that a table is scaled to. */
    SCALE_TO,
    /** A file of totals that the cells are fitted to. */
    FIT,
    /** An area or a label whose numbers are amounts. */
    AMOUNTS,
    /** An area or a label whose numbers stay as they are. */
    LEAVE,
    /** The least that a cell may be rounded to. */
    AT_LEAST,
    /** The most that a cell may be rounded to. */
    AT_MOST;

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
