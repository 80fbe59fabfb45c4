package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a header ends, and reads the labels of the value columns from it. */
final class Header {
  /** The header's rows, top down. */
  final int[] rows;

  private final Fields fields;
  private final int left;
  private final int[] numeric;

  /** The same without a last row that only gives units. */
  private final int[] naming;

  /** Takes the table's first column, and the columns that may hold values. */
  Header(Fields fields, int start, int left, int[] numeric) {
    this.fields = fields;
    this.left = left;
    this.numeric = numeric;
    int[] found = {start};
    for (int row = fields.nextFilled(start + 1);
        row < fields.bottom() && continues(found, row);
        row = fields.nextFilled(row + 1)) {
      found = with(found, row);
    }
    rows = found;
    int[] above = Arrays.copyOf(found, found.length - 1);
    naming =
        above.length > 0 && givesUnits(found[above.length]) && namesEachColumn(above)
            ? above
            : found;
  }

  private static int[] with(int[] rows, int row) {
    return IntStream.concat(IntStream.of(rows), IntStream.of(row)).toArray();
  }

  private boolean hasNoLabels(int row) {
    return IntStream.range(left, numeric[0]).allMatch(column -> fields.text(row, column).isEmpty());
  }

  private boolean continues(int[] above, int row) {
    boolean unlabelled = numeric[0] > left && hasNoLabels(row);
    boolean wide = numeric.length > 1;
    List<String> numbers =
        IntStream.of(numeric)
            .filter(c -> fields.kind(row, c) == Kind.NUMBER)
            .mapToObj(c -> fields.text(row, c))
            .toList();
    int texts = fields.count(row, numeric, Kind.TEXT);
    if (numbers.isEmpty() && texts == 0) {
      // Under several header rows, pandas gives the label columns' names a row of their own.
      return wide
          && above.length > 1
          && fields.count(row, numeric, Kind.MARK) == 0
          && !isNamesRow(above[above.length - 1]);
    }
    boolean needed = wide && !isDistinct(above);
    if (numbers.isEmpty()) {
      // An upper row with gaps only groups the names, which this row then gives in full.
      boolean namesGroups =
          above.length == 1
              && fields.filled(above[0]).length > 1
              && fields.filled(above[0]).length + 1 < fields.filled(row).length
              && !fields.hasNumber(row);
      return unlabelled
          || needed
          || namesGroups
          || (givesUnits(row) && namesEachColumn(above) && !readsAsWithheld(row))
          || (above.length == 1 && texts == numeric.length && namesAgain(above[0], row))
          || (wide
              && texts == numeric.length
              && hasNoLabels(above[above.length - 1])
              && numeric[0] > left);
    }
    boolean years = numbers.stream().allMatch(Words::isYear);
    boolean cycles =
        Set.copyOf(numbers).size() * 2 <= numbers.size() && isDistinct(with(above, row));
    return wide
        && numbers.stream().allMatch(Words::isDigits)
        && (needed ? unlabelled || years || cycles : unlabelled && years);
  }

  private boolean givesUnits(int row) {
    return fields.count(row, numeric, Kind.TEXT) > 0
        && IntStream.of(numeric)
            .mapToObj(column -> fields.text(row, column))
            .allMatch(text -> text.isEmpty() || Words.namesAUnit(text));
  }

  private boolean namesEachColumn(int[] headerRows) {
    return isDistinct(headerRows)
        && Stream.of(levels(headerRows, numeric)).anyMatch(level -> !level[0].isEmpty());
  }

  /** A row of marks such as "m" or "t" may be a row of the table. */
  private boolean readsAsWithheld(int row) {
    return IntStream.of(numeric)
        .allMatch(
            column ->
                fields.text(row, column).length() <= 1
                    || fields.text(row, column).matches("[(\\[].[)\\]]"));
  }

  /**
   * Whether a row of words is a second header, and no first row of data with a word for its value.
   */
  private boolean namesAgain(int upper, int row) {
    int[] labels = IntStream.range(left, numeric[0]).toArray();
    if (labels.length == 0
        || fields.count(row, labels, Kind.TEXT) < labels.length
        || IntStream.of(numeric)
            .anyMatch(
                column ->
                    fields.isMark(row, column)
                        || Words.isFlaggedNumber(fields.text(row, column)))) {
      return false;
    }
    int[] below = fields.sample(row + 1);
    boolean othersRepeat = false;
    for (int column : labels) {
      List<String> others =
          IntStream.of(below)
              .mapToObj(other -> fields.text(other, column))
              .filter(text -> !text.isEmpty())
              .toList();
      if (others.contains(fields.text(row, column))) {
        return false;
      }
      othersRepeat |= !others.isEmpty() && 2 * Set.copyOf(others).size() <= others.size();
    }
    return othersRepeat
        || fields.count(upper, labels, Kind.EMPTY) > 0
        || Words.namesAValue(fields.text(row, numeric[numeric.length - 1]));
  }

