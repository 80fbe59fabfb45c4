package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import java.util.regex.Pattern;

/** Tells a table's rows of data from the notes below them, and refuses ragged rows. */
final class Body {
  private static final Pattern HOLDS_A_VALUE = Pattern.compile("[^:]*[;,\t|] *-?\\d[\\d.,]*");

  final int[] rows;

  /** How many rows below the data are notes. */
  final int notes;

  private final Fields fields;
  private final int left;
  private final int[] numeric;
  private final int end;

  /** Takes the first row below the header, the table's columns, and those that may hold values. */
  Body(Fields fields, int start, int left, int end, int[] numeric) {
    this.fields = fields;
    this.left = left;
    this.end = end;
    this.numeric = numeric;
    int last = fields.bottom() - 1;
    int skipped = 0;
    for (; last >= start && (fields.isBlank(last) || isNote(last, start)); last--) {
      skipped += fields.isBlank(last) ? 0 : 1;
    }
    notes = skipped;
    rows = fields.filledRows(start, last + 1);
    if (rows.length == 0) {
      throw new NotACube(
          NotACube.Cause.FIELDS,
          fields.refuseRow(
              start - 1,
              "there are no rows of values below this header; add some, or check ",
              Option.DELIMITER));
    }
    for (int row : rows) {
      if (fields.width(row) != end && !isBareHeading(row)) {
        requireWidth(row);
      }
    }
  }

  private boolean isNote(int row, int start) {
    int[] filled = fields.filled(row);
    String first = fields.text(row, filled[0]);
    boolean apart = row > start && (fields.isBlank(row - 1) || fields.filled(row - 1).length == 1);
    boolean worded = Words.opensANote(first) || first.contains(": ");
    if (left == end - 1) {
      return fields.kind(row, left) == Kind.TEXT && worded;
    }
    if (Words.opensANote(first)
        && first.contains(":")
        && Words.isYear(fields.text(row, filled[filled.length - 1]))
        && filled.length == 2) {
      // A separator inside the note has split its year off.
      return true;
    }
    if (fields.count(row, numeric, Kind.EMPTY) < numeric.length) {
      // Such as "Prepared by" and initials, which are as short as a mark for a withheld value.
      boolean signed =
          apart
              && filled.length == 2
              && fields.count(row, numeric, Kind.TEXT) == 1
              && numeric.length > 1;
      return signed
          || (fields.width(row) < end && worded && fields.count(row, numeric, Kind.NUMBER) == 0);
    }
    if (filled.length > 1) {
      return worded || (apart && fields.width(row) < end);
    }
    boolean full = fields.width(row) >= end;
    boolean sentence =
        first.chars().filter(c -> c == ' ').count() >= 2
            || first.endsWith(".")
            || first.startsWith("__")
            || first.equals("```");
    return worded
        || (!HOLDS_A_VALUE.matcher(first).matches()
            && (apart || sentence || (full && numeric[0] > left + 1)));
  }

  /** Whether the row is one label that ends the line, with rows of several values around it. */
  private boolean isBareHeading(int row) {
    return fields.width(row) == left + 1
        && numeric.length > 1
        && !HOLDS_A_VALUE.matcher(fields.text(row, left)).matches();
  }

  private void requireWidth(int row) {
    if (fields.width(row) <= numeric[numeric.length - 1]) {
      throw new NotACube(
          NotACube.Cause.FIELDS,
          fields.refuseField(
              row,
              fields.width(row),
              "the row has only %d of the header's %d fields; add the missing ones"
                  .formatted(fields.width(row), end)));
    }
    for (int column = end; column < fields.width(row); column++) {
      if (!fields.text(row, column).isEmpty()) {
        throw new NotACube(
            NotACube.Cause.FIELDS,
            fields.refuseField(
                row,
                column,
                Words.quote(fields.text(row, column))
                    + " lies beyond the header's last column; put quotes round a field that holds"
                    + " the separator, name the column, or leave it out with ",
                Option.RANGE));
      }
    }
  }
}
