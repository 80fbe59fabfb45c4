package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Hints;
import dev.crossfoot.sheet.layout.NotACube;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.plan.Alignment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
 * One reading of a grid as a cube.
 *
 * @param entries its values
 * @param totals its printed totals
 * @param ordinary labels that read like those of totals, but are none
 * @param hierarchies by column, with only the codes that the table needs
 */
public record Cube(
    Entries entries,
    PrintedTotals totals,
    Set<String> ordinary,
    Map<String, Hierarchy> hierarchies) {
  /**
   * Reads a grid as a cube, or throws {@link NotACube}.
   *
   * @param fields the grid
   * @param settings the user's settings
   * @param ordinary labels that are known to mark no total
   * @param hierarchies by column; each must hold all of its column's labels
   * @param filter the entries to leave alone
   */
  public static Cube read(
      Fields fields,
      Settings settings,
      Set<String> ordinary,
      Map<String, Hierarchy> hierarchies,
      Entries.Filter filter) {
    Set<String> noTotals =
        Stream.concat(
                ordinary.stream(),
                hierarchies.values().stream().flatMap(hierarchy -> hierarchy.codes().stream()))
            .collect(Collectors.toSet());
    TotalLabels words = new TotalLabels(settings.totalLabels, noTotals);
    CubeLayout layout = new CubeLayout(fields, settings.hints(), words, false);
    Map<String, Hierarchy> needed = new TreeMap<>();
    hierarchies.forEach(
        (column, hierarchy) ->
            needed.put(column, hierarchy.above(codesIn(layout, column, hierarchy))));
    Entries entries = new Entries(layout, settings, needed, filter, (char) 0);
    return new Cube(entries, new PrintedTotals(entries, words), noTotals, needed);
  }

  private static Set<String> codesIn(CubeLayout layout, String column, Hierarchy hierarchy) {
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

  /** Reads a rounded copy, in this cube's layout or as a tidy file. */
  public RoundedCopy readCopy(Function<Settings, Grid> open, Settings settings) {
    CubeLayout layout = entries.layout;
    Hints hints = settings.hints();
    Set<String> values =
        IntStream.of(layout.across.positions).mapToObj(layout::nameOf).collect(Collectors.toSet());
    Set<String> keys = Set.copyOf(layout.dimensions.subList(0, layout.down.levels.size()));
    try {
      return copyIn(
          open,
          settings.forCopy(),
          new Hints(hints.style(), hints.keys(), hints.values(), keys, values, hints.setAside()));
    } catch (SheetException | NotACube notAlike) {
      try {
        return copyIn(
            open,
            settings.forPlainFile(),
            new Hints(
                null,
                List.of(),
                List.of(),
                Set.copyOf(layout.dimensions),
                values,
                hints.setAside()));
      } catch (SheetException | NotACube notTidy) {
        throw notAlike instanceof NotACube doubt ? doubt.refusal : notAlike;
      }
    }
  }

  private RoundedCopy copyIn(Function<Settings, Grid> open, Settings settings, Hints hints) {
    Grid grid = open.apply(settings);
    TotalLabels words = new TotalLabels(settings.totalLabels, ordinary);
    CubeLayout layout =
        new CubeLayout(new Fields(grid, settings.area, settings.missing), hints, words, false);
    if (layout.dimensions.size() != entries.layout.dimensions.size()) {
      throw layout.fields.refuse(
          "it has the key columns "
              + layout.dimensions
              + ", but the original has "
              + entries.layout.dimensions
              + "; give a rounded copy of the same table");
    }
    layout.takeTotalsForLabels(entries.layout.totalsAsLabels());
    Set<List<String>> leftAlone =
        IntStream.range(0, entries.cellOf.length)
            .filter(entry -> entries.cellOf[entry] == Entries.LEFT_ALONE)
            .mapToObj(entries::labels)
            .collect(Collectors.toSet());
    Entries copy =
        new Entries(
            layout,
            settings,
            hierarchies,
            (own, entry) -> !leftAlone.isEmpty() && leftAlone.contains(own.labels(entry)),
            grid.delimiter() == entries.layout.fields.grid().delimiter()
                ? entries.numbers.mark
                : 0);
    RoundedCopy aligned = Alignment.of(entries.table, copy.table);
    PrintedTotals printed = new PrintedTotals(copy, words);
    Map<Map<String, String>, BigDecimal> wrong = new LinkedHashMap<>();
    printed
        .inexact()
        .forEach(
            total -> wrong.put(copy.keys.labelsOfSum(copy.labels(total.entry())), total.value()));
    return new RoundedCopy(
        aligned.values(),
        Stream.concat(aligned.faults().stream(), printed.inexact().stream().map(printed::describe))
            .toList(),
        wrong);
  }

  /** A test of whether an equation among these figures follows from the cube's printed totals. */
  public Predicate<Equation> implied(List<Figure> figures) {
    IntFunction<@Nullable Long> cell =
        entry ->
            entries.cellOf[entry] < 0
                ? null
                : entries.table.value(entries.cellOf[entry]).signum() == 0
                    ? 0
                    : new SplittableRandom(entry).nextLong();
    LabelSums<Long> sums = new LabelSums<Long>(entries, cell, Long::sum);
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
        value.applyAsLong(equation.total())
            == IntStream.of(equation.added()).mapToLong(value).sum()
                - IntStream.of(equation.subtracted()).mapToLong(value).sum();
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
            entry ->
                entries.cellOf[entry] < 0
                        || entries.table.value(entries.cellOf[entry]).signum() == 0
                    ? null
                    : new ArrayList<>(List.of(entry)),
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
