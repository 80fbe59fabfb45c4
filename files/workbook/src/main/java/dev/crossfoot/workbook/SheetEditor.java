package dev.crossfoot.workbook;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;

/** Puts fields into a sheet, leaving its formatting and its totals' formulas as they are. */
final class SheetEditor {
  private final Sheet sheet;
  private final Map<Short, CellStyle> marked = new HashMap<>();
  private int formulasReplaced;

  SheetEditor(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Returns notes for the user. */
  List<Message> apply(Grid grid, Edits edits) {
    Map<Cell, Field> live = new LinkedHashMap<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.width(row); column++) {
        Field field = edits.replacement(row, column);
        if (field != null && field.number() != null) {
          Cell cell = cell(row, column);
          if (cell.getCellType() == CellType.FORMULA && mayStayLive(grid, edits, cell, field)) {
            live.put(cell, field);
          } else {
            put(cell, field);
          }
        }
      }
      addColumns(grid, row, edits);
    }
    keepLive(live);
    addRows(edits);
    recalculate();
    List<Message> notes = new ArrayList<>();
    if (!marked.isEmpty()) {
      notes.add(Message.of("Cells that went the far way to keep the sums are shaded yellow."));
    }
    if (formulasReplaced > 0) {
      notes.add(
          Message.of(
              formulasReplaced
                  + " formulas that would not give the rounded value are now numbers."));
    }
    return notes;
  }

  /**
   * A sum stays if its rounded terms give its rounded value, and any other formula only if it is a
   * total.
   */
  private static boolean mayStayLive(Grid grid, Edits edits, Cell cell, Field field) {
    Formula formula = requireNonNull(grid.formula(cell.getRowIndex(), cell.getColumnIndex()));
    if (formula.kind() != Formula.Kind.SUM) {
      return field.role() == Field.Role.TOTAL;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (Formula.Term term : formula.terms()) {
      Field changed = edits.replacement(term.row(), term.column());
      BigDecimal value =
          changed != null ? changed.number() : grid.number(term.row(), term.column());
      sum = value == null ? sum : sum.add(term.sign() < 0 ? value.negate() : value);
    }
    return sum.compareTo(requireNonNull(field.number())) == 0;
  }

  private Cell cell(int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  /** Text is always stored as text, so a label is never run as a formula. */
  void put(Cell cell, Field field) {
    if (cell.getCellType() == CellType.FORMULA) {
      if (cell.isPartOfArrayFormulaGroup()) {
        sheet.removeArrayFormula(cell);
      }
      formulasReplaced++;
    }
    cell.setBlank();
    BigDecimal number = field.number();
    if (number != null && Double.isFinite(number.doubleValue())) {
      cell.setCellValue(number.doubleValue());
    } else if (!field.text().isEmpty()) {
      cell.setCellValue(field.text());
    }
    if (number != null && number.stripTrailingZeros().precision() > 15) {
      // A spreadsheet's numbers keep fifteen digits, and text keeps them all.
      cell.setCellValue(number.toPlainString());
    }
    if (field.role() == Field.Role.FAR) {
      cell.setCellStyle(
          marked.computeIfAbsent(
              cell.getCellStyle().getIndex(), index -> shaded(cell.getCellStyle())));
    }
  }

  private CellStyle shaded(CellStyle plain) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.cloneStyleFrom(plain);
    style.setFillForegroundColor(IndexedColors.LIGHT_YELLOW.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  /** A formula stays unless it is seen to give something other than the rounded value. */
  private void keepLive(Map<Cell, Field> formulas) {
    FormulaEvaluator evaluator = sheet.getWorkbook().getCreationHelper().createFormulaEvaluator();
    formulas.forEach(
        (cell, field) -> {
          double expected = requireNonNull(field.number()).doubleValue();
          cell.setCellValue(expected);
          Evaluation.evaluate(evaluator, cell);
          if (cell.getCachedFormulaResultType() != CellType.NUMERIC
              || Math.abs(cell.getNumericCellValue() - expected)
                  > 1e-7 + 1e-13 * Math.abs(expected)) {
            put(cell, field);
            evaluator.notifyUpdateCell(cell);
          }
        });
  }

  private void recalculate() {
    FormulaEvaluator evaluator = sheet.getWorkbook().getCreationHelper().createFormulaEvaluator();
    for (Sheet each : sheet.getWorkbook()) {
      for (Row row : each) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            Evaluation.evaluate(evaluator, cell);
          }
        }
      }
    }
    sheet.getWorkbook().setForceFormulaRecalculation(true);
  }

  private void addColumns(Grid grid, int row, Edits edits) {
    int column = edits.lastColumn();
    for (Field field : edits.newFields(row)) {
      if (!grid.label(row, ++column).isEmpty()) {
        throw new SheetException(
            grid.place(row, column),
            "this is in the way of the new totals; move it, or add ",
            Option.TIDY);
      }
      cell(row, column).setCellStyle(cell(row, edits.lastColumn()).getCellStyle());
      put(cell(row, column), field);
    }
  }

  private void addRows(Edits edits) {
    List<List<Field>> rows = edits.newRows();
    int row = edits.lastRow();
    if (!rows.isEmpty() && row < sheet.getLastRowNum()) {
      sheet.shiftRows(row + 1, sheet.getLastRowNum(), rows.size());
    }
    for (List<Field> fields : rows) {
      row++;
      for (int column = 0; column < fields.size(); column++) {
        put(cell(row, column), fields.get(column));
      }
    }
  }
}
