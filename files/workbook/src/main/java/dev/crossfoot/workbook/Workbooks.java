package dev.crossfoot.workbook;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.number.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Opens an .xlsx workbook and picks its sheet. */
final class Workbooks {
  /** A workbook is held in memory at some twenty times its unpacked size. */
  private static final long MOST_MEGABYTES = 100;

  private Workbooks() {}

  /** The sheet with this name or number; without one, the first that holds the workbook's table. */
  static Grid read(String name, byte[] bytes, @Nullable String sheet) {
    Workbook workbook;
    try {
      requireSmall(name, bytes);
      ZipSecureFile.setMinInflateRatio(0);
      workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          name + " is damaged, or is no .xlsx workbook; open it and save it again as .xlsx or CSV");
    }
    List<Sheet> sheets =
        IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt).toList();
    return new SheetGrid(
        name, sheet == null ? likeliest(name, sheets) : named(name, sheets, sheet));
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
      throw new InvalidInputException(
          name
              + " unpacks to more than the limit of "
              + MOST_MEGABYTES
              + " MB; save the sheet as CSV");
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
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file
                        + " has no sheet '"
                        + name
                        + "'; give --sheet with one of: "
                        + names(sheets)));
  }

  private static Sheet likeliest(String file, List<Sheet> all) {
    List<Sheet> sheets =
        all.stream()
            .filter(sheet -> !sheet.getWorkbook().isSheetHidden(all.indexOf(sheet)))
            .toList();
    if (sheets.isEmpty()) {
      throw new InvalidInputException(
          file + " has no visible sheet; give --sheet with one of: " + names(all));
    }
    int[] numbers = sheets.stream().mapToInt(Workbooks::numbers).toArray();
    int first =
        IntStream.range(0, numbers.length).filter(i -> numbers[i] > 1).findFirst().orElse(0);
    if (IntStream.of(numbers).anyMatch(count -> count > 2 * Math.max(1, numbers[first]))) {
      throw new InvalidInputException(
          file + " has numbers on several sheets; give --sheet with one of: " + names(sheets));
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

  private static String names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getSheetName).collect(Collectors.joining(", "));
  }
}
