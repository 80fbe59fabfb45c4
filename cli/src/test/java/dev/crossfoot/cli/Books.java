package dev.crossfoot.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;

/**
 * Makes workbooks and looks into them, with POI's object model and the JDK's zip classes, which the
 * product does not use for .xlsx.
 */
final class Books {
  private Books() {}

  /** Copies one of the made-up workbooks among the tests' resources into the folder. */
  static void copy(Cli cli, String name) throws IOException {
    Files.copy(Path.of("src/test/resources/workbooks", name), cli.path(name));
  }

  /** Fills a sheet from a text in which | ends a row and ; a cell, and = starts a formula. */
  static Sheet fill(Workbook workbook, String name, String text) {
    Sheet sheet = workbook.createSheet(name);
    String[] rows = text.split("\\|", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] fields = rows[row].split(";", -1);
      for (int column = 0; column < fields.length; column++) {
        String field = fields[column];
        if (field.isEmpty()) {
          continue;
        }
        Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
        if (field.startsWith("=")) {
          cell.setCellFormula(field.substring(1));
        } else if (field.matches("-?[\\d.]+")) {
          cell.setCellValue(Double.parseDouble(field));
        } else {
          cell.setCellValue(field);
        }
      }
    }
    return sheet;
  }

  /** Saves a workbook with the results of its formulas. */
  static void save(Path file, Consumer<Workbook> content) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(file.toString().endsWith(".xlsx"));
        OutputStream out = Files.newOutputStream(file)) {
      content.accept(workbook);
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(out);
    }
  }

  static Workbook open(Path file) throws IOException {
    return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  /**
   * The stored values of a range, in the notation of {@link #fill}, with an = before the result of
   * a formula.
   */
  static String stored(Path file, String sheet, String range) throws IOException {
    try (Workbook workbook = open(file)) {
      return values(workbook.getSheet(sheet), range);
    }
  }

  /** The same once the range's formulas have been worked out anew. */
  static String recalculated(Path file, String sheet, String range) throws IOException {
    try (Workbook workbook = open(file)) {
      var evaluator = workbook.getCreationHelper().createFormulaEvaluator();
      CellRangeAddress.valueOf(range)
          .forEach(
              at ->
                  evaluator.evaluateFormulaCell(
                      CellUtil.getCell(
                          CellUtil.getRow(at.getRow(), workbook.getSheet(sheet)), at.getColumn())));
      return values(workbook.getSheet(sheet), range);
    }
  }

  private static String values(Sheet sheet, String range) {
    CellRangeAddress area = CellRangeAddress.valueOf(range);
    return IntStream.rangeClosed(area.getFirstRow(), area.getLastRow())
        .mapToObj(
            row ->
                IntStream.rangeClosed(area.getFirstColumn(), area.getLastColumn())
                    .mapToObj(
                        column -> value(CellUtil.getCell(CellUtil.getRow(row, sheet), column)))
                    .collect(Collectors.joining(";")))
        .collect(Collectors.joining("|"));
  }

  private static String value(Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    return (formula ? "=" : "")
        + switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
          case NUMERIC ->
              new BigDecimal(cell.getNumericCellValue(), new MathContext(12))
                  .stripTrailingZeros()
                  .toPlainString();
          case STRING -> cell.getStringCellValue();
          case BLANK -> "";
          default -> "?";
        };
  }

  /** Each part's bytes, one to a character. */
  static Map<String, String> parts(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(
            entry.getName(),
            new String(zip.readAllBytes(), java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
    return parts;
  }

  static void editParts(Path file, Consumer<Map<String, String>> change) throws IOException {
    Map<String, String> parts = parts(file);
    change.accept(parts);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
  }

  /** The parts that differ in any byte, or that only one of the files has. */
  static Set<String> changedParts(Path before, Path after) throws IOException {
    Map<String, String> one = parts(before);
    Map<String, String> other = parts(after);
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(part -> !Objects.equals(one.get(part), other.get(part)))
        .collect(Collectors.toSet());
  }
}
