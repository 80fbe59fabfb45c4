package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arranges a sheet's figures in every way along which its sums may run. */
final class Views {
  /** A label's column counts for more than any indent. */
  private static final int COLUMN_DEPTH = 1_000;

  private static final int FEW_ROWS = 150;
  private static final int MOST_STEPS = 4;

  final List<Lines> all = new ArrayList<>();

  /** How far the numbers of a view are searched. */
  enum Depth {
    NONE,
    PLAIN_SUMS,
    ANY_SIGNS
  }

  /** The rows whose dimensions each have a view, in which their sums show more clearly. */
  private final Set<Lines> replaced = new HashSet<>();

  /** The views whose lines are the labels of one dimension of the rows. */
  final List<Lines> byLabel = new ArrayList<>();

  private final Figures figures;
  private final Grid grid;
  private final TotalLabels totals;

  Views(Figures figures, TotalLabels totals) {
    this.figures = figures;
    this.totals = totals;
    grid = figures.fields.grid();
    figures.panels.stream()
        .collect(Collectors.groupingBy(Panel::side, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::down);
    figures.panels.stream()
        .collect(Collectors.groupingBy(Panel::block, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::across);
  }

  Depth depthOf(Lines view) {
    // An excerpt is searched as deeply as the whole would be.
    int rows = Math.max(view.count(), figures.panels.get(0).block().rows.length);
    return !replaced.contains(view) || rows < FEW_ROWS
        ? Depth.ANY_SIGNS
        : rows < Layout.MANY_ROWS ? Depth.PLAIN_SUMS : Depth.NONE;
  }

  /** The rows of panels that stand one above another. */
  private void down(List<Panel> panels) {
    List<Lines.Entry> rows = new ArrayList<>();
    List<List<String>> keys = new ArrayList<>();
    int width = panels.stream().mapToInt(panel -> panel.labels().size()).max().orElse(0);
    for (Panel panel : panels) {
      List<String> above = new ArrayList<>(Collections.nCopies(width, ""));
      for (Panel.Row row : panel.rows()) {
        Lines.Entry line = new Lines.Entry(caption(panel, row));
        row.figures().forEach(figure -> line.figures().put(figure.column, figure));
        rows.add(line);
        above = filledDown(row.labels(), above);
        keys.add(
            Stream.concat(
                    Stream.of(
                        String.valueOf(panel.block().rows[0]),
                        panel.block().headingOf(row.index())),
                    above.stream())
                .toList());
      }
    }

    Lines raw = new Lines(Lines.Shape.ROWS, true, rows, totals);
    all.add(raw);
    stepped(rows).ifPresent(steps -> all.add(new Lines(Lines.Shape.OTHER, true, steps, totals)));
    List<Lines> dimensions =
        LabelViews.of(
            rows, keys, totals, lines -> new Lines(Lines.Shape.OTHER, true, lines, totals));
    all.addAll(dimensions);
    byLabel.addAll(dimensions);
    if (dimensions.size() > 1) {
      replaced.add(raw);
    }
  }

  /** Empty labels before the first one that is given repeat those above them. */
  private static List<String> filledDown(List<String> labels, List<String> above) {
    List<String> filled = new ArrayList<>();
    boolean given = labels.stream().allMatch(String::isEmpty);
    for (int level = 0; level < above.size(); level++) {
      String label = level < labels.size() ? labels.get(level) : "";
      given |= !label.isEmpty();
      filled.add(given ? label : above.get(level));
    }
    return filled;
  }

  private Caption caption(Panel panel, Panel.Row row) {
    int index = row.index();
    int first = 0;
    int last = 0;
    boolean bold =
        !row.figures().isEmpty() && grid.style(index, row.figures().get(0).column).bold();
    for (int level = panel.labels().size() - 1; level >= 0; level--) {
      Column column = panel.labels().get(level);
      if (column.holdsWords() && !row.labels().get(level).isEmpty()) {
        int indent = indent(index, column.index());
        first = COLUMN_DEPTH * level + indent;
        last += indent;
        bold |= grid.style(index, column.index()).bold();
      }
    }
    return new Caption(
        index,
        row.labels(),
        new int[] {first, last, grid.outlineLevel(index)},
        bold,
        panel.block().opensSection(index));
  }

  private int indent(int row, int column) {
    String text = grid.text(row, column);
    int lead = 0;
    while (lead < text.length()
        && (Character.isSpaceChar(text.charAt(lead))
            || "\t.·-–>*".indexOf(text.charAt(lead)) >= 0)) {
      lead++;
    }
    return lead + grid.style(row, column).indent();
  }

  /**
   * Where totals stand in another column than their parts, takes neighbouring columns that seldom
   * share a row as one place. A row that fills several of them gives a line for each figure.
   */
  private static Optional<List<Lines.Entry>> stepped(List<Lines.Entry> rows) {
    TreeMap<Integer, BitSet> rowsOf = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column : rows.get(row).figures().keySet()) {
        rowsOf.computeIfAbsent(column, any -> new BitSet()).set(row);
      }
    }
    Map<Integer, Integer> placeOf = new HashMap<>();
    BitSet taken = new BitSet();
    int place = 0;
    int steps = 0;
    for (Map.Entry<Integer, BitSet> column : rowsOf.entrySet()) {
      BitSet shared = (BitSet) taken.clone();
      shared.and(column.getValue());
      int own = column.getValue().cardinality();
      if (steps == MOST_STEPS
          || (3 * shared.cardinality() > 2 * own && 3 * shared.cardinality() > taken.cardinality())
          || 3 * shared.cardinality() > 2 * Math.max(1, taken.cardinality())) {
        place++;
        steps = 0;
        taken.clear();
      }
      steps++;
      taken.or(column.getValue());
      placeOf.put(column.getKey(), place);
    }
    if (place + 1 >= rowsOf.size()) {
      return Optional.empty();
    }
    List<Lines.Entry> lines = new ArrayList<>();
    for (Lines.Entry row : rows) {
      int first = lines.size();
      lines.add(new Lines.Entry(row.caption()));
      for (Figure figure : row.figures().values()) {
        int own = placeOf.getOrDefault(figure.column, 0);
        int at = first;
        while (at < lines.size() && lines.get(at).figures().containsKey(own)) {
          at++;
        }
        if (at == lines.size()) {
          lines.add(new Lines.Entry(row.caption().opening(false)));
        }
        lines.get(at).figures().put(own, figure);
      }
    }
    return Optional.of(lines);
  }

  /** The columns of panels that stand side by side. */
  private void across(List<Panel> panels) {
    List<Lines.Entry> columns = new ArrayList<>();
    List<List<String>> keys = new ArrayList<>();
    for (Panel panel : panels) {
      for (Column column : panel.values()) {
        boolean opens = column.index() == panel.values().get(0).index();
        Lines.Entry line =
            new Lines.Entry(new Caption(column.index(), column.names(), new int[0], false, opens));
        figures.down(panel, column).forEach(figure -> line.figures().put(figure.row, figure));
        columns.add(line);
        keys.add(column.names());
      }
    }

    all.add(new Lines(Lines.Shape.COLUMNS, false, columns, totals));
    all.addAll(
        LabelViews.of(
            columns, keys, totals, lines -> new Lines(Lines.Shape.OTHER, false, lines, totals)));
  }
}
