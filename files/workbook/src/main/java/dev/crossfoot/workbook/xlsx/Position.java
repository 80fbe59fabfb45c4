package dev.crossfoot.workbook.xlsx;

import dev.crossfoot.workbook.formula.References;
import dev.crossfoot.workbook.xml.XmlElement;

/**
 * Keeps track of where a pass over a sheet is. A row or a cell that has no address follows the one
 * before.
 */
final class Position {
  int row = -1;
  int column = -1;

  /** Whether an element's children are taken one by one: those of the sheet, and its rows. */
  static boolean isEntered(XmlElement start) {
    return start.is("worksheet") || start.is("sheetData");
  }

  void enterRow(XmlElement element) {
    row = element.get("r", row + 2) - 1;
    column = -1;
  }

  void enterCell(XmlElement element) {
    String address = element.get("r");
    column = address.isEmpty() ? column + 1 : References.column(address);
  }
}
