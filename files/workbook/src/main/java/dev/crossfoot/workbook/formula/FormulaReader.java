package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.jspecify.annotations.Nullable;

/** Tells what a sheet's formulas do, from POI's tokens and without working them out. */
public final class FormulaReader {
  /** SUBTOTAL's codes for a sum with hidden rows, and for one without. */
  private static final int SUM_OF_ALL = 9;

  private static final int SUM_OF_VISIBLE = 109;
  private static final Set<String> ROUNDINGS =
      Set.of("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "INT");

  /** A block of cells in a sum, with SUBTOTAL's code if that function takes it, and else 0. */
  private record SummedArea(int sheet, Area area, int sign, int subtotal) {}

  /** A cell that a formula adds or subtracts. */
  record Term(int sheet, int index, int sign) {}

  /**
   * What sort of result a formula gives, and the cells of any sheet that it adds up, if it does no
   * more, or that it multiplies.
   */
  private record Parsed(Formula.Kind kind, List<SummedArea> blocks, double roundsTo) {}

  /**
   * An operand: blocks that are added up, a constant, cells that are multiplied, or anything else.
   */
  private record Operand(
      @Nullable List<SummedArea> blocks, @Nullable Double constant, List<SummedArea> factors) {
    Operand(@Nullable List<SummedArea> blocks, @Nullable Double constant) {
      this(blocks, constant, List.of());
    }

    /** The cells that it multiplies, if it is one cell or a product of cells. */
    List<SummedArea> asFactors() {
      return blocks != null && blocks.size() == 1 ? blocks : factors;
    }

    static final Operand OTHER = new Operand(null, null);
    static final Operand NOTHING = new Operand(List.of(), 0.0);

    Operand changed(UnaryOperator<SummedArea> change) {
      return blocks == null ? OTHER : new Operand(blocks.stream().map(change).toList(), null);
    }

    Operand negated() {
      return constant != null
          ? of(-constant)
          : changed(b -> new SummedArea(b.sheet, b.area, -b.sign, b.subtotal));
    }

    Operand plus(Operand other) {
      return blocks == null || other.blocks == null
          ? OTHER
          : new Operand(Stream.concat(blocks.stream(), other.blocks.stream()).toList(), null);
    }

    Operand times(Operand factor) {
      if (!asFactors().isEmpty() && !factor.asFactors().isEmpty()) {
        return new Operand(
            null, null, Stream.concat(asFactors().stream(), factor.asFactors().stream()).toList());
      }
      return factor.is(1) ? this : factor.is(-1) ? negated() : OTHER;
    }

    boolean is(double value) {
      return constant != null && constant == value;
    }

    static Operand of(double constant) {
      return constant == 0 ? NOTHING : new Operand(null, constant);
    }
  }

  private final Scope scope;

  /** Reads the formulas of a workbook. */
  public FormulaReader(Calculation calculation) {
    scope = calculation.scope;
  }

  /** What the formula in a cell does within its own sheet. */
  public Formula read(int sheet, int index) {
    Parsed parsed = parse(sheet, index);
    SheetCells cells = scope.book.cells(sheet);
    return parsed.blocks.isEmpty() || parsed.blocks.stream().anyMatch(block -> block.sheet != sheet)
        ? new Formula(parsed.kind, List::of, parsed.roundsTo)
        : new Formula(
            parsed.kind == Formula.Kind.PRODUCT ? parsed.kind : Formula.Kind.SUM,
            () ->
                terms(parsed.blocks).stream()
                    .map(
                        term ->
                            new Formula.Term(
                                cells.row(term.index), cells.column(term.index), term.sign))
                    .toList(),
            parsed.roundsTo);
  }

  /** The cells of any sheet that a formula adds and subtracts; none if it does anything else. */
  List<Term> termsOf(int sheet, int index) {
    Parsed parsed = parse(sheet, index);
    return parsed.kind == Formula.Kind.PRODUCT ? List.of() : terms(parsed.blocks);
  }

  private Parsed parse(int sheet, int index) {
    Deque<Operand> stack = new ArrayDeque<>();
    Formula.Kind kind = Formula.Kind.OTHER;
    double roundsTo = 0;
    try {
      for (Ptg token : scope.tokens(scope.text(sheet, index), sheet, index, any -> true)) {
        if ((token instanceof DividePtg || token instanceof MultiplyPtg)
            && rescales(stack, sheet)) {
          kind = Formula.Kind.RESCALED;
        } else if (token instanceof DividePtg && stack.getFirst().constant == null) {
          kind = Formula.Kind.RATIO;
        } else if (token instanceof AbstractFunctionPtg function) {
          kind = kindOf(function.getName(), kind);
          roundsTo = Math.max(roundsTo, unitOf(function, stack));
        } else if (token instanceof MultiplyPtg && kind == Formula.Kind.COUNT) {
          kind = Formula.Kind.OTHER;
        }
        apply(token, sheet, stack);
      }
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return new Parsed(Formula.Kind.OTHER, List.of(), 0);
    }
    List<SummedArea> blocks = stack.size() == 1 ? stack.getFirst().blocks : null;
    if (stack.size() == 1 && !stack.getFirst().factors.isEmpty()) {
      kind = Formula.Kind.PRODUCT;
      blocks = stack.getFirst().factors;
    }
    // Each cell of an array formula has only its own share of the blocks.
    Area array = requireNonNull(scope.book.cells(sheet).formula(index)).array();
    boolean fillsSeveral =
        array != null && (array.bottom() - array.top() > 1 || array.right() - array.left() > 1);
    return new Parsed(kind, blocks == null || fillsSeveral ? List.of() : blocks, roundsTo);
  }

  /**
   * The unit to which a function is about to round, given the operands before it; 0 if it does not,
   * or that is not known.
   */
  private static double unitOf(AbstractFunctionPtg function, Deque<Operand> stack) {
    if (!ROUNDINGS.contains(function.getName())) {
      return 0;
    }
    Double decimals =
        function.getNumberOfOperands() < 2 ? Double.valueOf(0) : stack.getFirst().constant;
    return decimals == null ? 0 : Math.pow(10, -decimals);
  }

  /** Whether the last two operands are cells of another sheet, and a power of ten. */
  private static boolean rescales(Deque<Operand> stack, int sheet) {
    List<Operand> operands = stack.stream().limit(2).toList();
    return operands.stream()
            .anyMatch(
                each ->
                    each.constant != null
                        && Math.abs(Math.log10(each.constant)) >= 2
                        && Math.log10(each.constant) % 1 == 0)
        && operands.stream()
            .anyMatch(
                each ->
                    each.blocks != null
                        && each.blocks.stream().anyMatch(block -> block.sheet != sheet));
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

  private void apply(Ptg token, int sheet, Deque<Operand> stack) {
    if (token instanceof OperationPtg operation) {
      List<Operand> operands = new ArrayList<>();
      for (int k = 0; k < operation.getNumberOfOperands(); k++) {
        operands.add(0, stack.pop());
      }
      stack.push(result(operation, operands));
    } else if (!(token instanceof ControlPtg
        || token instanceof MemAreaPtg
        || token instanceof MemFuncPtg)) {
      stack.push(operand(token, sheet));
    }
  }

  private Operand operand(Ptg token, int own) {
    Area area =
        token instanceof RefPtgBase cell
            ? new Area(cell.getRow(), cell.getRow() + 1, cell.getColumn(), cell.getColumn() + 1)
            : token instanceof AreaPtgBase range
                ? new Area(
                    Math.max(0, range.getFirstRow()),
                    range.getLastRow() + 1,
                    Math.max(0, range.getFirstColumn()),
                    range.getLastColumn() + 1)
                : null;
    if (area != null) {
      IntStream sheets =
          token instanceof Pxg3D named
              ? scope.sheets(
                  named.getSheetName(),
                  Objects.requireNonNullElse(named.getLastSheetName(), named.getSheetName()))
              : IntStream.of(own);
      return new Operand(
          sheets.mapToObj(sheet -> new SummedArea(sheet, area, 1, 0)).toList(), null);
    }
    if (token instanceof NamePtg name) {
      Ptg[] definition = scope.definition(name.getIndex()).getNameDefinition();
      return definition.length == 1 ? operand(definition[0], own) : Operand.OTHER;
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
    if (operation instanceof UnaryPlusPtg || ROUNDINGS.contains(function)) {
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
          .changed(b -> new SummedArea(b.sheet, b.area, b.sign, code));
    }
    return Operand.OTHER;
  }

  private List<Term> terms(List<SummedArea> blocks) {
    List<Term> terms = new ArrayList<>();
    for (SummedArea block : blocks) {
      SheetCells cells = scope.book.cells(block.sheet);
      cells.forEachIn(
          block.area,
          index -> {
            CellFormula formula = cells.formula(index);
            boolean skipped =
                (block.subtotal != 0 && formula != null && formula.isSubtotal())
                    || (block.subtotal == SUM_OF_VISIBLE && cells.hiddenRows.get(cells.row(index)));
            if (!skipped) {
              terms.add(new Term(block.sheet, index, block.sign));
            }
          });
    }
    return terms;
  }
}
