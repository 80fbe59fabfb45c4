package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The rows of a new workbook's one sheet, as a format's writer takes them. */
public final class NewSheet {
  /** What the sheet is called. */
  public static final String NAME = "Rounded";

  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_MEASURED = 1_000;
  private static final int NARROWEST = 9;
  private static final int WIDEST = 60;

  /** Takes the rows in order. */
  public interface RowWriter {
    /** Writes one row. */
    void write(int row, List<Field> fields) throws IOException;
  }

  private final List<List<Field>> first = new ArrayList<>();
  private final Iterator<List<Field>> rest;

  /** Reads ahead as far as it takes to choose the columns' widths. */
  public NewSheet(Iterator<List<Field>> rows) {
    rest = rows;
    while (first.size() < ROWS_MEASURED && rows.hasNext()) {
      first.add(rows.next());
    }
  }

  /** The widths of at most so many columns, in characters. */
  public int[] widths(int mostColumns) {
    int[] widths =
        new int[Math.min(mostColumns, first.stream().mapToInt(List::size).max().orElse(0))];
    Arrays.fill(widths, NARROWEST);
    for (List<Field> row : first) {
      for (int column = 0; column < Math.min(row.size(), widths.length); column++) {
        widths[column] =
            Math.max(widths[column], Math.min(WIDEST, row.get(column).text().length() + 2));
      }
    }
    return widths;
  }

  /** Hands over all rows, and refuses a table beyond these limits. */
  public void writeTo(int mostRows, int mostColumns, RowWriter writer) throws IOException {
    for (int row = 0; row < first.size() || rest.hasNext(); row++) {
      List<Field> fields = row < first.size() ? first.get(row) : rest.next();
      if (row >= mostRows
          || fields.size() > mostColumns
          || fields.stream().anyMatch(field -> field.text().length() > LONGEST_TEXT)) {
        throw new SheetException(
            Message.of("the table is too large for a sheet; write it to a .csv file"));
      }
      writer.write(row, fields);
    }
  }
}
