package dev.crossfoot.sheet.grid;

/**
 * A field of a workbook that may look like a number, and is not read as one.
 *
 * @param row its row
 * @param column its column
 * @param reason why not
 */
public record Unread(int row, int column, Reason reason) {
  /** Why a field is not read as a number. */
  public enum Reason {
    /** It heads a column of a named table, whose definition has the same text. */
    TABLE_HEADER,
    /** It is a text in a named table's row of totals, which the definition has too. */
    TABLE_LABEL,
    /** It is a formula whose result is neither stored nor sure to be worked out rightly. */
    UNKNOWN_RESULT
  }
}
