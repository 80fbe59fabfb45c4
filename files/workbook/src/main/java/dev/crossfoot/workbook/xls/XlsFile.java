package dev.crossfoot.workbook.xls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.Entry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The bytes of an .xls file, which POI opens as they are, or else by way of {@link Records}. */
final class XlsFile {
  private static final Set<String> SIGNATURES = Set.of("_signatures", "_xmlsignatures");

  private final byte[] bytes;
  private boolean hasUnreadRecords;

  XlsFile(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Whether POI knows only the cells, and so can move nothing else with them. */
  boolean hasUnreadRecords() {
    return hasUnreadRecords;
  }

  HSSFWorkbook open() throws IOException {
    try {
      if (!hasUnreadRecords) {
        return new HSSFWorkbook(new ByteArrayInputStream(bytes));
      }
    } catch (EncryptedDocumentException | OldExcelFormatException unreadable) {
      throw unreadable;
    } catch (RuntimeException oddRecord) {
      hasUnreadRecords = true;
    }
    POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes));
    replaceStream(file.getRoot(), Records.forPoi(stream(file.getRoot())));
    return new HSSFWorkbook(file);
  }

  /** Writes a workbook that {@link #open} gave, and says whether that has cost it a signature. */
  boolean write(HSSFWorkbook workbook, OutputStream out) throws IOException {
    DirectoryNode root = workbook.getDirectory();
    List<String> signatures = root.getEntryNames().stream().filter(SIGNATURES::contains).toList();
    for (String name : signatures) {
      delete(root.getEntry(name));
    }
    if (hasUnreadRecords) {
      byte[] stream = workbook.getBytes();
      Records.restore(stream);
      replaceStream(root, stream);
      root.getFileSystem().writeFilesystem(out);
    } else {
      workbook.write(out);
    }
    return !signatures.isEmpty();
  }

  private static void delete(Entry entry) throws IOException {
    if (entry instanceof DirectoryNode folder) {
      for (String name : List.copyOf(folder.getEntryNames())) {
        delete(folder.getEntry(name));
      }
    }
    entry.delete();
  }

  /** The stream that holds the workbook's records. */
  static byte[] stream(DirectoryNode root) throws IOException {
    try (InputStream in =
        root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
      return in.readAllBytes();
    }
  }

  private static void replaceStream(DirectoryNode root, byte[] stream) throws IOException {
    root.createOrUpdateDocument(
        HSSFWorkbook.getWorkbookDirEntryName(root), new ByteArrayInputStream(stream));
  }
}
