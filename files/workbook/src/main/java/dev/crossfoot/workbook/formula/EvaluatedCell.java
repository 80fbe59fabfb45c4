package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Value;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A cell as POI's evaluator sees it: a formula if it has tokens, and else a value. */
record EvaluatedCell(
    EvaluationSheet sheet, int row, int column, Value value, Ptg[] tokens, @Nullable Area array)
    implements EvaluationCell {
  private static final Ptg[] NO_TOKENS = {};

  static EvaluatedCell ofFormula(
      EvaluationSheet sheet, int row, int column, Ptg[] tokens, @Nullable Area array) {
    return new EvaluatedCell(sheet, row, column, Value.NONE, tokens, array);
  }

  /** A subtotal is shown as the SUBTOTAL of its own value, so that another SUBTOTAL skips it. */
  static EvaluatedCell ofValue(
      EvaluationSheet sheet, int row, int column, Value value, boolean isSubtotal) {
    return new EvaluatedCell(
        sheet,
        row,
        column,
        value,
        isSubtotal && value.isNumeric()
            ? new Ptg[] {
              new IntPtg(9),
              new NumberPtg(value.number().doubleValue()),
              FuncVarPtg.create("SUBTOTAL", 2)
            }
            : NO_TOKENS,
        null);
  }

  @Override
  public Object getIdentityKey() {
    return tokens;
  }

  @Override
  public EvaluationSheet getSheet() {
    return sheet;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }

  @Override
  public CellType getCellType() {
    return tokens.length > 0 ? CellType.FORMULA : getCachedFormulaResultType();
  }

  @Override
  public CellType getCachedFormulaResultType() {
    return switch (value.type()) {
      case NONE -> CellType.BLANK;
      case NUMBER, DATE -> CellType.NUMERIC;
      case TEXT -> CellType.STRING;
      case BOOLEAN -> CellType.BOOLEAN;
      case ERROR -> CellType.ERROR;
    };
  }

  @Override
  public double getNumericCellValue() {
    return value.number().doubleValue();
  }

  @Override
  public String getStringCellValue() {
    return value.text();
  }

  @Override
  public boolean getBooleanCellValue() {
    return value.number().signum() != 0;
  }

  @Override
  public int getErrorCellValue() {
    return FormulaError.forString(value.text()).getCode();
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return array != null;
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    Area area = requireNonNull(array);
    return new CellRangeAddress(area.top(), area.bottom() - 1, area.left(), area.right() - 1);
  }
}
