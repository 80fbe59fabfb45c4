package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.NonAmounts;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.evidence.Panel;
import dev.crossfoot.sheet.evidence.Warnings;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.PrintedTotals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what a search has found with a reading of the same sheet as one cube. A false sum would
 * change a right result here, so only strong evidence counts against the cube.
 */
final class CubeTest {
  /** Sums beyond the cube's own with this much evidence show that the sheet is no cube. */
  static final double STRONG_BITS = 12;

  /** With this much they get a warning. */
  static final double WEAK_BITS = 8;

  /** A title or note may hold this many numbers. */
  private static final int MOST_STRAY_NUMBERS = 3;

  /** The cube's entries that are no amounts. */
  final List<LeftAlone> leftAlone;

  /** The sums that were found, and do not follow from the cube's totals. */
  final List<Equation> beyond;

  final double strength;

  private final Cube cube;
  private final SheetSearch search;
  private final NonAmounts others;

  CubeTest(Cube cube, SheetSearch search, Rules rules) {
    this.cube = cube;
    this.search = search;
    others = new NonAmounts(search.sums, rules, true);
    leftAlone =
        search.leftAlone(others).stream()
            .filter(other -> cube.entries().at(other.row(), other.column()) >= 0)
            .toList();
    beyond =
        search.sums.equations.stream()
            .filter(others::keeps)
            .filter(cube.implied(search.figures.all).negate())
            .toList();
    strength = search.sums.strength(beyond);
  }

  /** Whether the search speaks against the cube. */
  boolean refutes() {
    return strength >= STRONG_BITS
        || leftAlone.stream().anyMatch(other -> other.reason().equals(Figures.IN_A_HEADING))
        || beyond.stream()
            .anyMatch(
                sum ->
                    sum.origin().source == Origin.Source.SIDES
                        || sum.origin().source == Origin.Source.FORMULA)
        || hasAmountsOutside()
        || explainsAFailingTotal();
  }

  private boolean isInside(Figure figure) {
    return cube.entries().at(figure.row, figure.column) >= 0;
  }

  private boolean hasAmountsOutside() {
    CubeLayout layout = cube.entries().layout;
    Set<Integer> summed =
        beyond.stream()
            .filter(sum -> sum.origin().bits > WEAK_BITS)
            .flatMap(sum -> sum.members().boxed())
            .collect(Collectors.toSet());
    List<Figure> outside =
        search.figures.all.stream()
            .filter(
                figure ->
                    !isInside(figure)
                        && figure.doubt() == null
                        && others.reason(figure.id).isEmpty()
                        && figure.number != 0)
            .toList();
    Map<Boolean, List<Figure>> inLabels =
        outside.stream()
            .collect(
                Collectors.partitioningBy(
                    figure ->
                        Arrays.binarySearch(layout.labelColumns, figure.column) >= 0
                            && Arrays.binarySearch(layout.down.positions, figure.row) >= 0));
    List<Figure> stray = requireNonNull(inLabels.get(false));
    boolean sideBySide = search.figures.panels.stream().map(Panel::side).distinct().count() > 1;
    return stray.stream()
                .filter(
                    figure ->
                        figure.row < layout.firstRow() || figure.row >= layout.down.positions[0])
                .count()
            > MOST_STRAY_NUMBERS
        || stray.stream().anyMatch(figure -> summed.contains(figure.id))
        || (sideBySide
            && requireNonNull(inLabels.get(true)).stream()
                .anyMatch(figure -> figure.hasFraction() || summed.contains(figure.id)));
  }

