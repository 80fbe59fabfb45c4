package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.formula.Calculation;
import dev.crossfoot.workbook.formula.FormulaReader;
import dev.crossfoot.workbook.formula.Links;

/**
 * A workbook that is being read, with what its sheets share.
 *
 * @param file its name
 * @param book its content
 * @param values what its cells come to
 * @param formulas what its formulas do within a sheet
 * @param links what they do across sheets
 */
record OpenBook(String file, Book book, Calculation values, FormulaReader formulas, Links links) {
  static OpenBook of(String file, Book book) {
    Calculation values = new Calculation(book);
    return new OpenBook(file, book, values, new FormulaReader(values), new Links(values));
  }

  /** A sheet's name in messages. */
  String nameOf(int sheet) {
    return file + ", sheet '" + book.tabs().get(sheet).name() + "'";
  }

  Place place(int sheet, int row, int column) {
    return new Place(nameOf(sheet), row + 1, column + 1, "cell " + Addresses.of(row, column));
  }

  /** The place of the cell with an index. */
  Place place(int sheet, int index) {
    return place(sheet, book.cells(sheet).row(index), book.cells(sheet).column(index));
  }
}
