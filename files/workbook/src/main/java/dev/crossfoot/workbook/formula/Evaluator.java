package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;

/**
 * Works out one formula at a time with POI. Every other cell is shown to POI as a plain value, so
 * that it neither recurses along references nor keeps a graph of them.
 *
 * <p>Lookups and shares of a total read cells by the square of the rows. So an evaluator has an
 * allowance of reads that grows in step with the formulas, and a formula that would overdraw it is
 * not worked out, nor are the others in its column.
 */
final class Evaluator implements EvaluationWorkbook {
  private static final long FREE_READS = 60_000_000;
  private static final long READS_A_FORMULA = 200;

  /** Gives the values of the cells that a formula reads. */
  interface Reader {
    Value read(int sheet, int index);

    /** Whether a cell that has a formula will still have it. */
    default boolean keepsFormula(int sheet, int index) {
      return true;
    }
  }

  private final Scope scope;

  private Reader reader = (sheet, index) -> Value.NONE;
  private @Nullable EvaluatedCell current;
  private long readsLeft = FREE_READS;

  /** The columns, each after its sheet, in which a formula has overdrawn the allowance. */
  private final Set<List<Integer>> costly = new HashSet<>();

  Evaluator(Scope scope) {
    this.scope = scope;
  }

  /** What a formula gives in a cell; null if POI cannot work it out. */
  @Nullable Value evaluate(String formula, int sheet, int index, Reader reader) {
    this.reader = reader;
    readsLeft += READS_A_FORMULA;
    SheetCells cells = scope.book.cells(sheet);
    List<Integer> column = List.of(sheet, cells.column(index));
    if (costly.contains(column)) {
      return null;
    }
    try {
      current =
          EvaluatedCell.ofFormula(
              new Tab(sheet),
              cells.row(index),
              cells.column(index),
              scope.tokens(formula, sheet, index, other -> reader.keepsFormula(sheet, other)),
              requireNonNull(cells.formula(index)).array());
      // A new one each time, as clearing its cache takes as long as its largest formula did.
      return valueOf(
          new WorkbookEvaluator(this, IStabilityClassifier.TOTALLY_IMMUTABLE, null)
              .evaluate(current));
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return null;
    } finally {
      if (readsLeft == 0) {
        costly.add(column);
      }
    }
  }

  private static @Nullable Value valueOf(ValueEval result) {
    if (result instanceof NumberEval number) {
      return Value.of(number.getNumberValue());
    }
    if (result instanceof StringEval text) {
      return Value.text(text.getStringValue());
    }
    if (result instanceof BoolEval truth) {
      return Value.of(truth.getBooleanValue());
    }
    if (result instanceof BlankEval) {
      return Value.of(BigDecimal.ZERO);
    }
    // Any other error may be POI's own, where Excel gives a value.
    return ErrorEval.DIV_ZERO.equals(result) ? Value.error("#DIV/0!") : null;
  }

  private final class Tab implements EvaluationSheet {
    private final int sheet;
    private final SheetCells cells;

    Tab(int sheet) {
      this.sheet = sheet;
      cells = scope.book.cells(sheet);
    }

    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
      // POI looks the formula's own cell up, to see whether it is part of an array.
      if (current != null
          && current.row() == row
          && current.column() == column
          && getSheetIndex(current.sheet()) == sheet) {
        return current;
      }
      if (readsLeft == 0) {
        throw new IllegalStateException("the formulas read too many cells");
      }
      readsLeft--;
      int index = cells.find(row, column);
      if (index < 0) {
        return null;
      }
      CellFormula formula = cells.formula(index);
      return EvaluatedCell.ofValue(
          this,
          row,
          column,
          reader.read(sheet, index),
          formula != null && formula.isSubtotal() && reader.keepsFormula(sheet, index));
    }

    @Override
    public int getLastRowNum() {
      return cells.rows() - 1;
    }

    @Override
    public boolean isRowHidden(int row) {
      return cells.hiddenRows.get(row);
    }

    @Override
    public void clearAllCachedResultValues() {}
  }

  @Override
  public EvaluationSheet getSheet(int sheet) {
    return new Tab(sheet);
  }

  @Override
  public String getSheetName(int sheet) {
    return scope.book.tabs().get(sheet).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((Tab) sheet).sheet;
  }

  @Override
  public int getSheetIndex(String name) {
    return scope.sheet(name);
  }

  @Override
  public int convertFromExternSheetIndex(int sheet) {
    return sheet;
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return ((EvaluatedCell) cell).tokens();
  }

  @Override
  public EvaluationName getName(NamePtg name) {
    return scope.definition(name.getIndex());
  }

  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    return scope.getName(name, sheet);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return AggregatingUDFFinder.DEFAULT;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return scope.getSpreadsheetVersion();
  }

  @Override
  public void clearAllCachedResultValues() {}

  @Override
  public ExternalSheet getExternalSheet(
      @Nullable String first, @Nullable String last, int workbook) {
    return last == null || last.equals(first)
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public ExternalSheet getExternalSheet(int sheet) {
    throw inAnotherWorkbook();
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    throw inAnotherWorkbook();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbook) {
    throw inAnotherWorkbook();
  }

  @Override
  public String resolveNameXText(NameXPtg name) {
    throw inAnotherWorkbook();
  }

  private static UnsupportedOperationException inAnotherWorkbook() {
    return new UnsupportedOperationException("it is in another workbook");
  }
}
