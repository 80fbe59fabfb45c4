package dev.crossfoot.workbook.cells;

/** A change to a formula's text. */
public interface FormulaEdit {
  /** The signs by which the notations of formulas differ. */
  enum Notation {
    EXCEL(',', ';'),
    OPEN_DOCUMENT(';', '|');

    /** Between a function's arguments, and between the columns of a constant array. */
    public final char separator;

    /** Between the rows of a constant array. */
    public final char rowSeparator;

    Notation(char separator, char rowSeparator) {
      this.separator = separator;
      this.rowSeparator = rowSeparator;
    }
  }

  /** The changed formula. Both are without their equals sign. */
  String apply(String formula, Notation notation);
}
