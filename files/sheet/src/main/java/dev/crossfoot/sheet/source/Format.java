package dev.crossfoot.sheet.source;

import dev.crossfoot.sheet.grid.CsvOutput;
import dev.crossfoot.sheet.grid.Dialect;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file, as its extension names it. */
public enum Format {
  CSV,
  TSV,
  XLSX,
  JJ;

  /** The format that a file's name asks for, if any. */
  public static Optional<Format> of(String file) {
    return Stream.of(values())
        .filter(format -> file.toUpperCase(Locale.ROOT).endsWith("." + format))
        .findFirst();
  }

  /** Writes rows as a new file; {@code defuse} keeps a CSV's labels from being run as formulas. */
  public void write(Stream<List<Field>> rows, boolean defuse, OutputStream out) throws IOException {
    Iterator<List<Field>> each = rows.iterator();
    if (this == XLSX) {
      WorkbookFormat.load().write(each, out);
      return;
    }
    CsvOutput csv = new CsvOutput(Dialect.standard(this == TSV ? '\t' : ','), out);
    while (each.hasNext()) {
      csv.row(defuse ? each.next().stream().map(CsvOutput::defused).toList() : each.next());
    }
    csv.finish();
  }
}
