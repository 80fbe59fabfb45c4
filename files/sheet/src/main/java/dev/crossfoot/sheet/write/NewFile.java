package dev.crossfoot.sheet.write;

import dev.crossfoot.sheet.grid.CsvOutput;
import dev.crossfoot.sheet.grid.Dialect;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.message.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes rows of fields as a new file. */
public final class NewFile {
  private NewFile() {}

  /** Whether a grid is written in this format by changing its own file, and not as a new one. */
  public static boolean isOwnKind(Grid grid, Format format) {
    Format own = Format.of(grid.extension()).orElseThrow();
    // A tab-separated file that is named .csv keeps its tabs under that name.
    return format == own
        || (isZippedExcel(own) && isZippedExcel(format))
        || (own == Format.TSV
            && format == Format.CSV
            && !Format.of(grid.name()).equals(Optional.of(Format.TSV)));
  }

  /** Writes a grid with changes, and returns notes for the user. */
  public static List<Message> write(Grid grid, Edits edits, Format format, OutputStream out)
      throws IOException {
    if (isOwnKind(grid, format)) {
      return grid.rewrite(edits, extensionOf(format), out);
    }
    write(format, edits.applyTo(grid), grid.delimiter() == 0, out);
    return format.isWorkbook() && grid.delimiter() == 0
        ? List.of(
            Message.of(
                "Only this sheet's values are carried over into another format. To keep the whole"
                    + " workbook, end the output's name in "
                    + grid.extension()
                    + "."))
        : List.of();
  }

  /** Writes the rows; {@code defuse} keeps a CSV's labels from being run as formulas. */
  public static void write(
      Format format, Stream<List<Field>> rows, boolean defuse, OutputStream out)
      throws IOException {
    Iterator<List<Field>> each = rows.iterator();
    if (format.isWorkbook()) {
      WorkbookFormat.load().write(each, extensionOf(format), out);
      return;
    }
    CsvOutput csv = new CsvOutput(Dialect.standard(format == Format.TSV ? '\t' : ','), out);
    while (each.hasNext()) {
      csv.row(defuse ? each.next().stream().map(CsvOutput::defused).toList() : each.next());
    }
    csv.finish();
  }

  /** Whether it is one of the two formats that differ only in whether they allow macros. */
  public static boolean isZippedExcel(Format format) {
    return format == Format.XLSX || format == Format.XLSM;
  }

  /** A format's extension, with the dot. */
  public static String extensionOf(Format format) {
    return "." + format.name().toLowerCase(Locale.ROOT);
  }
}
