package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.evidence.ColumnCodes;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Evidence;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.evidence.HierarchySums;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Malformed;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The evidence in some rows of a sheet, and the roles and sums that are chosen from it. */
final class Search {
  final Evidence evidence;
  final Roles roles;
  final Figures figures;

  /** The sums among the amounts. A total's best comes first. */
  final List<Equation> sums;

  final List<HierarchySums> trees = new ArrayList<>();
  final Predicate<Equation> isForbidden;

  Search(Reader.Request request, ColumnCodes codes, IntPredicate rows) {
    Settings settings = request.settings();
    figures = new Figures(request.corrections().layout, codes, rows, settings.decimal);
    TotalLabels totals = new TotalLabels(settings.totalLabels, Set.of());
    request
        .hierarchies()
        .forEach((column, tree) -> trees.add(new HierarchySums(figures, totals, column, tree)));
    List<Equation> stated = new ArrayList<>(request.sums().added(figures.all));
    trees.forEach(tree -> stated.addAll(tree.holding));
    isForbidden = request.sums().forbidden(figures.all);
    evidence = new Evidence(figures, stated, settings, request.rules());
    List<Equation> allowed = evidence.sums.equations.stream().filter(isForbidden.negate()).toList();
    roles = new Roles(evidence, allowed, request.corrections(), request.rules());
    sums =
        allowed.stream()
            .filter(sum -> roles.isAmount(sum.total()))
            .map(sum -> roles.keeps(sum) ? sum : withoutOthers(sum))
            .filter(Objects::nonNull)
            .toList();
  }

  /** A sum that has taken in a small rate or code by chance may hold without it. */
  private @Nullable Equation withoutOthers(Equation sum) {
    Equation shorter = sum.keeping(roles::isAmount);
    return shorter.parts().count() > 1 && shorter.holdsAmong(figures.all) ? shorter : null;
  }

  /** The columns that are left alone as a whole, with their roles. */
  Map<Integer, Line> columnsLeft() {
    Map<Integer, Line> left = new HashMap<>();
    evidence.lines.all.stream()
        .filter(
            line ->
                line.shape == Line.Shape.COLUMN && !line.figures.isEmpty() && roles.isLeft(line))
        .filter(line -> line.figures.stream().noneMatch(figure -> roles.isAmount(figure.id)))
        .forEach(line -> left.put(line.figures.get(0).column, line));
    return left;
  }

  /** The sums that do not follow from a cube's totals. */
  List<Equation> beyond(Cube cube) {
    return sums.stream()
        .filter(cube.implied(figures.all).negate())
        .filter(sum -> !onlyOmitsCells(sum, cube))
        .toList();
  }

  /**
   * Whether a sum is one of a cube's totals that holds, less some cells that are too small to
   * matter.
   */
  private boolean onlyOmitsCells(Equation sum, Cube cube) {
    Entries entries = cube.entries();
    IntUnaryOperator entryOf =
        id -> entries.at(figures.all.get(id).row, figures.all.get(id).column);
    int total = entryOf.applyAsInt(sum.total());
    if (!cube.totals().failing.isEmpty()
        || sum.origin().isStated()
        || sum.members().map(entryOf).anyMatch(entry -> entry < 0)
        || entries.cellOf[total] != Entries.TOTAL
        || sum.subtracted().length > 0) {
      return false;
    }
    List<String> labels = entries.labels(total);
    return sum.parts()
        .map(entryOf)
        .mapToObj(entries::labels)
        .allMatch(
            own ->
                IntStream.range(0, own.size())
                    .allMatch(
                        level ->
                            labels.get(level).equals(Axis.OVER_ALL)
                                || labels.get(level).equals(own.get(level))));
  }

  /**
   * How strongly some sums show that a sheet is no cube, in bits. Figures that merely repeat do
   * not.
   */
  double strength(List<Equation> beyond, Cube cube) {
    // Two sides, such as assets and claims, have totals that are equal beyond chance.
    Set<Integer> sides =
        cube.totals().outermost().stream()
            .collect(Collectors.groupingBy(total -> total.value().abs().stripTrailingZeros()))
            .values()
            .stream()
            .filter(equal -> equal.size() == 2 && equal.get(0).value().doubleValue() != 100)
            .flatMap(equal -> equal.stream().map(PrintedTotals.Total::entry))
            .collect(Collectors.toSet());
    int outermost = cube.totals().outermost().size();
    double most = evidence.sums.strength(beyond);
    for (Equation sum : beyond) {
      Figure total = figures.all.get(sum.total());
      Origin origin = sum.origin();
      boolean equalSides =
          sides.contains(cube.entries().at(total.row, total.column))
              && 2 * sides.size() > outermost;
      if (origin.isStated() || (equalSides && origin.bits > Weight.FIRM.bits)) {
        return Double.POSITIVE_INFINITY;
      }
      if (origin.source == Origin.Source.SIDES || origin.source == Origin.Source.NETTING) {
        most = Math.max(most, origin.bits + Weight.FIRM.bits);
      }
    }
    return most;
  }

  /** The amounts and their sums, with the totals to recompute. */
  ShownSums shown(List<Equation> kept, List<Equation> wrong) {
    List<Figure> amounts = new ArrayList<>();
    int[] idOf = new int[figures.all.size()];
    for (Figure figure : figures.all) {
      if (roles.isAmount(figure.id)) {
        idOf[figure.id] = amounts.size();
        amounts.add(new Figure(amounts.size(), figure.row, figure.column, figure.value));
        figures
            .numbers
            .fault(figure.row, figure.column, "", false)
            .ifPresent(
                fault -> {
                  throw fault;
                });
      }
    }
    if (amounts.isEmpty()) {
      throw Malformed.withoutAmounts(figures.fields);
    }
    UnaryOperator<List<Equation>> renumbered =
        equations ->
            equations.stream().map(equation -> equation.renumbered(id -> idOf[id])).toList();
    return new ShownSums(
        figures.fields,
        figures.numbers,
        amounts,
        renumbered.apply(kept),
        renumbered.apply(wrong),
        new int[0]);
  }

  /**
   * The equations of a cube's totals that have none yet, as small counts prove little by
   * themselves.
   */
  List<Equation> missedTotals(Cube cube) {
    Entries entries = cube.entries();
    Set<Integer> explained =
        sums.stream()
            .filter(sum -> !sum.isEquality() && !sum.origin().isWeak())
            .map(Equation::total)
            .collect(Collectors.toSet());
    IntFunction<@Nullable Figure> figureOf =
        entry -> figures.at(entries.row(entry), entries.column(entry));
    return cube.equations().stream()
        .filter(equation -> equation.members().allMatch(entry -> figureOf.apply(entry) != null))
        .map(equation -> equation.renumbered(entry -> requireNonNull(figureOf.apply(entry)).id))
        .filter(
            equation ->
                !explained.contains(equation.total())
                    && roles.keeps(equation)
                    && !isForbidden.test(equation))
        .toList();
  }
}
