package dev.crossfoot.workbook.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;

/**
 * Knows the formulas that POI may work out where no stored result can confirm it. Its silent errors
 * come from ranges and arrays in the place of single values, so a plain formula gives those only to
 * functions that are made for them.
 */
final class PlainFormulas {
  /** The last stands for the functions that came with Excel 2007, such as SUMIFS. */
  private static final Set<String> TAKE_RANGES =
      Set.of(
          "SUM",
          "SUBTOTAL",
          "SUMPRODUCT",
          "SUMIF",
          "PRODUCT",
          "AVERAGE",
          "MEDIAN",
          "MIN",
          "MAX",
          "COUNT",
          "COUNTA",
          "COUNTIF",
          "VLOOKUP",
          "HLOOKUP",
          "INDEX",
          "MATCH",
          "NPV",
          "RANK",
          "#external#");

  private PlainFormulas() {}

  static boolean isPlain(Scope scope, String formula, int sheet, int index) {
    Deque<Boolean> isRange = new ArrayDeque<>();
    try {
      for (Ptg token : scope.tokens(formula, sheet, index, any -> true)) {
        if (token instanceof OperationPtg operation) {
          boolean takesRanges =
              operation instanceof AbstractFunctionPtg function
                  && TAKE_RANGES.contains(function.getName());
          for (int operand = 0; operand < operation.getNumberOfOperands(); operand++) {
            if (isRange.pop() && !takesRanges) {
              return false;
            }
          }
          isRange.push(false);
        } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
          isRange.pop();
          isRange.push(false);
        } else if (token instanceof ArrayPtg) {
          return false;
        } else if (!(token instanceof ControlPtg)) {
          isRange.push(
              token instanceof AreaPtgBase
                  || (token instanceof NamePtg name
                      && scope.book.names().get(name.getIndex()).formula().contains(":")));
        }
      }
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return false;
    }
    return !isRange.contains(true);
  }
}