  /** Whether a total that misses the cube's cells has other parts that add up to it. */
  private boolean explainsAFailingTotal() {
    Entries entries = cube.entries();
    Map<Integer, PrintedTotals.Total> failing = new HashMap<>();
    cube.totals().failing.forEach(total -> failing.put(total.entry(), total));
    Function<Equation, PrintedTotals.@Nullable Total> totalOf =
        sum -> {
          Figure figure = search.figures.all.get(sum.total());
          return failing.get(entries.at(figure.row, figure.column));
        };
    List<Equation> explaining = beyond.stream().filter(sum -> totalOf.apply(sum) != null).toList();
    return search.sums.strength(explaining) >= WEAK_BITS
        || explaining.stream()
            .anyMatch(
                sum -> cube.totals().doubtfulLabel(requireNonNull(totalOf.apply(sum))).isPresent());
  }

  /** The sum beyond the cube with the most evidence. */
  Equation strongest() {
    return beyond.stream()
        .max(
            Comparator.<Equation, Boolean>comparing(
                    sum -> sum.parts().count() > 1 && !sum.isEquality())
                .thenComparingDouble(sum -> sum.origin().bits))
        .orElseThrow();
  }

  /** A warning about the strongest sum that is not kept, if there is evidence enough for one. */
  Optional<Message> unkeptSum(Message remedy) {
    if (strength < WEAK_BITS) {
      return Optional.empty();
    }
    Equation sum = strongest();
    Figure total = search.figures.all.get(sum.total());
    return Optional.of(
        Message.of(
                Words.quote(sum.origin().label)
                    + (strength < STRONG_BITS ? " may be" : " is")
                    + " a sum of other lines, but is rounded as a cell of a cube, and may not add"
                    + " up. ",
                remedy)
            .at(search.figures.fields.grid().place(total.row, total.column)));
  }

  /** Warnings about the lines that look like totals, and are taken for cells. */
  List<Message> totalsWithoutParts() {
    Entries entries = cube.entries();
    return Warnings.inACube(
        search.sums,
        others,
        figure -> !isInside(figure) || entries.cellOf[entries.at(figure.row, figure.column)] < 0);
  }

  /**
   * The trees that the strong sums make among the labels of single columns, with every label in
   * them.
   */
  Map<String, Hierarchy> trees() {
    Entries entries = cube.entries();
    List<String> columns = entries.keys.fileColumns;
    Map<String, Hierarchy> trees = new TreeMap<>();
    Map<List<String>, Origin> firstOf = new HashMap<>();
    for (Equation sum : beyond) {
      if (sum.isEquality()
          || sum.subtracted().length > 0
          || sum.origin().bits < 0
          || !sum.members().mapToObj(search.figures.all::get).allMatch(this::isInside)) {
        continue;
      }
      List<List<String>> keys =
          sum.members()
              .mapToObj(search.figures.all::get)
              .map(figure -> entries.labels(entries.at(figure.row, figure.column)))
              .toList();
      int[] varying =
          IntStream.range(0, columns.size())
              .filter(column -> keys.stream().map(key -> key.get(column)).distinct().count() > 1)
              .toArray();
      if (varying.length != 1
          || keys.stream().anyMatch(key -> key.get(varying[0]).equals(Axis.OVER_ALL))) {
        continue;
      }
      String column = columns.get(varying[0]);
      String parent = keys.get(0).get(varying[0]);
      Hierarchy tree =
          trees.computeIfAbsent(column, any -> new Hierarchy("the sums that were found"));
      if (firstOf
          .computeIfAbsent(List.of(column, parent), any -> sum.origin())
          .equals(sum.origin())) {
        keys.stream()
            .skip(1)
            .map(key -> key.get(varying[0]))
            .filter(child -> tree.parentOf(child).isEmpty() && !tree.path(parent).contains(child))
            .forEach(child -> tree.put(parent, child));
      }
    }
    trees.forEach(
        (column, tree) ->
            IntStream.range(0, entries.cellOf.length)
                .mapToObj(entry -> entries.labels(entry).get(columns.indexOf(column)))
                .filter(label -> !label.equals(Axis.OVER_ALL) && !tree.codes().contains(label))
                .forEach(label -> tree.put("", label)));
    return trees;
  }
}
