package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.CubeColumns;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block whose labels make a cube.
 *
 * @param entries its values
 * @param totals its printed totals
 * @param ordinary labels that read like those of totals, but are none
 * @param hierarchies by column, with only the codes that the table needs
 * @param nests the columns that are levels of one dimension
 */
public record Cube(
    Entries entries,
    PrintedTotals totals,
    Set<String> ordinary,
    Map<String, Hierarchy> hierarchies,
    List<List<String>> nests) {

  /**
   * Reads a block as a cube, or refuses it as none. A label that reads like a total's is an
   * ordinary one if the numbers say so.
   *
   * @param hierarchies by column; each must hold all of its column's labels
   * @param filter the entries to leave alone
   */
  static Cube of(
      Fields fields,
      CubeColumns columns,
      Settings settings,
      Map<String, Hierarchy> hierarchies,
      Entries.Filter filter) {
    int[] read =
        IntStream.concat(
                IntStream.of(columns.values),
                columns.block.columns.stream()
                    .filter(column -> column.isNamed(settings.factorColumns()))
                    .mapToInt(Column::index))
            .toArray();
    Numbers numbers = new Numbers(fields, columns.block.rows, read, settings.decimal, (char) 0);
    Function<Set<String>, Cube> given =
        ordinary -> {
          TotalLabels words = new TotalLabels(settings.totalLabels, ordinary);
          Axes axes = new Axes(fields, columns, words, false);
          Map<String, Hierarchy> needed = new TreeMap<>();
          hierarchies.forEach(
              (column, tree) -> needed.put(column, tree.above(codesIn(axes, column, tree))));
          return of(new Entries(axes, numbers, needed, filter), ordinary, needed, settings);
        };
    Set<String> codes =
        hierarchies.values().stream()
            .flatMap(tree -> tree.codes().stream())
            .collect(Collectors.toSet());
    Cube cube = given.apply(codes);
    Set<String> ordinary = cube.totals.ordinaryLabels();
    return ordinary.isEmpty()
        ? cube
        : given.apply(Stream.concat(codes.stream(), ordinary.stream()).collect(Collectors.toSet()));
  }

  /** The cube that has these entries. */
  public static Cube of(
      Entries entries,
      Set<String> ordinary,
      Map<String, Hierarchy> hierarchies,
      Settings settings) {
    return new Cube(
        entries,
        new PrintedTotals(entries, new TotalLabels(settings.totalLabels, ordinary)),
        ordinary,
        hierarchies,
        Nests.of(entries.axes, entries.keys, settings));
  }

  private static Set<String> codesIn(Axes layout, String column, Hierarchy hierarchy) {
    int index = layout.dimensions.indexOf(column);
    if (index < 0) {
      throw layout.fields.refuse(
          "there is no column of labels '" + column + "' for ",
          Option.HIERARCHY,
          "; choose from: " + String.join(", ", layout.dimensions));
    }
    Axis axis = index < layout.down.levels.size() ? layout.down : layout.across;
    Axis.Level level = axis.levels.get(axis.isDown ? index : index - layout.down.levels.size());
    Set<String> codes = new LinkedHashSet<>();
    for (int position = 0; position < level.labels().size(); position++) {
      String code = level.labels().get(position);
      int at = axis.positions[position];
      if (hierarchy.codes().contains(code)) {
        codes.add(code);
      } else if (!code.equals(Axis.OVER_ALL) && !(axis.isDown && layout.fields.isHeading(at))) {
        Message message = hierarchy.lacks(code);
        throw level.source() < 0
            ? layout.fields.refuse(message)
            : axis.isDown
                ? layout.fields.refuseField(at, level.source(), message)
                : layout.fields.refuseField(level.source(), at, message);
      }
    }
    return codes;
  }

  /** A test of whether an equation among these figures follows from the cube's printed totals. */
  public Predicate<Equation> implied(List<Figure> figures) {
    IntFunction<@Nullable Long> cell =
        entry ->
            entries.cellOf[entry] < 0
                ? null
                : !entries.counts(entry) ? 0 : new SplittableRandom(entry).nextLong();
    LabelSums<Long> sums = new LabelSums<Long>(entries, cell, Long::sum);
    LabelSums<Integer> counts =
        new LabelSums<Integer>(entries, entry -> entries.counts(entry) ? 1 : null, Integer::sum);
    // Random values for the cells meet what follows from the totals, and almost surely nothing
    // else.
    IntToLongFunction value =
        id -> {
          int entry = entries.at(figures.get(id).row, figures.get(id).column);
          if (entry >= 0 && entries.cellOf[entry] == Entries.TOTAL) {
            return sums.under(entries.labels(entry)).orElse(0L);
          }
          Long own = entry < 0 ? null : cell.apply(entry);
          return own != null ? own : new SplittableRandom(~id).nextLong();
        };
    return equation ->
        (equation.added().length == 0 && isAMargin(equation, figures, counts))
            || value.applyAsLong(equation.total())
                == IntStream.of(equation.added()).mapToLong(value).sum()
                    - IntStream.of(equation.subtracted()).mapToLong(value).sum();
  }

  /**
   * Whether an equation's figures are all the cells under some labels. A margin of zero stays zero.
   */
  private boolean isAMargin(Equation sum, List<Figure> figures, LabelSums<Integer> counts) {
    int[] own =
        sum.members().map(id -> entries.at(figures.get(id).row, figures.get(id).column)).toArray();
    if (IntStream.of(own).anyMatch(entry -> entry < 0 || entries.cellOf[entry] < 0)) {
      return false;
    }
    List<String> shared = new ArrayList<>(entries.labels(own[0]));
    for (int entry : own) {
      List<String> labels = entries.labels(entry);
      IntStream.range(0, shared.size())
          .filter(level -> !shared.get(level).equals(labels.get(level)))
          .forEach(level -> shared.set(level, Axis.OVER_ALL));
    }
    return counts.under(shared).orElse(0) == own.length;
  }

  /** Its amounts, totals included, with the equations of its printed totals. */
  public ShownSums shown(boolean recomputes) {
    List<Figure> amounts = new ArrayList<>();
    int[] idOf = new int[entries.cellOf.length];
    for (int entry = 0; entry < idOf.length; entry++) {
      if (entries.cellOf[entry] >= 0 || entries.cellOf[entry] == Entries.TOTAL) {
        idOf[entry] = amounts.size();
        amounts.add(
            new Figure(
                amounts.size(),
                entries.row(entry),
                entries.column(entry),
                requireNonNull(entries.value(entry))));
      }
    }
    Function<Predicate<PrintedTotals.Total>, List<Equation>> sums =
        chosen ->
            equations(chosen).stream()
                .map(equation -> equation.renumbered(entry -> idOf[entry]))
                .toList();
    return new ShownSums(
        entries.axes.fields,
        entries.numbers,
        amounts,
        sums.apply(PrintedTotals.Total::agrees),
        sums.apply(total -> recomputes && !total.agrees()),
        new int[0]);
  }

  /** The equations of the totals that agree with their cells, by the entries' numbers. */
  public List<Equation> equations() {
    return equations(PrintedTotals.Total::agrees);
  }

  /** The equations of some totals, by the entries' numbers. */
  public List<Equation> equations(Predicate<PrintedTotals.Total> chosen) {
    LabelSums<List<Integer>> parts =
        new LabelSums<List<Integer>>(
            entries,
            entry -> !entries.counts(entry) ? null : new ArrayList<>(List.of(entry)),
            (some, more) -> {
              some.addAll(more);
              return some;
            });
    Map<List<?>, Origin> origins = new HashMap<>();
    List<Equation> equations = new ArrayList<>();
    for (PrintedTotals.Total total : totals.all.stream().filter(chosen).toList()) {
      List<String> key = entries.labels(total.entry());
      List<String> naming =
          IntStream.range(0, key.size())
              .mapToObj(
                  level ->
                      entries.keys.isTotal(key.subList(level, level + 1), level)
                          ? key.get(level)
                          : "")
              .toList();
      List<String> words = entries.totalLabels(total.entry());
      Origin origin =
          origins.computeIfAbsent(
              List.of(naming, words),
              any ->
                  words.isEmpty()
                      ? Origin.stated(
                          hierarchies.isEmpty() ? Origin.Source.WORD : Origin.Source.HIERARCHY,
                          String.join(" ", naming).replace(Axis.OVER_ALL, "").strip())
                      : Origin.stated(Origin.Source.WORD, String.join(" ", words)));
      parts
          .under(key)
          .ifPresent(
              own ->
                  equations.add(
                      new Equation(
                          total.entry(),
                          own.stream().mapToInt(entry -> entry).toArray(),
                          new int[0],
                          origin)));
    }
    return equations;
  }
}
