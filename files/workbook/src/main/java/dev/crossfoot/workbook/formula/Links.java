package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Link;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the amounts of any sheet that a formula adds up. It follows references through cells that
 * are no amounts, such as those of a sheet of workings.
 *
 * <p>A formula that is no plain sum, such as SUMIF or a lookup, is worked out again with each
 * amount that it reads raised by one. It adds up those amounts if it follows each one for one.
 */
public final class Links {
  private static final int LONGEST_CHAIN = 100;

  /** More cells than these are raised all at once, and so must have one sign. */
  private static final int MOST_RAISED_SINGLY = 40;

  private static final int MOST_TERMS = 1 << 21;

  private final Calculation values;
  private final Book book;
  private final FormulaReader formulas;
  private final Precedents precedents;
  private final Evaluator evaluator;

  /** Reads the formulas of a workbook. */
  public Links(Calculation values) {
    this.values = values;
    book = values.scope.book;
    formulas = new FormulaReader(values);
    precedents = new Precedents(values.scope);
    evaluator = new Evaluator(values.scope);
  }

  /** The amounts that the formula in a cell adds up; none if it refers to no other sheet. */
  public List<Link> of(int sheet, int index, Predicate<Link> isAmount) {
    CellFormula formula = book.cells(sheet).formula(index);
    if (formula == null
        || precedents.of(formula.text(), sheet).stream()
            .allMatch(block -> block.sheet() == sheet)) {
      return List.of();
    }
    List<Link> links = new ArrayList<>();
    List<FormulaReader.Term> open = List.of(new FormulaReader.Term(sheet, index, 1));
    for (int depth = 0, seen = 0; !open.isEmpty(); depth++) {
      List<FormulaReader.Term> deeper = new ArrayList<>();
      for (FormulaReader.Term outer : open) {
        for (FormulaReader.Term term : termsOf(outer.sheet(), outer.index(), isAmount)) {
          FormulaReader.Term signed =
              new FormulaReader.Term(term.sheet(), term.index(), term.sign() * outer.sign());
          if (depth == LONGEST_CHAIN || ++seen > MOST_TERMS) {
            return List.of();
          }
          if (isAmount.test(link(signed))) {
            links.add(link(signed));
          } else if (hasFormula(term)) {
            deeper.add(signed);
          }
        }
      }
      open = deeper;
    }
    return links;
  }

  private boolean hasFormula(FormulaReader.Term term) {
    return book.cells(term.sheet()).formula(term.index()) != null;
  }

  private Link link(FormulaReader.Term term) {
    SheetCells cells = book.cells(term.sheet());
    return new Link(
        Addresses.inOneLine(book.tabs().get(term.sheet()).name()),
        cells.row(term.index()),
        cells.column(term.index()),
        term.sign());
  }

  private List<FormulaReader.Term> termsOf(int sheet, int index, Predicate<Link> isAmount) {
    List<FormulaReader.Term> terms = formulas.termsOf(sheet, index);
    if (!terms.isEmpty()) {
      return terms;
    }
    Set<FormulaReader.Term> read = new LinkedHashSet<>();
    Value result =
        evaluator.evaluate(
            values.scope.text(sheet, index),
            sheet,
            index,
            (otherSheet, other) -> {
              Value value = values.value(otherSheet, other);
              FormulaReader.Term term = new FormulaReader.Term(otherSheet, other, 1);
              if (value.type() == Value.Type.NUMBER
                  && (hasFormula(term) || isAmount.test(link(term)))) {
                read.add(term);
              }
              return value;
            });
    if (result == null || !result.isNumeric()) {
      return List.of();
    }
    List<FormulaReader.Term> followed = new ArrayList<>();
    for (Set<FormulaReader.Term> raised :
        read.size() > MOST_RAISED_SINGLY ? List.of(read) : read.stream().map(Set::of).toList()) {
      double slope = rise(sheet, index, raised, result) / raised.size();
      if (Math.abs(Math.abs(slope) - 1) < 1e-3) {
        raised.forEach(
            term ->
                followed.add(
                    new FormulaReader.Term(term.sheet(), term.index(), slope < 0 ? -1 : 1)));
      }
    }
    return followed;
  }

  /** How much a formula gains when these cells gain one each; NaN if it then gives no number. */
  private double rise(int sheet, int index, Set<FormulaReader.Term> raised, Value before) {
    Value after =
        evaluator.evaluate(
            values.scope.text(sheet, index),
            sheet,
            index,
            (otherSheet, other) -> {
              Value value = values.value(otherSheet, other);
              return raised.contains(new FormulaReader.Term(otherSheet, other, 1))
                  ? Value.of(value.number().add(BigDecimal.ONE))
                  : value;
            });
    return after == null || !after.isNumeric()
        ? Double.NaN
        : after.number().subtract(before.number()).doubleValue();
  }
}
