package dev.crossfoot.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.Unreadable;
import dev.crossfoot.workbook.ods.NewOds;
import dev.crossfoot.workbook.ods.OdsBook;
import dev.crossfoot.workbook.xls.XlsBook;
import dev.crossfoot.workbook.xlsx.XlsxBook;
import dev.crossfoot.workbook.xml.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a workbook by what its content says that it is. */
final class Books {
  /** By a part that gives them away, the other formats that are zip archives. */
  private static final Map<String, String> OTHER_FORMATS =
      new TreeMap<>(
          Map.of(
              "xl/workbook.bin", "a binary Excel workbook (.xlsb)",
              "Index/Document.iwa", "a file of Apple's Numbers",
              "word/document.xml", "a Word document",
              "ppt/presentation.xml", "a PowerPoint presentation"));

  private Books() {}

  static Book open(String name, byte[] bytes, DoubleConsumer progress) {
    return Unreadable.refusedAt(
        Place.of(name),
        () ->
            FileMagic.valueOf(bytes) == FileMagic.OLE2
                ? new XlsBook(name, bytes)
                : unpack(name, new Archive(name, bytes, progress)));
  }

  private static Book unpack(String name, Archive archive) throws IOException {
    for (Map.Entry<String, String> other : OTHER_FORMATS.entrySet()) {
      if (archive.has(other.getKey())) {
        throw refusal(name, other.getValue());
      }
    }
    if (archive.has("[Content_Types].xml")) {
      return new XlsxBook(name, archive);
    }
    if (!archive.has("mimetype")) {
      throw new SheetException(
          Place.of(name),
          "it is a zip archive, and no workbook; unpack it, and name the file with the table");
    }
    try (InputStream type = archive.open("mimetype")) {
      if (!new String(type.readNBytes(NewOds.MIME_TYPE.length()), UTF_8).equals(NewOds.MIME_TYPE)) {
        throw refusal(name, "a document, and no spreadsheet");
      }
    }
    String manifest = "META-INF/manifest.xml";
    if (archive.has(manifest)
        && archive.parse(manifest).descendants().anyMatch(entry -> entry.is("encryption-data"))) {
      throw Unreadable.hasPassword(Place.of(name));
    }
    return new OdsBook(archive);
  }

  private static SheetException refusal(String name, String format) {
    return new SheetException(
        Place.of(name),
        "it is " + format + ", which Crossfoot does not read; save the table as .xlsx or CSV");
  }
}
