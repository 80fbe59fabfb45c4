package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what keeps a plain table from being read whole: ragged rows, or no numbers. */
public final class Malformed {
  private Malformed() {}

  /** Refuses a row of values that is shorter or longer than the header. */
  public static void requireEvenRows(Fields fields, Block block) {
    int end = IntStream.of(block.header.rows).map(fields::width).max().orElse(0);
    List<Column> numeric = block.numberColumns();
    if (end == 0 || numeric.isEmpty()) {
      return;
    }
    for (int row : block.rows) {
      int width = fields.width(row);
      if (width < end && width <= numeric.get(numeric.size() - 1).index()) {
        throw shortRow(fields, row, end);
      }
      for (int column = end; column < width; column++) {
        if (!fields.text(row, column).isEmpty()) {
          throw fields.refuseField(
              row,
              column,
              Words.quote(fields.text(row, column))
                  + " lies beyond the header's last column; "
                  + (fields.grid().delimiter() == 0
                      ? ""
                      : "put quotes round a field that holds the separator, ")
                  + "name the column, or leave it out with ",
              Option.RANGE);
        }
      }
    }
  }

  private static SheetException shortRow(Fields fields, int row, int end) {
    return fields.refuseField(
        row,
        fields.width(row),
        "the row has only %d of the header's %d fields; add the missing ones"
            .formatted(fields.width(row), end));
  }

  /** The refusal of a sheet in which no amount was found. */
  public static SheetException withoutAmounts(Fields fields) {
    int header = fields.nextFilled(fields.top());
    if (header >= fields.bottom()) {
      return fields.refuse(
          "there are no rows; it needs a header and at least one row of values, so ",
          fields.grid().adviceIfEmpty());
    }
    int first = fields.nextFilled(header + 1);
    if (first == fields.bottom()) {
      return fields.refuseRow(
          header,
          "there are no rows of values below this header; add some, or ",
          fields.grid().adviceIfEmpty());
    }
    int[] filled = fields.filled(first);
    int last = filled[filled.length - 1];
    return filled.length > 1
            && fields.kind(first, last) == FieldKind.TEXT
            && !fields.isMark(first, last)
        ? Numbers.notANumber(fields, first, last, fields.label(header, last))
        : withoutNumbers(fields);
  }

  /** The refusal of a table whose columns of values have no number. */
  public static SheetException withoutNumbers(Fields fields) {
    return fields.refuse(
        "no row has a number to round; name the column of values with ",
        Option.VALUE,
        ", or ",
        fields.grid().adviceIfEmpty());
  }
}
