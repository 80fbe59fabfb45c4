package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sums that a user's hierarchy gives to a sheet that is rounded by what it shows. */
public final class HierarchySums {

  /** The sums that hold. */
  public final List<Equation> holding = new ArrayList<>();

  /** The sums that have all their parts, and miss them. */
  public final List<Equation> failing = new ArrayList<>();

  private final Figures figures;
  private final TotalLabels totals;
  private final String column;
  private final Hierarchy hierarchy;
  private final Set<String> used = new LinkedHashSet<>();
  private final Map<String, Origin> origins = new HashMap<>();
  private final List<SheetException> unknownCodes = new ArrayList<>();

  /** Lays a hierarchy over the labels of the column with this name. */
  public HierarchySums(Figures figures, TotalLabels totals, String column, Hierarchy hierarchy) {
    this.figures = figures;
    this.totals = totals;
    this.column = column;
    this.hierarchy = hierarchy;
    Map<Integer, Integer> levelBySide = new HashMap<>();
    for (Panel panel : figures.panels) {
      // A later block often has no header of its own.
      int level =
          IntStream.range(0, panel.labels().size())
              .filter(at -> panel.labels().get(at).names().contains(column))
              .findFirst()
              .orElse(-1);
      if (level >= 0) {
        levelBySide.put(panel.side(), level);
      }
      int known = levelBySide.getOrDefault(panel.side(), Integer.MAX_VALUE);
      if (known < panel.labels().size()
          && (level >= 0
              || panel.rows().stream()
                  .anyMatch(row -> hierarchy.codes().contains(row.labels().get(known))))) {
        down(panel, known);
      } else if (column.equals(Axis.UNNAMED_HEADER)) {
        across(panel);
      }
    }
  }

  /**
   * Groups the rows by their other labels, leaving out those that only go with the code, such as
   * its name.
   */
  private void down(Panel panel, int level) {
    int[] others =
        IntStream.range(0, panel.labels().size())
            .filter(
                other ->
                    distinct(
                            panel, row -> List.of(row.labels().get(level), row.labels().get(other)))
                        > distinct(panel, row -> row.labels().get(level)))
            .toArray();
    Map<List<String>, Map<String, Integer>> groups = new HashMap<>();
    List<Map<String, Integer>> all = new ArrayList<>();
    String[] key = new String[others.length];
    Arrays.fill(key, "");
    for (Panel.Row row : panel.rows()) {
      for (int k = 0; k < others.length; k++) {
        String label = row.labels().get(others[k]);
        key[k] = label.isEmpty() && others[k] < level ? key[k] : label;
      }
      String code = row.labels().get(level);
      if (isCode(code, row.index(), panel.labels().get(level).index())) {
        Map<String, Integer> group = groups.get(List.of(key));
        if (group == null || group.containsKey(code)) {
          group = new HashMap<>();
          groups.put(List.of(key), group);
          all.add(group);
        }
        group.put(code, row.index());
      }
    }
    for (Map<String, Integer> rows : all) {
      children(rows)
          .forEach(
              (parent, own) ->
                  panel
                      .values()
                      .forEach(
                          value ->
                              bind(
                                  parent,
                                  own,
                                  code ->
                                      figures.at(requireNonNull(rows.get(code)), value.index()))));
    }
  }

  private static long distinct(Panel panel, Function<Panel.Row, Object> of) {
    return panel.rows().stream().map(of).distinct().count();
  }

  private void across(Panel panel) {
    Map<List<String>, Map<String, Integer>> groups = new LinkedHashMap<>();
    for (Column value : panel.values()) {
      String code =
          value.names().stream()
              .filter(hierarchy.codes()::contains)
              .reduce((upper, lower) -> lower)
              .orElse(value.name());
      if (!panel.rows().isEmpty() && isCode(code, panel.rows().get(0).index(), value.index())) {
        groups
            .computeIfAbsent(
                value.names().stream().filter(name -> !hierarchy.codes().contains(name)).toList(),
                any -> new HashMap<>())
            .put(code, value.index());
      }
    }
    for (Map<String, Integer> columns : groups.values()) {
      children(columns)
          .forEach(
              (parent, own) ->
                  panel
                      .rows()
                      .forEach(
                          row ->
                              bind(
                                  parent,
                                  own,
                                  code ->
                                      figures.at(row.index(), requireNonNull(columns.get(code))))));
    }
  }

