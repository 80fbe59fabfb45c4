package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Reads and writes workbooks. It is a service, so that only those who need it load its library. */
public interface WorkbookFormat {
  /** The sheet with this name or number; without one, the first that holds the workbook's table. */
  Grid read(String name, byte[] bytes, @Nullable String sheet);

  /** Writes rows as a new workbook of one sheet, in the old .xls format if asked. */
  void write(Iterator<List<Field>> rows, boolean old, OutputStream out) throws IOException;

  /** The installed provider. */
  static WorkbookFormat load() {
    return ServiceLoader.load(WorkbookFormat.class, WorkbookFormat.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new SheetException(
                    Message.of(
                        "workbooks need the module crossfoot-workbook; add it, or use CSV")));
  }
}
