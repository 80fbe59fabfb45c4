package dev.crossfoot.sheet.write;

import dev.crossfoot.sheet.grid.CsvOutput;
import dev.crossfoot.sheet.grid.Dialect;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Writes rows of fields as a new file. */
public final class NewFile {
  private NewFile() {}

  /** Writes the rows; {@code defuse} keeps a CSV's labels from being run as formulas. */
  public static void write(
      Format format, Stream<List<Field>> rows, boolean defuse, OutputStream out)
      throws IOException {
    Iterator<List<Field>> each = rows.iterator();
    if (format.isWorkbook()) {
      WorkbookFormat.load().write(each, format == Format.XLS, out);
      return;
    }
    CsvOutput csv = new CsvOutput(Dialect.standard(format == Format.TSV ? '\t' : ','), out);
    while (each.hasNext()) {
      csv.row(defuse ? each.next().stream().map(CsvOutput::defused).toList() : each.next());
    }
    csv.finish();
  }
}
