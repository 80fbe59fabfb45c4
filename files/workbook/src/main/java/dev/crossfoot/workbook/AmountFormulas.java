package dev.crossfoot.workbook;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.FormulaEdit;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.Calculation;
import dev.crossfoot.workbook.formula.FormulaRounding;
import dev.crossfoot.workbook.formula.References;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of the formulas of one sheet's amounts, so that recalculation gives the
 * rounded amounts. In order of preference a formula stays, is rounded, is rounded and has a
 * difference added, or becomes its value.
 *
 * <p>A difference is needed where the formula multiplies an amount that is itself rounded: twelve
 * times a rounded month may be several steps from the rounded year.
 */
final class AmountFormulas {
  /** Under a change of unit, a larger difference shows that the inputs are now in two units. */
  private static final int MOST_STEPS_ADDED = 12;

  private static final double MOST_SHARE_ADDED = 0.1;
  private static final int MOST_DIFFERENCES = 100;

  private final Book book;
  private final int sheet;
  private final SheetCells cells;
  private final SheetChanges changes;
  private final @Nullable Conversion conversion;

  AmountFormulas(Book book, int sheet, SheetChanges changes, @Nullable Conversion conversion) {
    this.book = book;
    this.sheet = sheet;
    this.changes = changes;
    this.conversion = conversion;
    cells = book.cells(sheet);
  }

  /**
   * Notes the formulas that change or go, and says whether a SUBTOTAL goes, which others then no
   * longer skip.
   */
  boolean settle(Calculation after) {
    boolean subtotalLost = false;
    changes.formulas.clear();
    for (int index = 0; cells.hasFormulas() && index < cells.size(); index++) {
      CellFormula formula = cells.formula(index);
      if (formula == null
          || changes.losesFormula.get(index)
          || (formula.array() != null && index != cells.find(formula.row(), formula.column()))) {
        continue;
      }
      Area area = formula.filledFrom(cells.row(index), cells.column(index));
      String text = References.textAt(formula, cells.row(index), cells.column(index));
      if (cells.anyIn(area, cell -> changes.values[cell] != null && !gives(text, cell, after))) {
        Optional<FormulaRounding> rounding = roundingOf(text, area, after);
        if (rounding.isPresent()) {
          changes.formulas.put(index, rounding.get());
        } else {
          cells.forEachIn(area, changes.losesFormula::set);
          subtotalLost |= formula.isSubtotal();
        }
      }
    }
    return subtotalLost;
  }

  /** Whether a formula is sure to give its cell's amount, but for the noise of floating point. */
  private boolean gives(String text, int index, Calculation after) {
    Value amount = requireNonNull(changes.values[index]);
    Calculation.Result result = amount.isNumeric() ? after.resultOf(text, sheet, index) : null;
    if (result == null) {
      return amount.isSameAs(cells.value(index)) && after.isUntouched(sheet, index);
    }
    double noise =
        Math.min(
            result.noise(),
            0.01
                * (conversion == null
                    ? amount.number().ulp().doubleValue()
                    : conversion.inNewUnit().step()));
    return result.value().subtract(amount.number()).abs().doubleValue()
        <= Math.max(noise, 4 * Math.ulp(amount.number().doubleValue()));
  }

  /** The rounding that needs the least added, in the new unit or from the old. */
  private Optional<FormulaRounding> roundingOf(String text, Area area, Calculation after) {
    if (conversion == null) {
      return Optional.empty();
    }
    double finest = Math.max(conversion.step(), conversion.inNewUnit().step());
    String inner = FormulaRounding.unrounded(text.strip(), FormulaEdit.Notation.EXCEL, finest);
    List<BigDecimal> amounts = new ArrayList<>();
    List<Calculation.Result> results = new ArrayList<>();
    for (int row = area.top(); row < area.bottom(); row++) {
      for (int column = area.left(); column < area.right(); column++) {
        int index = cells.find(row, column);
        Value amount = index < 0 ? null : changes.values[index];
        Calculation.Result result =
            amount == null || !amount.isNumeric() ? null : after.resultOf(inner, sheet, index);
        if (amount == null || result == null) {
          return Optional.empty();
        }
        amounts.add(amount.number());
        results.add(result);
      }
    }

    boolean keepsOldUnit =
        conversion.changesUnit()
            && distance(results, amounts, conversion)
                <= distance(results, amounts, conversion.inNewUnit());
    Conversion own = keepsOldUnit ? conversion : conversion.inNewUnit();
    return Stream.of(FormulaRounding.Direction.values())
        .flatMap(
            direction ->
                differences(direction, own, results, amounts)
                    .map(added -> new FormulaRounding(direction, own, finest, inRows(added, area)))
                    .stream())
        .filter(rounding -> !rounding.isAdjusted() || amounts.size() <= MOST_DIFFERENCES)
        .filter(
            rounding ->
                rounding.apply(text, FormulaEdit.Notation.EXCEL).length() <= book.longestFormula())
        .min(Comparator.comparing(FormulaRounding::isAdjusted));
  }

  private static double distance(
      List<Calculation.Result> results, List<BigDecimal> amounts, Conversion by) {
    double factor = by.inNewUnit().step() / by.step();
    return IntStream.range(0, results.size())
        .mapToDouble(
            at ->
                Math.abs(
                    results.get(at).value().doubleValue() * factor - amounts.get(at).doubleValue()))
        .sum();
  }

  /**
   * How many steps each amount is more than its rounded result; empty if any of that is unsure, or
   * too much.
   */
  private Optional<List<BigDecimal>> differences(
      FormulaRounding.Direction direction,
      Conversion by,
      List<Calculation.Result> results,
      List<BigDecimal> amounts) {
    List<BigDecimal> differences = new ArrayList<>();
    for (int at = 0; at < results.size(); at++) {
      BigDecimal rounded = direction.of(results.get(at), by);
      BigDecimal wanted = by.inNewUnit().steps(amounts.get(at), RoundingMode.HALF_UP);
      double most = Math.max(MOST_STEPS_ADDED, MOST_SHARE_ADDED * wanted.abs().doubleValue());
      if (rounded == null
          || (requireNonNull(conversion).changesUnit()
              && wanted.subtract(rounded).abs().doubleValue() > most)) {
        return Optional.empty();
      }
      differences.add(wanted.subtract(rounded));
    }
    return Optional.of(differences);
  }

  private static List<List<BigDecimal>> inRows(List<BigDecimal> values, Area area) {
    int width = area.right() - area.left();
    return IntStream.range(0, values.size() / width)
        .mapToObj(row -> values.subList(row * width, (row + 1) * width))
        .toList();
  }
}
