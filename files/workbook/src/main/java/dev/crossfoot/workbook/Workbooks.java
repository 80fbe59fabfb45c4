package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Opens a workbook and picks its sheet. */
final class Workbooks {
  /** A workbook is held in memory at some twenty times its unpacked size. */
  private static final long MOST_MEGABYTES = 100;

  private Workbooks() {}

  /** The sheet with this name or number; without one, the first that holds the workbook's table. */
  static Grid read(String name, byte[] bytes, @Nullable String sheet) {
    Workbook workbook;
    try {
      workbook = open(name, bytes);
    } catch (EncryptedDocumentException e) {
      throw new SheetException(Place.of(name), "it has a password; save a copy without one")
          .causedBy(e);
    } catch (SheetException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new SheetException(
              Place.of(name),
              "it is damaged, or is no workbook of Excel 97 or later; open it and save it again as"
                  + " .xlsx or CSV")
          .causedBy(e);
    }
    List<Sheet> sheets =
        IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt).toList();
    return new SheetGrid(
        name, sheet == null ? likeliest(name, sheets) : named(name, sheets, sheet));
  }

  private static Workbook open(String name, byte[] bytes) throws IOException {
    if (FileMagic.valueOf(bytes) == FileMagic.OLE2) {
      return new HSSFWorkbook(new ByteArrayInputStream(bytes));
    }
    requireSmall(name, bytes);
    ZipSecureFile.setMinInflateRatio(0);
    return new XSSFWorkbook(new ByteArrayInputStream(bytes));
  }

  private static void requireSmall(String name, byte[] bytes) throws IOException {
    long left = MOST_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    // The sizes that an archive declares may be false, so the bytes are counted.
    try (var zip =
        new ZipArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
      while (left >= 0 && zip.getNextEntry() != null) {
        for (int read = 0; read >= 0 && left >= 0; read = zip.read(buffer)) {
          left -= read;
        }
      }
    }
    if (left < 0) {
      throw new SheetException(
          Place.of(name),
          "it unpacks to more than the limit of " + MOST_MEGABYTES + " MB; save the sheet as CSV");
    }
  }

  private static Sheet named(String file, List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getSheetName().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> name.equals(String.valueOf(sheets.indexOf(sheet) + 1)))
                    .findFirst())
        .orElseThrow(() -> chooseSheet(file, "there is no sheet '" + name + "'", sheets));
  }

  private static Sheet likeliest(String file, List<Sheet> all) {
    List<Sheet> sheets =
        all.stream()
            .filter(sheet -> !sheet.getWorkbook().isSheetHidden(all.indexOf(sheet)))
            .toList();
    if (sheets.isEmpty()) {
      throw chooseSheet(file, "no sheet is visible", all);
    }
    int[] numbers = sheets.stream().mapToInt(Workbooks::numbers).toArray();
    int first =
        IntStream.range(0, numbers.length).filter(i -> numbers[i] > 1).findFirst().orElse(0);
    if (IntStream.of(numbers).anyMatch(count -> count > 2 * Math.max(1, numbers[first]))) {
      throw chooseSheet(file, "there are numbers on several sheets", sheets);
    }
    return sheets.get(first);
  }

  private static int numbers(Sheet sheet) {
    int count = 0;
    for (Row row : sheet) {
      for (Cell cell : row) {
        boolean text =
            cell.getCellType() == CellType.STRING
                && Kind.of(cell.getStringCellValue().strip()) == Kind.NUMBER;
        count +=
            text || cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.FORMULA
                ? 1
                : 0;
      }
    }
    return count;
  }

  private static SheetException chooseSheet(String file, String why, List<Sheet> sheets) {
    String names = sheets.stream().map(Sheet::getSheetName).collect(Collectors.joining(", "));
    return new SheetException(
        Place.of(file), why + "; give ", Option.SHEET, " with one of: " + names);
  }
}
