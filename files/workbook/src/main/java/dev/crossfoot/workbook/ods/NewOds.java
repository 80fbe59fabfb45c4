package dev.crossfoot.workbook.ods;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.workbook.cells.NewSheet;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a new .ods file of one sheet, row by row. */
public final class NewOds {
  /** What the first part of a spreadsheet says. */
  public static final String MIME_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

  private static final int MILLIMETRES_A_CHARACTER = 2;

  private NewOds() {}

  /** Labels are stored as text, whatever they look like. */
  public static void write(NewSheet rows, OutputStream out) throws IOException {
    ZipArchiveOutputStream zip = Archive.start(out);
    try {
      writeMimeType(zip);
      zip.putArchiveEntry(new ZipArchiveEntry("META-INF/manifest.xml"));
      XmlOutput manifest = new XmlOutput(zip);
      manifest.write(
          root("manifest:manifest", "manifest")
              .append(listed("/", MIME_TYPE))
              .append(listed(OdsBook.CONTENT, "text/xml")));
      manifest.finish();
      zip.closeArchiveEntry();
      zip.putArchiveEntry(new ZipArchiveEntry(OdsBook.CONTENT));
      writeContent(rows, new XmlOutput(zip));
      zip.closeArchiveEntry();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    zip.finish();
  }

  /** The format wants this part first, and not packed. */
  private static void writeMimeType(ZipArchiveOutputStream zip) throws IOException {
    byte[] type = MIME_TYPE.getBytes(UTF_8);
    CRC32 checksum = new CRC32();
    checksum.update(type);
    ZipArchiveEntry entry = new ZipArchiveEntry("mimetype");
    entry.setMethod(ZipArchiveEntry.STORED);
    entry.setSize(type.length);
    entry.setCrc(checksum.getValue());
    zip.putArchiveEntry(entry);
    zip.write(type);
    zip.closeArchiveEntry();
  }

  private static XmlElement root(String name, String... prefixes) {
    return Namespaces.declared(new XmlElement(name).set(prefixes[0] + ":version", "1.2"), prefixes);
  }

  private static XmlElement listed(String part, String type) {
    return new XmlElement("manifest:file-entry")
        .set("manifest:full-path", part)
        .set("manifest:media-type", type);
  }

  private static XmlElement style(String name, String family) {
    return new XmlElement("style:style").set("style:name", name).set("style:family", family);
  }

  private static void writeContent(NewSheet rows, XmlOutput xml) throws IOException {
    int[] widths = rows.widths(SheetCells.MOST_COLUMNS);
    XmlElement styles =
        new XmlElement("office:automatic-styles")
            .append(OdsStyles.shaded(style("shaded", "table-cell")));
    IntStream.of(widths)
        .distinct()
        .forEach(
            width ->
                styles.append(
                    style("width" + width, "table-column")
                        .append(
                            new XmlElement("style:table-column-properties")
                                .set(
                                    "style:column-width",
                                    MILLIMETRES_A_CHARACTER * width + "mm"))));
    xml.open(root("office:document-content", "office", "table", "text", "style"));
    xml.write(styles);
    xml.open(new XmlElement("office:body"));
    xml.open(new XmlElement("office:spreadsheet"));
    xml.open(new XmlElement("table:table").set("table:name", NewSheet.NAME));
    IntStream.of(widths)
        .forEach(
            width ->
                xml.write(
                    new XmlElement("table:table-column").set(OdsCells.STYLE, "width" + width)));
    rows.writeTo(
        SheetCells.MOST_ROWS,
        SheetCells.MOST_COLUMNS,
        (index, fields) -> {
          XmlElement row = new XmlElement("table:table-row");
          for (Field field : fields.isEmpty() ? List.of(Field.EMPTY) : fields) {
            XmlElement cell = OdsCells.put(new XmlElement("table:table-cell"), Value.of(field));
            row.append(field.role() == Field.Role.FAR ? cell.set(OdsCells.STYLE, "shaded") : cell);
          }
          xml.write(row);
        });
    xml.finish();
  }
}
