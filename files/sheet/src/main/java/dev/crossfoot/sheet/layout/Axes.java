package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block as one cube: the labels down its side and across its top. */
public final class Axes {
  public final Fields fields;
  public final Block block;
  public final Axis down;

  /** In a tidy file, one position and no level. */
  public final Axis across;

  /** The names of the label columns and header rows, all different. */
  public final List<String> dimensions = new ArrayList<>();

  /** What was skipped, in a few words each. */
  public final List<String> skipped = new ArrayList<>();

  private final Header header;
  private List<String> totalsAsLabels = List.of();

  /**
   * Reads the labels. It is refused if they make no cube.
   *
   * @param loneTotals whether a column with no label but a total's still marks totals
   */
  public Axes(Fields fields, CubeColumns columns, TotalLabels totals, boolean loneTotals) {
    this.fields = fields;
    block = columns.block;
    header = block.header;
    int[] rows = columns.needsHeadings ? block.rows : columns.body;
    List<Set<String>> written = new ArrayList<>();
    down = new Axis(rows, RowLabels.read(rows, columns, written), true);
    if (columns.needsHeadings) {
      down.levels.add(
          0,
          new Axis.Level(
              "section",
              -1,
              Labels.of(rows.length, at -> Fields.normal(block.headingOf(rows[at])))));
      down.hasSections = true;
      written.add(0, Set.of());
    }
    new AxisCompleter(down, written, totals).complete(columns.isCross, loneTotals);
    across =
        columns.isCross
            ? header.axis(columns.values, columns.namesRow < 0 ? -1 : block.columns.get(0).index())
            : new Axis(columns.values, List.of(), false);
    new AxisCompleter(
            across,
            across.levels.stream()
                .<Set<String>>map(level -> new HashSet<>(level.labels().distinct()))
                .toList(),
            totals)
        .complete(true, false);
    requireLabels();
    Stream.concat(down.levels.stream(), across.levels.stream())
        .forEach(level -> dimensions.add(unused(level.name())));
    note(filledRows(fields.top(), firstRow()), "title line");
    note(filledRows(rows[rows.length - 1] + 1, fields.bottom()), "footnote line");
    note(columns.skipsCounter ? 1 : 0, "column of row numbers");
    note(columns.skipped, "other column");
  }

  private int filledRows(int from, int to) {
    return (int) IntStream.range(from, to).filter(row -> !fields.isBlank(row)).count();
  }

  private void requireLabels() {
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int position = 0;
        !across.levels.isEmpty() && position < across.positions.length;
        position++) {
      int column = across.positions[position];
      if (across.key(position).stream().allMatch(String::isEmpty)) {
        throw fields.refuseField(
            header.rows[0],
            column,
            "this column has numbers but no name; name it, or leave it out with ",
            Option.RANGE);
      }
      if (seen.put(across.key(position), column) != null && !across.isTotal(position)) {
        throw fields.refuseField(
            header.rows[0],
            column,
            "another column has the same name, "
                + Words.quote(header.nameOf(column))
                + "; rename one");
      }
    }
    for (int position : new int[] {0, down.positions.length - 1}) {
      if (down.key(position).stream().allMatch(String::isEmpty)
          && IntStream.of(across.positions)
              .anyMatch(
                  column -> fields.kind(down.positions[position], column) == FieldKind.NUMBER)) {
        throw fields.refuseRow(
            down.positions[position],
            "this row has numbers but no label; label it, as Total if it is one, or leave it"
                + " out with ",
            Option.RANGE);
      }
    }
  }

  private String unused(String name) {
    String free = name;
    for (int number = 2; dimensions.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  private void note(int count, String what) {
    if (count > 0) {
      skipped.add(count + " " + what + (count > 1 ? "s" : ""));
    }
  }

  /**
   * The dimensions that these names stand for. In a cross-tab, "row" and "column" stand for all of
   * a side.
   */
  public List<String> dimensionsNamed(List<String> names) {
    int split = down.levels.size();
    return names.stream()
        .flatMap(
            name -> {
              boolean side =
                  !across.levels.isEmpty()
                      && (name.equals("row") || name.equals(Axis.UNNAMED_HEADER));
              if (!side && !dimensions.contains(name)) {
                throw fields.refuse(
                    "there is no column of labels '" + name + "' for ",
                    Option.EACH,
                    "; choose from: "
                        + String.join(", ", dimensions)
                        + (across.levels.isEmpty() ? "" : ", or row or column"));
              }
              return !side
                  ? Stream.of(name)
                  : (name.equals("row")
                          ? dimensions.subList(0, split)
                          : dimensions.subList(split, dimensions.size()))
                      .stream();
            })
        .distinct()
        .toList();
  }

  /** Whether these dimensions are just those of one side of a cross-tab. */
  public boolean areOneSide(List<String> names) {
    return !across.levels.isEmpty()
        && Stream.of("row", Axis.UNNAMED_HEADER)
            .anyMatch(side -> Set.copyOf(dimensionsNamed(List.of(side))).equals(Set.copyOf(names)));
  }

  /** Makes the totals over these dimensions ordinary labels. */
  public void takeTotalsForLabels(List<String> names) {
    totalsAsLabels = names;
    for (int index = 0; index < dimensions.size(); index++) {
      Labels labels =
          (index < down.levels.size()
                  ? down.levels.get(index)
                  : across.levels.get(index - down.levels.size()))
              .labels();
      if (names.contains(dimensions.get(index))) {
        for (int at = 0; at < labels.size(); at++) {
          if (labels.get(at).equals(Axis.OVER_ALL)) {
            labels.set(at, TotalLabels.TOTAL);
          }
        }
      }
    }
  }

  /** The dimensions whose totals are ordinary labels. */
  public List<String> totalsAsLabels() {
    return totalsAsLabels;
  }

  /** The header's first row. */
  public int firstRow() {
    return header.rows[0];
  }

  /** The place of the column with this name, or -1. */
  public int columnNamed(@Nullable String name) {
    return block.columns.stream()
        .filter(column -> name != null && column.isNamed(List.of(name)))
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  /** The name of the column at this place. */
  public String nameOf(int column) {
    return header.nameOf(column);
  }
}
