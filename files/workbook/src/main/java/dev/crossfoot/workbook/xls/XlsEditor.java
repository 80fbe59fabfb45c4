package dev.crossfoot.workbook.xls;

import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.workbook.cells.FormulaEdit;
import dev.crossfoot.workbook.cells.NewSheet;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;

/** Puts values into an .xls workbook. */
public final class XlsEditor {
  private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL97;

  private final HSSFWorkbook workbook;
  private final Map<Short, CellStyle> shadedStyles = new HashMap<>();

  XlsEditor(HSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  /** Writes a new file of one sheet. Labels are stored as text, whatever they look like. */
  public static void writeNew(NewSheet rows, OutputStream out) throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      XlsEditor editor = new XlsEditor(workbook);
      HSSFSheet sheet = workbook.createSheet(NewSheet.NAME);
      int[] widths = rows.widths(LIMITS.getMaxColumns());
      IntStream.range(0, widths.length)
          .forEach(column -> sheet.setColumnWidth(column, 256 * widths[column]));
      rows.writeTo(
          LIMITS.getMaxRows(),
          LIMITS.getMaxColumns(),
          (row, fields) -> {
            for (int column = 0; column < fields.size(); column++) {
              put(cell(sheet, row, column), Value.of(fields.get(column)));
              if (fields.get(column).role() == Field.Role.FAR) {
                editor.shade(cell(sheet, row, column));
              }
            }
          });
      workbook.write(out);
    }
  }

  void apply(SheetChanges changes, SheetCells cells, HSSFSheet sheet, boolean movesRows) {
    changes.newFields.forEach(
        (row, values) -> {
          for (int added = 0; added < values.size(); added++) {
            Cell cell = cell(sheet, row, changes.lastColumn + 1 + added);
            cell.setCellStyle(cell(sheet, row, changes.lastColumn).getCellStyle());
            put(cell, values.get(added));
          }
        });
    changes.formulas.forEach(
        (index, edit) -> edit(cell(sheet, cells.row(index), cells.column(index)), edit));
    if (!changes.newRows.isEmpty()) {
      addRows(changes, sheet, movesRows);
    }
    for (int index = 0; index < cells.size(); index++) {
      Value value = changes.values[index];
      if (value == null) {
        continue;
      }
      int row = cells.row(index);
      Cell cell =
          cell(
              sheet,
              movesRows && row > changes.lastRow ? row + changes.newRows.size() : row,
              cells.column(index));
      if (changes.losesFormula.get(index)) {
        // This empties all cells of the array, each of which has its value among the changes.
        if (cell.isPartOfArrayFormulaGroup()) {
          sheet.removeArrayFormula(cell);
        }
        cell.setBlank();
      }
      put(cell, value);
      if (changes.shaded.get(index)) {
        shade(cell);
      }
    }
  }

  /** An array's cells are emptied, and each has its value among the changes. */
  private static void edit(Cell cell, FormulaEdit edit) {
    String formula = edit.apply(cell.getCellFormula(), FormulaEdit.Notation.EXCEL);
    if (cell.isPartOfArrayFormulaGroup()) {
      CellRangeAddress range = cell.getArrayFormulaRange();
      cell.getSheet().removeArrayFormula(cell);
      cell.getSheet().setArrayFormula(formula, range);
    } else {
      cell.setCellFormula(formula);
    }
  }

  private static void addRows(SheetChanges changes, HSSFSheet sheet, boolean movesRows) {
    int count = changes.newRows.size();
    // Empty rows at the very end of the sheet make room for the new ones.
    while (movesRows && sheet.getLastRowNum() + count > LIMITS.getLastRowIndex()) {
      sheet.removeRow(sheet.getRow(sheet.getLastRowNum()));
    }
    if (movesRows && changes.lastRow < sheet.getLastRowNum()) {
      sheet.shiftRows(changes.lastRow + 1, sheet.getLastRowNum(), count);
    }
    for (int added = 0; added < count; added++) {
      List<Value> values = changes.newRows.get(added);
      for (int column = 0; column < values.size(); column++) {
        if (values.get(column).type() != Value.Type.NONE) {
          Cell cell = cell(sheet, changes.lastRow + 1 + added, column);
          cell.setCellStyle(cell(sheet, changes.lastRow, column).getCellStyle());
          put(cell, values.get(column));
        }
      }
    }
  }

  private static Cell cell(HSSFSheet sheet, int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  /** In a cell that has a formula, this sets its stored result. */
  private static void put(Cell cell, Value value) {
    switch (value.type()) {
      case NUMBER, DATE -> cell.setCellValue(value.number().doubleValue());
      case TEXT -> cell.setCellValue(value.text());
      case BOOLEAN -> cell.setCellValue(value.number().signum() != 0);
      case ERROR -> cell.setCellErrorValue(FormulaError.forString(value.text()).getCode());
      case NONE -> cell.setBlank();
    }
  }

  private void shade(Cell cell) {
    cell.setCellStyle(
        shadedStyles.computeIfAbsent(
            cell.getCellStyle().getIndex(),
            any -> {
              CellStyle style = workbook.createCellStyle();
              style.cloneStyleFrom(cell.getCellStyle());
              style.setFillForegroundColor(IndexedColors.LIGHT_YELLOW.getIndex());
              style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
              return style;
            }));
  }
}
