package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's figures divided into {@link Line}s in every way: by columns, rows, labels and cells.
 */
public final class SheetLines {
  /** The columns come first. */
  public final List<Line> all = new ArrayList<>();

  /** For each way to divide the figures, each figure's line, if it has one. */
  private final List<@Nullable Line[]> divisions = new ArrayList<>();

  private final @Nullable Line[] columns;
  private final @Nullable Line[] rows;
  private final @Nullable Line[] cells;

  /** The divisions by the labels of one column. */
  final List<@Nullable Line[]> slices = new ArrayList<>();

  /** The columns of each block, and the rows of each panel, in order. */
  final List<List<Line>> neighbours = new ArrayList<>();

  private final int size;

  SheetLines(Figures figures) {
    size = figures.all.size();
    columns = division();
    rows = division();
    cells = division();
    Map<Block, List<Line>> byBlock = new LinkedHashMap<>();
    for (Panel panel : figures.panels) {
      for (Column column : panel.values()) {
        Line line =
            new Line(
                Line.Shape.COLUMN,
                column.name(),
                column.names(),
                "",
                figures.down(panel, column),
                figures.cuesOf(column));
        add(line, columns);
        byBlock.computeIfAbsent(panel.block(), any -> new ArrayList<>()).add(line);
      }
    }
    neighbours.addAll(byBlock.values());
    figures.panels.forEach(this::addRows);
  }

  private @Nullable Line[] division() {
    @Nullable Line[] lines = new Line[size];
    divisions.add(lines);
    return lines;
  }

  private void add(Line line, @Nullable Line[] division) {
    all.add(line);
    line.figures.forEach(figure -> division[figure.id] = line);
  }

  private void addRows(Panel panel) {
    List<Map<String, Integer>> uses = new ArrayList<>();
    for (int level = 0; level < panel.labels().size(); level++) {
      Map<String, Integer> counts = new HashMap<>();
      for (Panel.Row row : panel.rows()) {
        counts.merge(row.labels().get(level), 1, Integer::sum);
      }
      uses.add(counts);
      if (counts.size() > 1 && counts.size() < panel.rows().size()) {
        addSlices(panel, level, counts);
      }
    }
    List<Line> own = new ArrayList<>();
    for (Panel.Row row : panel.rows()) {
      List<String> texts =
          IntStream.range(0, uses.size())
              .filter(level -> uses.get(level).getOrDefault(row.labels().get(level), 0) == 1)
              .mapToObj(row.labels()::get)
              .filter(text -> !text.isEmpty())
              .toList();
      String heading = panel.block().headingOf(row.index());
      boolean isItsSlices =
          texts.isEmpty()
              && heading.isEmpty()
              && !row.label().isEmpty()
              && row.figures().size() == 1;
      if (!isItsSlices && !row.figures().isEmpty()) {
        own.add(new Line(Line.Shape.ROW, row.label(), texts, heading, row.figures(), new Cues()));
        add(own.get(own.size() - 1), rows);
      }
    }
    neighbours.add(own);
  }

  private void addSlices(Panel panel, int level, Map<String, Integer> uses) {
    while (slices.size() <= level) {
      slices.add(division());
    }
    Map<String, List<Figure>> byLabel = new LinkedHashMap<>();
    for (Panel.Row row : panel.rows()) {
      String label = row.labels().get(level);
      if (!label.isEmpty() && uses.getOrDefault(label, 0) > 1) {
        byLabel.computeIfAbsent(label, any -> new ArrayList<>()).addAll(row.figures());
      }
    }
    byLabel.values().removeIf(List::isEmpty);
    byLabel.forEach(
        (label, own) ->
            add(
                new Line(Line.Shape.SLICE, label, List.of(label), "", own, new Cues()),
                slices.get(level)));
  }

  /** A figure's line of its own, which is made when it is first asked for. */
  Line cellOf(Figure figure) {
    if (cells[figure.id] == null) {
      Line row = rows[figure.id];
      add(
          new Line(
              Line.Shape.CELL,
              row == null ? "" : row.label,
              List.of(),
              "",
              List.of(figure),
              new Cues()),
          cells);
    }
    return requireNonNull(cells[figure.id]);
  }

  /** The lines that a figure lies in, its column first. */
  public List<Line> of(int id) {
    List<Line> lines = new ArrayList<>(divisions.size());
    for (@Nullable Line[] division : divisions) {
      if (division[id] != null) {
        lines.add(division[id]);
      }
    }
    return lines;
  }

  /** Whether another line of this figure is, by its own cues, no line of amounts. */
  boolean isCrossedOut(Figure figure, Line own) {
    for (@Nullable Line[] division : divisions) {
      Line line = division[figure.id];
      if (line != null && line != own && line.isSuspect) {
        return true;
      }
    }
    return false;
  }

  /** The lines that hold all figures of a sum. */
  List<Line> along(Equation sum) {
    List<Line> lines = new ArrayList<>(2);
    for (@Nullable Line[] division : divisions) {
      Line line = division[sum.total()];
      if (line != null && sum.parts().allMatch(id -> division[id] == line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** The lines that hold some figures of a sum and not all, and that the sum so ties together. */
  public Set<Line> across(Equation sum) {
    Set<Line> lines = new LinkedHashSet<>();
    sum.members().forEach(id -> lines.addAll(of(id)));
    along(sum).forEach(lines::remove);
    return lines;
  }

  /** A line's figures that are not zero, and that no other line speaks against. */
  List<Figure> telling(Line line) {
    return line.figures.stream()
        .filter(figure -> figure.number != 0 && !isCrossedOut(figure, line))
        .toList();
  }

  /** Marks the lines whose cues so far outweigh amounts, and their figures, for the later steps. */
  void markSuspects() {
    all.forEach(line -> line.figures.forEach(figure -> figure.suspected = Role.AMOUNT));
    for (Line line : all) {
      line.isSuspect = line.cues.score() > 0;
      if (line.isSuspect) {
        Role role = line.cues.rival();
        line.figures.forEach(
            figure -> figure.suspected = figure.suspected == Role.CODE ? Role.CODE : role);
      }
    }
  }
}
