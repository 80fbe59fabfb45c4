package dev.crossfoot.workbook.xlsx;

import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.workbook.cells.NewSheet;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.xml.Archive;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a new .xlsx file of one sheet, a few rows at a time. */
public final class NewXlsx {
  private static final int ROWS_HELD = 1_000;

  private NewXlsx() {}

  /** Labels are stored as text, whatever they look like. */
  public static void write(NewSheet rows, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(CloseShieldOutputStream.wrap(out), "Crossfoot", null);
    workbook.setCompressionLevel(Archive.COMPRESSION);
    Worksheet sheet = workbook.newWorksheet(NewSheet.NAME);
    int[] widths = rows.widths(SheetCells.MOST_COLUMNS);
    IntStream.range(0, widths.length).forEach(column -> sheet.width(column, widths[column]));
    rows.writeTo(
        SheetCells.MOST_ROWS,
        SheetCells.MOST_COLUMNS,
        (row, fields) -> {
          for (int column = 0; column < fields.size(); column++) {
            Value value = Value.of(fields.get(column));
            if (value.isNumeric()) {
              sheet.value(row, column, value.number());
            } else if (value.type() == Value.Type.TEXT) {
              sheet.value(row, column, Escapes.encode(value.text()));
            }
            if (fields.get(column).role() == Field.Role.FAR) {
              sheet.style(row, column).fillColor("FF" + SheetChanges.SHADE).set();
            }
          }
          if (row % ROWS_HELD == ROWS_HELD - 1) {
            sheet.flush();
          }
        });
    workbook.finish();
  }
}
