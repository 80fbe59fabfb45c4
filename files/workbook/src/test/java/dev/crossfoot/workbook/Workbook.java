package dev.crossfoot.workbook;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.References;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellUtil;

/**
 * A workbook's file in a test.
 *
 * @param name its name
 * @param bytes its content
 * @param messages what the run that wrote it said
 */
record Workbook(String name, byte[] bytes, List<Message> messages) {
  static final Rules THOUSANDS = Rules.standard().base(1000);

  /** One of the made-up workbooks among the tests' resources. */
  static Workbook named(String name) throws IOException {
    return new Workbook(
        name, Files.readAllBytes(Path.of("src/test/resources/workbooks", name)), List.of());
  }

  /** An .xls file with its results stored, from a text in which | ends a row and ; a cell. */
  static Workbook of(String text) throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      var sheet = workbook.createSheet("S");
      String[] rows = text.split("\\|", -1);
      for (int row = 0; row < rows.length; row++) {
        String[] fields = rows[row].split(";", -1);
        for (int column = 0; column < fields.length; column++) {
          Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
          if (fields[column].startsWith("=")) {
            cell.setCellFormula(fields[column].substring(1));
          } else if (fields[column].matches("-?[\\d.]+")) {
            cell.setCellValue(Double.parseDouble(fields[column]));
          } else if (!fields[column].isEmpty()) {
            cell.setCellValue(fields[column]);
          }
        }
      }
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return new Workbook("in.xls", out.toByteArray(), List.of());
    }
  }

  Sheet read(Rules rules, ReadOptions options) {
    return Sheet.read(Input.of(name, bytes), rules, options);
  }

  Workbook rounded(Rules rules) throws IOException {
    return rounded(rules, ReadOptions.detected());
  }

  Workbook rounded(Rules rules, ReadOptions options) throws IOException {
    return rounded(rules, options, Format.of(name).orElseThrow());
  }

  Workbook rounded(Rules rules, ReadOptions options, Format format) throws IOException {
    Sheet sheet = read(rules, options);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Message> notes = sheet.round(Crossfoot.load()).write(out, format);
    return new Workbook(
        "out." + format.name().toLowerCase(Locale.ROOT),
        out.toByteArray(),
        Stream.concat(sheet.messages().stream(), notes.stream()).toList());
  }

  Book open() {
    return Books.open(name, bytes, share -> {});
  }

  /** The cells of a range, as in {@code 12|SUM(A1:A1)=12}. */
  String cells(int sheet, String range) {
    SheetCells cells = open().cells(sheet);
    List<String> shown = new ArrayList<>();
    cells.forEachIn(
        References.areaOf(range),
        index -> {
          CellFormula formula = cells.formula(index);
          Value value = cells.value(index);
          shown.add(
              (formula == null
                      ? ""
                      : References.textAt(formula, cells.row(index), cells.column(index)) + "=")
                  + (value.isNumeric()
                      ? value.number().stripTrailingZeros().toPlainString()
                      : value.text()));
        });
    return String.join("|", shown);
  }

  String said() {
    return messages.stream().map(Message::toString).collect(Collectors.joining("\n"));
  }

  /** The areas that the messages list as of one kind, as in {@code S!B2:B4}. */
  List<String> listed(String kind) {
    return messages.stream()
        .flatMap(message -> message.cells().stream())
        .filter(cells -> cells.kind().equals(kind))
        .flatMap(cells -> cells.areas().stream().map(area -> cells.sheet() + "!" + area))
        .toList();
  }

  /** Each part's bytes, one to a character. */
  Map<String, String> parts() throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(
            entry.getName(),
            new String(zip.readAllBytes(), java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
    return parts;
  }

  /** The same with one part changed or added. */
  Workbook with(String part, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = parts();
    parts.put(part, change.apply(parts.getOrDefault(part, "")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> each : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(each.getKey()));
        zip.write(each.getValue().getBytes(java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
    return new Workbook(name, out.toByteArray(), List.of());
  }
}
