package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.Area3DPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Ref3DPtg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Tells what a sheet's formulas do, from POI's tokens and without working them out. */
final class FormulaReader {
  /** SUBTOTAL's codes for a sum with hidden rows, and for one without. */
  private static final int SUM_OF_ALL = 9;

  private static final int SUM_OF_VISIBLE = 109;

  /** A block of cells in a sum, with SUBTOTAL's code if that function takes it, and else 0. */
  private record Block(int top, int bottom, int left, int right, int sign, int subtotal) {}

  /** An operand: blocks that are added up, a constant, or (with neither) anything else. */
  private record Operand(@Nullable List<Block> blocks, @Nullable Double constant) {
    static final Operand OTHER = new Operand(null, null);
    static final Operand NOTHING = new Operand(List.of(), 0.0);

    Operand changed(UnaryOperator<Block> change) {
      return blocks == null ? OTHER : new Operand(blocks.stream().map(change).toList(), null);
    }

    Operand negated() {
      return constant != null
          ? of(-constant)
          : changed(b -> new Block(b.top, b.bottom, b.left, b.right, -b.sign, b.subtotal));
    }

    Operand plus(Operand other) {
      return blocks == null || other.blocks == null
          ? OTHER
          : new Operand(Stream.concat(blocks.stream(), other.blocks.stream()).toList(), null);
    }

    Operand times(Operand factor) {
      return factor.is(1) ? this : factor.is(-1) ? negated() : OTHER;
    }

    boolean is(double value) {
      return constant != null && constant == value;
    }

    static Operand of(double constant) {
      return constant == 0 ? NOTHING : new Operand(null, constant);
    }
  }

  private final Sheet sheet;
  private final EvaluationWorkbook workbook;
  private final EvaluationSheet cells;
  private final IdentityHashMap<Cell, Boolean> isSubtotal = new IdentityHashMap<>();

  FormulaReader(Sheet sheet) {
    this.sheet = sheet;
    workbook =
        sheet.getWorkbook() instanceof HSSFWorkbook old
            ? HSSFEvaluationWorkbook.create(old)
            : XSSFEvaluationWorkbook.create((XSSFWorkbook) sheet.getWorkbook());
    cells = workbook.getSheet(sheet.getWorkbook().getSheetIndex(sheet));
  }

  /** What the formula in this cell does. */
  Formula read(Cell cell) {
    Deque<Operand> stack = new ArrayDeque<>();
    Formula.Kind kind = Formula.Kind.OTHER;
    try {
      for (Ptg token : tokens(cell)) {
        if (token instanceof DividePtg && stack.getFirst().constant == null) {
          kind = Formula.Kind.RATIO;
        } else if (token instanceof AbstractFunctionPtg function) {
          kind = kindOf(function.getName(), kind);
        } else if (token instanceof MultiplyPtg && kind == Formula.Kind.COUNT) {
          kind = Formula.Kind.OTHER;
        }
        apply(token, stack);
      }
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return new Formula(Formula.Kind.OTHER, List.of());
    }
    List<Block> blocks = stack.size() == 1 ? stack.getFirst().blocks : null;
    return blocks == null || blocks.isEmpty()
        ? new Formula(kind, List.of())
        : new Formula(Formula.Kind.SUM, terms(blocks));
  }

  private Ptg[] tokens(Cell cell) {
    return workbook.getFormulaTokens(cells.getCell(cell.getRowIndex(), cell.getColumnIndex()));
  }

  private static Formula.Kind kindOf(String function, Formula.Kind soFar) {
    if (function.startsWith("AVERAGE") || function.equals("MEDIAN")) {
      return Formula.Kind.RATIO;
    }
    if (function.startsWith("COUNT") || function.equals("RANK")) {
      return Formula.Kind.COUNT;
    }
    return soFar == Formula.Kind.COUNT ? Formula.Kind.OTHER : soFar;
  }

