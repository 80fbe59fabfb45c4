package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.DoubleConsumer;

/** Reads and writes workbooks. It is a service, so that only those who need it load its library. */
public interface WorkbookFormat {
  /** Stands for every visible sheet, unless one has this name. */
  String ALL_SHEETS = "all";

  /**
   * Opens some sheets of a workbook, in its order.
   *
   * @param name the file's name
   * @param bytes its content
   * @param sheets their names or numbers; none for the first that holds the workbook's table
   * @param progress told what share of the file has been read, and later what share has been
   *     written
   */
  List<Grid> read(String name, byte[] bytes, List<String> sheets, DoubleConsumer progress);

  /** As {@link Grid#rewrite}, for several sheets that were read together. */
  List<Message> rewrite(Map<Grid, Edits> edits, String extension, OutputStream out)
      throws IOException;

  /** Writes rows as a new workbook of one sheet, in the format that an extension names. */
  void write(Iterator<List<Field>> rows, String extension, OutputStream out) throws IOException;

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
