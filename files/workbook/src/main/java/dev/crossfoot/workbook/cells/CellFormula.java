package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.grid.Area;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A formula in Excel's notation, without its equals sign. The cells that share one formula have the
 * same instance.
 *
 * @param text as it reads in the cell where it is written; empty if the file does not say
 * @param row that cell's row
 * @param column that cell's column
 * @param array the cells that it fills as an array formula, if it is one
 */
public record CellFormula(String text, int row, int column, @Nullable Area array) {
  /** Whether it calls SUBTOTAL, so that another SUBTOTAL skips its cell. */
  public boolean isSubtotal() {
    return text.toUpperCase(Locale.ROOT).contains("SUBTOTAL(");
  }

  /** The cells that it fills if it stands in this one. */
  public Area filledFrom(int ownRow, int ownColumn) {
    return array != null ? array : new Area(ownRow, ownRow + 1, ownColumn, ownColumn + 1);
  }
}
