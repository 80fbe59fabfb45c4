package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that name a block's columns. */
public final class Header {
  private static final int MOST_ROWS = 6;

  /** Its rows, top down, without the titles above them. There may be none. */
  public final int[] rows;

  /** The same without a last row that only gives units or numbers. */
  private final int[] naming;

  private final Fields fields;
  private final List<String> carried;

  /** Takes the rows of words above a block, and the columns that the block fills. */
  Header(Fields fields, List<SheetRow> above, List<Integer> columns) {
    this.fields = fields;
    int first = Math.max(0, above.size() - MOST_ROWS);
    for (int at = first; at < above.size() - 1; at++) {
      first = isTitle(above.get(at), above.get(at + 1), columns) && first == at ? at + 1 : first;
    }
    rows = above.stream().skip(first).mapToInt(row -> row.index).toArray();
    naming =
        rows.length > 1
                && (givesUnits(above.get(above.size() - 1), columns)
                    || numbersColumns(above.get(above.size() - 1)))
            ? Arrays.copyOf(rows, rows.length - 1)
            : rows;
    carried = new ArrayList<>(Collections.nCopies(rows.length, ""));
  }

  /** A title starts at the left, ends early, and stands apart or reads like "Year: 2020". */
  private static boolean isTitle(SheetRow row, SheetRow next, List<Integer> columns) {
    return row.columns[0] <= columns.get(0)
        && row.columns.length <= 2
        && (row.texts[0].endsWith(":")
            || next.index > row.index + 1
            || row.lastColumn() <= columns.get(0));
  }

  /** Whether a row only numbers the columns, those of labels too. */
  private static boolean numbersColumns(SheetRow row) {
    return row.texts.length > 2 && RowKinds.countsUp(List.of(row.texts));
  }

  private boolean givesUnits(SheetRow row, List<Integer> columns) {
    int last = columns.get(columns.size() - 1);
    long units =
        IntStream.range(0, row.columns.length).filter(k -> Words.namesAUnit(row.texts[k])).count();
    // The names above must tell the columns apart, or "Number" and "Percent" are names themselves.
    return Words.namesAUnit(row.texts[row.texts.length - 1])
        && (units >= row.columns.length - 1 || row.lastColumn() == last)
        && IntStream.of(row.columns)
            .filter(column -> Words.namesAUnit(fields.text(row.index, column)))
            .allMatch(column -> !fields.text(rows[rows.length - 2], column).isEmpty());
  }

  /**
   * The names of the next column from the left. An empty name repeats the one to its left, in every
   * row but the lowest, and not past a column of labels.
   */
  List<String> nextNames(int column, boolean holdsWords) {
    for (int level = 0; level < rows.length; level++) {
      String name = label(rows[level], column);
      if (!name.isEmpty() && !name.equals(carried.get(level))) {
        Collections.fill(carried.subList(level, carried.size()), "");
      }
      if (!name.isEmpty() || (level >= naming.length - 1 && !isOnlyText(level))) {
        carried.set(level, name);
      }
    }
    List<String> names = List.copyOf(carried);
    if (holdsWords) {
      Collections.fill(carried, "");
    }
    return names;
  }

  private boolean isOnlyText(int level) {
    return level > 0
        && fields.filled(rows[level]).length == 1
        && Words.namesAUnit(carried.get(level));
  }

  private String label(int row, int column) {
    String label = fields.label(row, column);
    return label.startsWith("Unnamed: ") ? "" : label;
  }

  /** A column's lowest text, other than a unit. */
  public String nameOf(int column) {
    String name = "";
    for (int level = 0; level < rows.length && (level < naming.length || name.isEmpty()); level++) {
      String own = fields.label(rows[level], column);
      name = own.isEmpty() ? name : own;
    }
    return name;
  }

  /**
   * The labels of a cross-tab's value columns. A row with one label for all only names the next.
   *
   * @param corner the column whose texts name the rows of the header, or -1
   */
  Axis axis(int[] values, int corner) {
    List<Axis.Level> levels = new ArrayList<>();
    String caption = "";
    for (int level = 0; level < naming.length; level++) {
      int row = naming[level];
      String[] labels =
          IntStream.of(values).mapToObj(column -> label(row, column)).toArray(String[]::new);
      List<String> given = Stream.of(labels).filter(label -> !label.isEmpty()).distinct().toList();
      boolean onlyCaption =
          given.isEmpty()
              || (given.size() == 1 && !labels[0].isEmpty() && !TotalLabels.isUsual(labels[0]));
      if (onlyCaption && (level < naming.length - 1 || !levels.isEmpty())) {
        caption = labels[0];
        continue;
      }
      String name =
          corner >= 0 && !fields.label(row, corner).isEmpty() ? fields.label(row, corner) : caption;
      levels.add(
          new Axis.Level(
              name.isEmpty() ? Axis.UNNAMED_HEADER : name,
              row,
              Labels.of(labels.length, at -> labels[at])));
      caption = "";
    }
    return new Axis(values, levels, false);
  }
}
