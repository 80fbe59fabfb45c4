package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.evidence.FoundSums;
import dev.crossfoot.sheet.evidence.HierarchySums;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.NonAmounts;
import dev.crossfoot.sheet.evidence.Warnings;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a search of a sheet's rows has found: its figures, and the sums among them. */
final class SheetSearch {
  final Figures figures;
  final FoundSums sums;

  private final List<HierarchySums> trees = new ArrayList<>();
  private final Settings settings;
  private final Rules rules;

  /**
   * Searches these rows. The cube, if the sheet can be read as one, says which columns may be
   * labels.
   */
  SheetSearch(
      Fields fields,
      int[] rows,
      Settings settings,
      Rules rules,
      Map<String, Hierarchy> hierarchies,
      @Nullable Cube cube) {
    this.settings = settings;
    this.rules = rules;
    Character mark =
        cube == null ? settings.decimal : Character.valueOf(cube.entries().numbers.mark);
    figures =
        new Figures(
            fields,
            rows,
            settings.hints(),
            mark,
            cube == null ? new int[0] : cube.entries().layout.labelColumns);
    TotalLabels totals = new TotalLabels(settings.totalLabels, Set.of());
    hierarchies.forEach(
        (column, hierarchy) -> trees.add(new HierarchySums(figures, totals, column, hierarchy)));
    sums =
        new FoundSums(
            figures, totals, trees.stream().flatMap(tree -> tree.holding.stream()).toList(), rules);
  }

  /** The numbers that are no amounts, given what was settled about the figures. */
  List<LeftAlone> leftAlone(NonAmounts others) {
    List<LeftAlone> all = new ArrayList<>(figures.leftAlone);
    figures.all.forEach(
        figure ->
            others
                .reason(figure.id)
                .ifPresent(reason -> all.add(new LeftAlone(figure.row, figure.column, reason))));
    return all;
  }

  /**
   * The sheet, to be rounded by the sums that were found.
   *
   * @param cube its reading as a cube, whose totals are kept where the search has missed them
   * @param ifNoSums what to say if there are none
   */
  GridSource asShown(@Nullable Cube cube, Message ifNoSums) {
    NonAmounts others = new NonAmounts(sums, rules, false);
    List<Figure> amounts = new ArrayList<>();
    int[] idOf = new int[figures.all.size()];
    for (Figure figure : figures.all) {
      if (others.reason(figure.id).isEmpty()) {
        idOf[figure.id] = amounts.size();
        amounts.add(new Figure(amounts.size(), figure.row, figure.column, figure.value));
      }
    }
    if (amounts.isEmpty()) {
      throw figures.fields.refuse(
          "no row has a number to round; check the file, and ",
          Option.VALUE,
          " and ",
          Option.DELIMITER);
    }
    List<Equation> kept = new ArrayList<>(sums.equations.stream().filter(others::keeps).toList());
    if (cube != null) {
      kept.addAll(missedTotals(cube, kept).filter(others::keeps).toList());
    }
    List<Equation> wrong = wrongTotals(others, kept);
    List<Message> doubts =
        new ArrayList<>(
            Warnings.of(sums, others, Stream.concat(kept.stream(), wrong.stream()).toList()));
    trees.forEach(tree -> tree.absentParents().ifPresent(doubts::add));
    if (kept.isEmpty()) {
      doubts.add(0, ifNoSums);
    }
    UnaryOperator<List<Equation>> renumbered =
        equations ->
            equations.stream().map(equation -> equation.renumbered(id -> idOf[id])).toList();
    Numbers numbers =
        cube != null && cube.entries().numbers.isAssumed ? cube.entries().numbers : figures.numbers;
    return new ShownSource(
        new ShownSums(
            figures.fields,
            numbers,
            amounts,
            renumbered.apply(kept),
            renumbered.apply(wrong),
            new int[0],
            leftAlone(others)),
        settings,
        rules,
        doubts);
  }

  /**
   * The totals to recompute. Without leave to do so, a parent that misses its children in a
   * hierarchy is refused.
   */
  private List<Equation> wrongTotals(NonAmounts others, List<Equation> kept) {
    Map<Integer, Equation> wrong = new LinkedHashMap<>();
    for (HierarchySums tree : trees) {
      tree.requireCodes();
      for (Equation sum : tree.failing.stream().filter(others::keeps).toList()) {
        if (!settings.recomputeTotals) {
          throw tree.refuse(sum);
        }
        wrong.putIfAbsent(sum.total(), sum);
      }
    }
    if (settings.recomputeTotals) {
      Warnings.wrongTotals(sums, others, kept).forEach(sum -> wrong.putIfAbsent(sum.total(), sum));
    }
    return List.copyOf(wrong.values());
  }

  /**
   * The equations of the cube's totals that have none yet, as small counts prove little by
   * themselves.
   */
  private Stream<Equation> missedTotals(Cube cube, List<Equation> found) {
    Entries entries = cube.entries();
    Predicate<Equation> implied = cube.implied(figures.all);
    Set<Integer> explained =
        found.stream()
            .filter(
                equation ->
                    implied.test(equation)
                        || (!equation.isEquality() && equation.origin().bits > CubeTest.WEAK_BITS))
            .map(Equation::total)
            .collect(Collectors.toSet());
    IntFunction<@Nullable Figure> figureOf =
        entry -> figures.at(entries.row(entry), entries.column(entry));
    return cube.equations().stream()
        .filter(equation -> equation.members().allMatch(entry -> figureOf.apply(entry) != null))
        .map(equation -> equation.renumbered(entry -> requireNonNull(figureOf.apply(entry)).id))
        .filter(equation -> !explained.contains(equation.total()));
  }
}
