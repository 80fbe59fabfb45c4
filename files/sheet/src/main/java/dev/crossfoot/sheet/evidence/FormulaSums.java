package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Takes the sums that a workbook's formulas state. */
final class FormulaSums {
  /** Running totals that each name a whole range have terms by the square of the rows. */
  private static final int MOST_TERMS = 3_000_000;

  private FormulaSums() {}

  static List<Equation> find(Figures figures, SheetLines lines, double step) {
    Grid grid = figures.fields.grid();
    List<Equation> found = new ArrayList<>();
    Map<Integer, Origin> byLine = new HashMap<>();
    long terms = 0;
    for (int id = 0; grid.hasFormulas() && id < figures.all.size() && terms < MOST_TERMS; id++) {
      Figure total = figures.all.get(id);
      Formula formula = grid.formula(total.row, total.column);
      if (formula == null || formula.kind() != Formula.Kind.SUM) {
        continue;
      }
      List<Formula.Term> own = formula.terms().get();
      terms += own.size();
      Map<Integer, Integer> signs = new TreeMap<>();
      for (Formula.Term term : own) {
        Figure part = figures.at(term.row(), term.column());
        if (part != null) {
          signs.merge(part.id, term.sign(), Integer::sum);
        }
      }
      if (!signs.containsKey(id) && signs.values().stream().allMatch(sign -> Math.abs(sign) < 2)) {
        boolean across =
            signs.size() > 1
                && signs.keySet().stream().allMatch(part -> figures.all.get(part).row == total.row);
        String label =
            lines.of(id).stream()
                .filter(line -> (line.shape == Line.Shape.COLUMN) == across)
                .map(line -> line.label)
                .findFirst()
                .orElse("");
        Origin origin =
            byLine.computeIfAbsent(
                across ? ~total.column : total.row,
                line -> Origin.stated(Origin.Source.FORMULA, label));
        Optional.of(Equation.of(id, signs, origin))
            .filter(equation -> equation.holdsAmong(figures.all, formula.slack(step)))
            .flatMap(equation -> equation.withoutZeros(figures.all))
            .ifPresent(found::add);
      }
    }
    return found;
  }
}