  private boolean isCode(String label, int row, int at) {
    if (hierarchy.codes().contains(label)) {
      used.add(label);
      return true;
    }
    if (!label.isEmpty() && !totals.marks(label) && unknownCodes.isEmpty()) {
      unknownCodes.add(figures.fields.refuseField(row, at, hierarchy.lacks(label)));
    }
    return false;
  }

  /** A code whose parent is not among these goes under its nearest ancestor that is. */
  private Map<String, List<String>> children(Map<String, Integer> present) {
    Map<String, List<String>> children = new TreeMap<>();
    for (String code : present.keySet()) {
      hierarchy.path(code).stream()
          .filter(above -> !above.equals(code) && present.containsKey(above))
          .reduce((upper, lower) -> lower)
          .ifPresent(
              parent -> children.computeIfAbsent(parent, any -> new ArrayList<>()).add(code));
    }
    return children;
  }

  private void bind(
      String parent, List<String> children, Function<String, @Nullable Figure> figureOf) {
    Figure total = figureOf.apply(parent);
    int[] parts =
        children.stream()
            .map(figureOf)
            .filter(Objects::nonNull)
            .mapToInt(part -> part.id)
            .sorted()
            .toArray();
    if (total == null || parts.length == 0) {
      return;
    }
    Equation equation =
        new Equation(
            total.id,
            parts,
            new int[0],
            origins.computeIfAbsent(parent, any -> Origin.stated(Origin.Source.HIERARCHY, parent)));
    if (equation.holdsAmong(figures.all)) {
      equation.withoutZeros(figures.all).ifPresent(holding::add);
    } else if (parts.length == children.size()) {
      failing.add(equation);
    }
  }

  /** Refuses a hierarchy that names no column, or lacks one of its labels. */
  public void requireCodes() {
    if (!unknownCodes.isEmpty()) {
      throw unknownCodes.get(0);
    }
    if (used.isEmpty()) {
      throw figures.fields.refuse(
          "there is no column of labels '" + column + "' for ",
          Option.HIERARCHY,
          "; choose from: "
              + Stream.concat(
                      figures.panels.stream()
                          .flatMap(panel -> panel.labels().stream())
                          .flatMap(label -> label.names().stream())
                          .filter(name -> !name.isEmpty()),
                      Stream.of(Axis.UNNAMED_HEADER))
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
  }

  /** The refusal of one of the sums that fail. */
  public SheetException refuse(Equation sum) {

    return new SheetException(
        hierarchy.placeOf(sum.origin().label),
        Words.quote(sum.origin().label)
            + " is not the sum of its children in "
            + figures.fields.grid().name()
            + ": "
            + sum.gap(figures.all)
            + "; correct the hierarchy or the figure, or give ",
        Option.RECOMPUTE_TOTALS);
  }

  /** A warning if some parents have no line in the sheet. */
  public Optional<Message> absentParents() {
    List<String> absent =
        used.stream()
            .flatMap(code -> hierarchy.path(code).stream())
            .distinct()
            .filter(code -> !used.contains(code))
            .toList();
    return absent.stream()
        .findFirst()
        .map(
            first ->
                Message.of(
                        Words.quote(first)
                            + (absent.size() > 1
                                ? " and " + (absent.size() - 1) + " more parents are"
                                : " is")
                            + " not in the sheet, which is rounded by the sums that it shows. To"
                            + " keep a parent's sum, add its line to the sheet.")
                    .at(hierarchy.placeOf(first))
                    .asWarning());
  }
}
