package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Style;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Dates are text, and formulas are their results. */
final class SheetGrid implements Grid {
  private final String file;
  private final Sheet sheet;
  private final Field[][] fields;
  private final Map<Long, String> merged = new HashMap<>();
  private final int width;
  private final Map<Short, Style> styles = new HashMap<>();
  private final FormulaReader formulas;
  private boolean hasFormulas;

  SheetGrid(String file, Sheet sheet) {
    this.file = file;
    this.sheet = sheet;
    formulas = new FormulaReader(sheet);
    FormulaEvaluator evaluator = sheet.getWorkbook().getCreationHelper().createFormulaEvaluator();
    fields = new Field[sheet.getLastRowNum() + 1][0];
    for (Row row : sheet) {
      List<Field> read = new ArrayList<>();
      for (Cell cell : row) {
        hasFormulas |= cell.getCellType() == CellType.FORMULA;
        Field field = read(cell, evaluator);
        if (!field.text().isBlank()) {
          read.addAll(Collections.nCopies(cell.getColumnIndex() - read.size(), Field.EMPTY));
          read.add(field);
        }
      }
      fields[row.getRowNum()] = read.toArray(Field[]::new);
    }
    width = Stream.of(fields).mapToInt(row -> row.length).max().orElse(0);
    for (CellRangeAddress block : sheet.getMergedRegions()) {
      for (int row = block.getFirstRow();
          row <= Math.min(block.getLastRow(), fields.length - 1);
          row++) {
        for (int column = block.getFirstColumn();
            column <= Math.min(block.getLastColumn(), width - 1);
            column++) {
          merged.put(Addresses.key(row, column), text(block.getFirstRow(), block.getFirstColumn()));
        }
      }
    }
  }

  private static Field read(Cell cell, FormulaEvaluator evaluator) {
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
      // Programs that write formulas without working them out leave a zero or nothing.
      if (type == CellType.NUMERIC && cell.getNumericCellValue() == 0) {
        if (!Evaluation.evaluate(evaluator, cell)) {
          String stored = cell instanceof XSSFCell xml ? xml.getRawValue() : "0";
          return stored == null || stored.isEmpty()
              ? Field.label("=" + cell.getCellFormula())
              : numeric(cell);
        }
        type = cell.getCachedFormulaResultType();
      }
    }
    return switch (type) {
      case NUMERIC -> numeric(cell);
      case STRING -> Field.label(cell.getStringCellValue());
      case BOOLEAN -> Field.label(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR ->
          Field.label(
              cell instanceof XSSFCell xml
                  ? xml.getErrorCellString()
                  : FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Field.EMPTY;
    };
  }

  private static Field numeric(Cell cell) {
    if (DateUtil.isCellDateFormatted(cell)) {
      LocalDateTime time = cell.getLocalDateTimeCellValue();
      return Field.label(
          time.toLocalTime().toSecondOfDay() == 0
              ? time.toLocalDate().toString()
              : time.toString());
    }
    // The fifteen digits that a spreadsheet shows, without the binary noise below them.
    BigDecimal number = new BigDecimal(NumberToTextConverter.toText(cell.getNumericCellValue()));
    String format = cell.getCellStyle().getDataFormatString();
    boolean padded = format != null && format.matches("00+") && number.scale() <= 0;
    return new Field(
        padded
            ? new DataFormatter(Locale.ROOT).formatRawCellContents(number.doubleValue(), -1, format)
            : number.toPlainString(),
        number,
        Field.Role.PLAIN);
  }

  private Field field(int row, int column) {
    return column < fields[row].length ? fields[row][column] : Field.EMPTY;
  }

  @Override
  public String name() {
    return file + ", sheet '" + sheet.getSheetName() + "'";
  }

  @Override
  public Optional<String> sheetName() {
    return sheet.getWorkbook().getNumberOfSheets() > 1
        ? Optional.of(sheet.getSheetName())
        : Optional.empty();
  }

  @Override
  public int rows() {
    return fields.length;
  }

  @Override
  public int width(int row) {
    return width;
  }

  @Override
  public int usedWidth(int row) {
    return fields[row].length;
  }

  @Override
  public String text(int row, int column) {
    return field(row, column).text();
  }

  @Override
  public String label(int row, int column) {
    return merged.getOrDefault(Addresses.key(row, column), text(row, column));
  }

  @Override
  public @Nullable BigDecimal number(int row, int column) {
    return field(row, column).number();
  }

  @Override
  public Style style(int row, int column) {
    Cell cell = cell(row, column);
    return cell == null
        ? Style.PLAIN
        : styles.computeIfAbsent(
            cell.getCellStyle().getIndex(), index -> styleOf(cell.getCellStyle()));
  }

  private Style styleOf(CellStyle style) {
    String format = style.getDataFormatString();
    return new Style(
        sheet.getWorkbook().getFontAt(style.getFontIndex()).getBold(),
        2 * style.getIndention(),
        format != null && format.replaceAll("[_*].", "").contains("%"));
  }

  private @Nullable Cell cell(int row, int column) {
    Row cells = sheet.getRow(row);
    return cells == null ? null : cells.getCell(column);
  }

  @Override
  public int outlineLevel(int row) {
    Row cells = sheet.getRow(row);
    return cells == null ? 0 : cells.getOutlineLevel();
  }

  @Override
  public boolean hasFormulas() {
    return hasFormulas;
  }

  @Override
  public @Nullable Formula formula(int row, int column) {
    Cell cell = cell(row, column);
    return cell == null || cell.getCellType() != CellType.FORMULA ? null : formulas.read(cell);
  }

  @Override
  public char delimiter() {
    return 0;
  }

  @Override
  public Place place(int row) {
    return new Place(name(), row + 1, 0, "row " + (row + 1));
  }

  @Override
  public Place place(int row, int column) {
    return new Place(name(), row + 1, column + 1, "cell " + Addresses.of(row, column));
  }

  @Override
  public String extension() {
    return sheet instanceof HSSFSheet ? ".xls" : ".xlsx";
  }

  @Override
  public String format() {
    int sheets = sheet.getWorkbook().getNumberOfSheets();
    return sheets == 1 ? "a workbook" : "one of " + sheets + " sheets";
  }

  @Override
  public List<Message> rewrite(Edits edits, OutputStream out) throws IOException {
    List<Message> notes = Evaluation.withDeepStack(() -> new SheetEditor(sheet).apply(this, edits));
    sheet.getWorkbook().write(out);
    return notes;
  }
}
