package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.message.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A workbook's file. Its sheets are known by their number, from 0. */
public interface Book {
  /** A sheet's name, and whether it is shown. */
  record Tab(String name, boolean visible) {}

  /** A defined name with its formula, for one sheet or (with -1) for all. */
  record Name(String name, int sheet, String formula) {}

  /**
   * A table that formulas refer to by its name and its columns' names. Its labels are the columns
   * that have a text in its row of totals.
   */
  record NamedTable(
      String name,
      int sheet,
      Area area,
      int headerRows,
      int totalRows,
      List<String> columns,
      List<Integer> labels) {}

  /** The sheets, in order. */
  List<Tab> tabs();

  /** A sheet's cells, which are read when they are first asked for. */
  SheetCells cells(int sheet);

  /** The format of a style. */
  CellFormat format(int style);

  /** The defined names. */
  List<Name> names();

  /** The tables. */
  default List<NamedTable> tables() {
    return List.of();
  }

  /** Whether the serial numbers of dates count from 1904. */
  default boolean startsIn1904() {
    return false;
  }

  /** Whether the file asks to be recalculated when it is opened. */
  default boolean asksForRecalculation() {
    return false;
  }

  /** The most characters that a formula can have. */
  default int longestFormula() {
    return 8_000;
  }

  /**
   * The places besides its cells where the file keeps figures that are not changed, each in a few
   * words.
   */
  List<String> copiesOfFigures();

  /** The most rows that a sheet can have. */
  default int mostRows() {
    return SheetCells.MOST_ROWS;
  }

  /** The most columns that a sheet can have. */
  default int mostColumns() {
    return SheetCells.MOST_COLUMNS;
  }

  /**
   * Whether new rows push those below them down, and all that refers to those follows. If not, they
   * need empty rows.
   */
  boolean canMoveRows();

  /** The extension that files of its kind have, with the dot. */
  String extension();

  /**
   * Writes the file again with these changes, as the kind that an extension names, and returns
   * notes for the user.
   */
  List<Message> write(BookChanges changes, String extension, OutputStream out) throws IOException;
}
