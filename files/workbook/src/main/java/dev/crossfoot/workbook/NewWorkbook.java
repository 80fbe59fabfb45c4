package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes rows as a workbook of one sheet. */
final class NewWorkbook {
  private static final int WIDEST = 60;

  private NewWorkbook() {}

  /** Labels are stored as text, whatever they look like. */
  static void write(Iterator<List<Field>> rows, boolean old, OutputStream out) throws IOException {

    try (Workbook workbook = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
      SpreadsheetVersion limits = workbook.getSpreadsheetVersion();
      Sheet sheet = workbook.createSheet("Rounded");
      SheetEditor editor = new SheetEditor(sheet);
      Map<Integer, Integer> widths = new HashMap<>();
      for (int index = 0; rows.hasNext(); index++) {
        List<Field> fields = rows.next();
        if (index >= limits.getMaxRows()
            || fields.size() > limits.getMaxColumns()
            || fields.stream()
                .anyMatch(field -> field.text().length() > limits.getMaxTextLength())) {
          throw new SheetException(
              Message.of("the table is too large for a sheet; write it to a .csv file"));
        }
        Row row = sheet.createRow(index);
        for (int column = 0; column < fields.size(); column++) {
          editor.put(row.createCell(column), fields.get(column));
          widths.merge(column, fields.get(column).text().length(), Math::max);
        }
      }
      widths.forEach(
          (column, width) ->
              sheet.setColumnWidth(column, 256 * Math.min(WIDEST, Math.max(9, width + 2))));
      workbook.write(out);
    }
  }
}
