package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Weighs per cent signs, and formulas that divide, count or multiply. */
final class FormatCues {
  private final Figures figures;
  private final SheetLines lines;
  private final Grid grid;

  FormatCues(Figures figures, SheetLines lines) {
    this.figures = figures;
    this.lines = lines;
    grid = figures.fields.grid();
  }

  void weighSigns() {
    mark(
        figure ->
            grid.style(figure.row, figure.column).percent()
                || grid.text(figure.row, figure.column).indexOf('%') >= 0,
        Weight.PERCENT_SIGN);
  }

  /** It needs the words, which say what a constant factor is. */
  void weighFormulas() {
    if (!grid.hasFormulas()) {
      return;
    }
    Formula.@Nullable Kind[] kinds = new Formula.Kind[figures.all.size()];
    List<List<Figure>> products = new ArrayList<>();
    int[] uses = new int[kinds.length];
    for (Figure figure : figures.all) {
      Formula formula = grid.formula(figure.row, figure.column);
      kinds[figure.id] = formula == null ? null : formula.kind();
      if (formula != null && formula.kind() == Formula.Kind.PRODUCT) {
        products.add(
            formula.terms().get().stream()
                .map(term -> figures.at(term.row(), term.column()))
                .filter(Objects::nonNull)
                .toList());
        products.get(products.size() - 1).forEach(factor -> uses[factor.id]++);
      }
    }
    BitSet factors = new BitSet();
    for (List<Figure> product : products) {
      // An amount times a rate, or times a constant that is not named, is an amount still.
      List<Figure> scaling =
          product.stream()
              .filter(
                  factor ->
                      !has(factor, Weight.PRICE_WORD, Weight.QUANTITY_WORD)
                          && (uses[factor.id] > 1
                              || Products.isAFraction(factor.number)
                              || has(factor, Weight.PERCENT_SIGN)))
              .toList();
      List<Figure> others = product.stream().filter(factor -> !scaling.contains(factor)).toList();
      (others.size() > 1
              ? product
              : scaling.stream()
                  .filter(
                      factor ->
                          !others.isEmpty()
                              && Math.abs(factor.number) < Math.abs(others.get(0).number))
                  .toList())
          .forEach(factor -> factors.set(factor.id));
    }
    mark(figure -> kinds[figure.id] == Formula.Kind.RATIO, Weight.DIVIDING_FORMULA);
    mark(figure -> kinds[figure.id] == Formula.Kind.COUNT, Weight.COUNTING_FORMULA);
    mark(figure -> factors.get(figure.id), Weight.FACTOR);
  }

  private boolean has(Figure figure, Weight... cues) {
    return lines.of(figure.id).stream().anyMatch(line -> line.cues.has(cues));
  }

  /** Gives the cue to each line whose figures nearly all show it, and else to the single cells. */
  private void mark(Predicate<Figure> shows, Weight cue) {
    BitSet showing = new BitSet();
    figures.all.stream().filter(shows).forEach(figure -> showing.set(figure.id));
    if (showing.isEmpty()) {
      return;
    }
    BitSet explained = new BitSet();
    for (Line line : lines.all) {
      List<Figure> own =
          line.figures.stream()
              .filter(
                  figure ->
                      !explained.get(figure.id)
                          && (showing.get(figure.id)
                              || (figure.number != 0 && !lines.isCrossedOut(figure, line))))
              .toList();
      long count = own.stream().filter(figure -> showing.get(figure.id)).count();
      if (count > 0 && 10 * count >= 9L * own.size()) {
        line.cues.add(cue);
        line.figures.forEach(figure -> explained.set(figure.id));
      }
    }
    showing.andNot(explained);
    showing.stream().forEach(id -> lines.cellOf(figures.all.get(id)).cues.add(cue));
  }
}