  private void apply(Ptg token, Deque<Operand> stack) {
    if (token instanceof OperationPtg operation) {
      List<Operand> operands = new ArrayList<>();
      for (int k = 0; k < operation.getNumberOfOperands(); k++) {
        operands.add(0, stack.pop());
      }
      stack.push(result(operation, operands));
    } else if (!(token instanceof ControlPtg
        || token instanceof MemAreaPtg
        || token instanceof MemFuncPtg)) {
      stack.push(operand(token));
    }
  }

  private Operand operand(Ptg token) {
    boolean elsewhere =
        token instanceof Ref3DPtg
            || token instanceof Area3DPtg
            || (token instanceof Pxg named
                && (named.getExternalWorkbookNumber() > 0
                    || !sheet.getSheetName().equals(named.getSheetName())));
    if (token instanceof RefPtgBase cell && !elsewhere) {
      return new Operand(
          List.of(
              new Block(cell.getRow(), cell.getRow(), cell.getColumn(), cell.getColumn(), 1, 0)),
          null);
    }
    if (token instanceof AreaPtgBase area && !elsewhere) {
      return new Operand(
          List.of(
              new Block(
                  area.getFirstRow(),
                  area.getLastRow(),
                  area.getFirstColumn(),
                  area.getLastColumn(),
                  1,
                  0)),
          null);
    }
    if (token instanceof IntPtg whole) {
      return Operand.of(whole.getValue());
    }
    if (token instanceof NumberPtg number) {
      return Operand.of(number.getValue());
    }
    return token instanceof MissingArgPtg ? Operand.NOTHING : Operand.OTHER;
  }

  private static Operand result(OperationPtg operation, List<Operand> operands) {
    String function = operation instanceof AbstractFunctionPtg named ? named.getName() : "";
    if (operation instanceof AddPtg || operation instanceof UnionPtg || function.equals("SUM")) {
      return operands.stream().reduce(Operand.NOTHING, Operand::plus);
    }
    if (operation instanceof SubtractPtg) {
      return operands.get(0).plus(operands.get(1).negated());
    }
    if (operation instanceof UnaryMinusPtg) {
      return operands.get(0).negated();
    }
    if (operation instanceof UnaryPlusPtg || function.equals("ROUND")) {
      return operands.get(0);
    }
    if (operation instanceof MultiplyPtg) {
      boolean factorFirst = operands.get(0).constant != null;
      return operands.get(factorFirst ? 1 : 0).times(operands.get(factorFirst ? 0 : 1));
    }
    if (function.equals("SUBTOTAL")
        && (operands.get(0).is(SUM_OF_ALL) || operands.get(0).is(SUM_OF_VISIBLE))) {
      int code = operands.get(0).is(SUM_OF_ALL) ? SUM_OF_ALL : SUM_OF_VISIBLE;
      return operands.stream()
          .skip(1)
          .reduce(Operand.NOTHING, Operand::plus)
          .changed(b -> new Block(b.top, b.bottom, b.left, b.right, b.sign, code));
    }
    return Operand.OTHER;
  }

  private List<Formula.Term> terms(List<Block> blocks) {
    List<Formula.Term> terms = new ArrayList<>();
    for (Block block : blocks) {
      for (int index = Math.max(0, block.top);
          index <= Math.min(block.bottom, sheet.getLastRowNum());
          index++) {
        Row row = sheet.getRow(index);
        if (row == null || (block.subtotal == SUM_OF_VISIBLE && row.getZeroHeight())) {
          continue;
        }
        for (int column = block.left;
            column <= Math.min(block.right, row.getLastCellNum());
            column++) {
          Cell cell = row.getCell(column);
          if (cell != null
              && cell.getCellType() != CellType.BLANK
              && !(block.subtotal != 0 && isSubtotal(cell))) {
            terms.add(new Formula.Term(index, column, block.sign));
          }
        }
      }
    }
    return terms;
  }

  private boolean isSubtotal(Cell cell) {
    return cell.getCellType() == CellType.FORMULA
        && isSubtotal.computeIfAbsent(cell, its -> its.getCellFormula().contains("SUBTOTAL("));
  }
}