  private boolean isNamesRow(int row) {
    return fields.count(row, numeric, Kind.EMPTY) == numeric.length;
  }

  private boolean isDistinct(int[] headerRows) {
    String[][] levels = levels(headerRows, numeric);
    long keys =
        IntStream.range(0, numeric.length)
            .mapToObj(i -> Stream.of(levels).map(level -> level[i]).toList())
            .distinct()
            .count();
    return keys == numeric.length;
  }

  private String[][] levels(int[] headerRows, int[] columns) {
    String[][] levels = new String[headerRows.length][columns.length];
    for (int level = 0; level < levels.length; level++) {
      String carried = "";
      for (int column = numeric[0], i = 0; i < columns.length; column++) {
        String label = fields.label(headerRows[level], Math.min(column, columns[i]));
        carried = label.isEmpty() || label.startsWith("Unnamed: ") ? carried : label;
        if (column >= columns[i]) {
          levels[level][i++] = carried;
        }
      }
    }
    return levels;
  }

  /** Refuses a first row that is data, which taken for a header would be lost. */
  void requireNames(int[] values, boolean vouchedFor) {
    int row = rows[0];
    List<String> numbers =
        IntStream.of(values)
            .filter(c -> fields.kind(row, c) == Kind.NUMBER)
            .mapToObj(c -> fields.text(row, c))
            .toList();
    if (numbers.isEmpty() || vouchedFor || (values[0] > left && fields.text(row, left).isEmpty())) {
      return;
    }
    boolean counts =
        numbers.size() > 2
            && numbers.stream().allMatch(number -> Words.isDigits(number) && number.length() < 9)
            && IntStream.range(1, numbers.size())
                .allMatch(
                    i ->
                        Integer.parseInt(numbers.get(i))
                            == Integer.parseInt(numbers.get(i - 1)) + 1);
    if (!counts && !(values.length > 1 && numbers.stream().allMatch(Words::isYear))) {
      throw new NotACube(
          NotACube.Cause.LABELS,
          fields.refuseRow(
              row,
              "this row has the number "
                  + numbers.get(0)
                  + " where a header should name the column; add a header row, or if this is one,"
                  + " give ",
              values.length > 1 ? Option.LAYOUT.with("cross") : Option.VALUE.with(numbers.get(0))));
    }
  }

  /** A column's name: its lowest text in the header, other than a unit. */
  String nameOf(int column) {
    return IntStream.of(rows)
        .filter(
            row ->
                row <= naming[naming.length - 1]
                    || IntStream.of(naming)
                        .allMatch(upper -> fields.label(upper, column).isEmpty()))
        .mapToObj(row -> fields.label(row, column))
        .filter(name -> !name.isEmpty())
        .reduce("", (upper, lower) -> lower);
  }

  /**
   * The labels of a cross-tab's value columns. A row with one label for all only names the next.
   */
  Axis axis(int[] values) {
    boolean cornerNames = isNamesRow(naming[naming.length - 1]);
    List<Axis.Level> levels = new ArrayList<>();
    String[][] filled = levels(naming, values);
    String caption = "";
    for (int level = 0; level < naming.length; level++) {
      int row = naming[level];
      boolean onlyCaption =
          Stream.of(filled[level]).distinct().count() == 1
              && !TotalLabels.isUsual(filled[level][0]);
      if (onlyCaption && (level < naming.length - 1 || !levels.isEmpty())) {
        caption = filled[level][0];
        continue;
      }
      String corner = cornerNames && values[0] > left ? fields.label(row, left) : "";
      String[] labels =
          IntStream.of(values)
              .mapToObj(column -> fields.label(row, column))
              .map(label -> label.startsWith("Unnamed: ") ? "" : label)
              .toArray(String[]::new);
      labels[0] = filled[level][0];
      levels.add(
          new Axis.Level(
              !corner.isEmpty() ? corner : !caption.isEmpty() ? caption : Axis.UNNAMED_HEADER,
              row,
              Labels.of(labels.length, at -> labels[at])));
      caption = "";
    }
    return new Axis(values, levels, false);
  }
}
