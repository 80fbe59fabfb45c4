package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid as one cube: the labels down its side and across its top, and what is left out. */
public final class CubeLayout {
  public final Fields fields;
  public final Axis down;

  /** In a tidy file, one position and no level. */
  public final Axis across;

  /** The names of the label columns and header rows, all different. */
  public final List<String> dimensions = new ArrayList<>();

  /** What was skipped, in a few words each. */
  public final List<String> skipped = new ArrayList<>();

  /** The columns that hold labels, ascending. */
  public final int[] labelColumns;

  private final List<Profile> columns;
  private final Header header;
  private List<String> totalsAsLabels = List.of();

  /**
   * Works the layout out, or throws {@link NotACube}.
   *
   * @param loneTotals whether a column with no label but a total's still marks totals
   */
  public CubeLayout(Fields fields, Hints hints, TotalLabels totals, boolean loneTotals) {
    this.fields = fields;
    Titles titles = new Titles(fields);
    int start = titles.headerStart;
    int left = Math.min(titles.left, fields.filled(start)[0]);
    int[] wordy =
        IntStream.iterate(
                start,
                row ->
                    row < fields.bottom()
                        && (row == start || (row < start + 10 && !fields.hasNumber(row))),
                row -> row + 1)
            .toArray();
    int end = end(titles, wordy);
    int[] sample = fields.sample(start + 1);
    int[] numeric =
        places(
            Candidates.of(
                fields, profiles(left, end, wordy, withNumbers(sample, left, end)), hints));
    header = new Header(fields, start, left, numeric);
    Body body = new Body(fields, header.rows[header.rows.length - 1] + 1, left, end, numeric);
    columns =
        profiles(
            left,
            end,
            header.rows,
            IntStream.of(sample).filter(row -> Arrays.binarySearch(body.rows, row) >= 0).toArray());
    List<Profile> candidates =
        columns.stream()
            .filter(column -> Arrays.binarySearch(numeric, column.column()) >= 0)
            .toList();
    ColumnRoles roles = new ColumnRoles(fields, columns, candidates, body.rows, hints);
    int[] values = places(roles.values);
    boolean cross = values.length > 1 || hints.style() == Hints.Style.CROSS;
    if (cross
        && hints.keys().isEmpty()
        && roles.labels.stream().anyMatch(label -> label.column() < values[0])) {
      roles.leaveOutRemarks();
    }
    header.requireNames(
        values,
        hints.style() == Hints.Style.CROSS
            || roles.values.stream()
                .anyMatch(c -> c.isNamed(hints.values()) || c.isNamed(hints.knownValues())));
    List<Set<String>> written = new ArrayList<>();
    int[] rows =
        roles.needsHeadings
            ? IntStream.of(body.rows).filter(row -> !fields.isHeading(row)).toArray()
            : body.rows;
    labelColumns = places(roles.labels);
    down = new Axis(rows, RowLabels.read(fields, rows, labelColumns, header, written), true);
    if (roles.needsHeadings) {
      down.levels.add(0, RowLabels.headings(fields, body.rows));
      down.hasSections = true;
      written.add(0, Set.of());
    }
    new AxisCompleter(down, written, totals).complete(cross, loneTotals);
    across = cross ? header.axis(values) : new Axis(values, List.of(), false);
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
    note(
        (int) IntStream.range(fields.top(), start).filter(row -> !fields.isBlank(row)).count(),
        "title line");
    note(body.notes, "footnote line");
    note(roles.skipsCounter ? 1 : 0, "column of row numbers");
    note(
        (int) columns.stream().filter(c -> !c.isEmpty() && !c.isNamed(hints.setAside())).count()
            - roles.labels.size()
            - values.length
            - (roles.skipsCounter ? 1 : 0),
        "other column");
  }

  /** One past the last column that the header covers. */
  private int end(Titles titles, int[] wordy) {
    int start = titles.headerStart;
    int named =
        IntStream.of(wordy)
            .filter(row -> row == start || fields.text(row, titles.left).isEmpty())
            .flatMap(row -> IntStream.of(fields.filled(row)))
            .max()
            .orElseThrow();
    int next = fields.nextFilled(start + 1);
    // The last label of an upper header row may span columns that only the row below it names.
    boolean spans =
        next < fields.bottom()
            && fields.width(start) > named + 1
            && fields.filled(start).length < named + 1 - titles.left;
    return spans
        ? Math.max(
            named + 1,
            Math.min(fields.width(start), fields.filled(next)[fields.filled(next).length - 1] + 1))
        : named + 1;
  }

  /** The rows that hold a number; if none does, those that hold more than a note. */
  private int[] withNumbers(int[] rows, int left, int end) {
    int[] chosen = IntStream.of(rows).filter(fields::hasNumber).toArray();
    return chosen.length > 0
        ? chosen
        : IntStream.of(rows)
            .filter(row -> fields.filled(row).length > 1 || end == left + 1)
            .toArray();
  }

  private List<Profile> profiles(int left, int end, int[] headerRows, int[] rows) {
    return IntStream.range(left, end)
        .mapToObj(column -> Profile.of(fields, column, headerRows, rows))
        .toList();
  }

  private static int[] places(List<Profile> profiles) {
    return profiles.stream().mapToInt(Profile::column).toArray();
  }

  private void requireLabels() {
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int position = 0;
        !across.levels.isEmpty() && position < across.positions.length;
        position++) {
      int column = across.positions[position];
      if (across.key(position).stream().allMatch(String::isEmpty)) {
        throw new NotACube(
            NotACube.Cause.LABELS,
            fields.refuseField(
                header.rows[0],
                column,
                "this column has numbers but no name; name it, or leave it out with ",
                Option.RANGE));
      }
      if (seen.put(across.key(position), column) != null && !across.isTotal(position)) {
        throw new NotACube(
            NotACube.Cause.LABELS,
            fields.refuseField(
                header.rows[0],
                column,
                "another column has the same name, "
                    + Words.quote(header.nameOf(column))
                    + "; rename one"));
      }
    }
    for (int position : new int[] {0, down.positions.length - 1}) {
      if (down.key(position).stream().allMatch(String::isEmpty)
          && fields.count(down.positions[position], across.positions, Kind.NUMBER) > 0) {
        throw new NotACube(
            NotACube.Cause.LABELS,
            fields.refuseRow(
                down.positions[position],
                "this row has numbers but no label; label it, as Total if it is one, or leave it"
                    + " out with ",
                Option.RANGE));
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

  /** The name of the column at this place. */
  public String nameOf(int column) {
    return header.nameOf(column);
  }

  /** The place of the column with this name. */
  public int columnNamed(String name) {
    return Candidates.named(fields, columns, name).column();
  }
}
