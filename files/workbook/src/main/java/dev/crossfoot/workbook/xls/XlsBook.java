package dev.crossfoot.workbook.xls;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.poi.hssf.record.DrawingGroupRecord;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An .xls file. */
public final class XlsBook implements Book {
  private static final int LONGEST_FORMULA = 1_000;

  private final String name;
  private final XlsFile file;
  private final List<String> copies = new ArrayList<>();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final List<SheetCells> cells = new ArrayList<>();
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final boolean startsIn1904;
  private final boolean hasDrawings;

  /** Reads every sheet of a file. */
  public XlsBook(String name, byte[] bytes) throws IOException {
    this.name = name;
    file = new XlsFile(bytes);
    try (HSSFWorkbook workbook = file.open()) {
      for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
        tabs.add(
            new Tab(
                workbook.getSheetName(sheet),
                !workbook.isSheetHidden(sheet) && !workbook.isSheetVeryHidden(sheet)));
        cells.add(read(workbook.getSheetAt(sheet)));
      }
      for (HSSFName own : workbook.getAllNames()) {
        names.add(
            new Name(own.getNameName(), own.getSheetIndex(), textOf(own::getRefersToFormula)));
      }
      startsIn1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
      hasDrawings =
          file.hasUnreadRecords()
              || workbook.getInternalWorkbook().findFirstRecordBySid(DrawingGroupRecord.sid)
                  != null;
      if (workbook.getDirectory().hasEntry("_SX_DB_CUR")) {
        copies.add("a pivot table's cache, until it is refreshed");
      }
      if (workbook.getDirectory().hasEntry("Revision Log")) {
        copies.add("its tracked changes");
      }
      if (Records.hasChartCaches(XlsFile.stream(workbook.getDirectory()))) {
        copies.add("the copies that its charts keep, until Excel saves it");
      }
    }
  }

  private SheetCells read(HSSFSheet sheet) {
    SheetCells read = new SheetCells();
    if (sheet.getSheet().findFirstRecordBySid(Records.FILTER_MODE) != null) {
      read.setFiltered();
    }
    for (Row row : sheet) {
      read.hiddenRows.set(row.getRowNum(), row.getZeroHeight());
      read.setOutlineLevel(row.getRowNum(), row.getOutlineLevel());
      for (Cell cell : row) {
        CellStyle style = cell.getCellStyle();
        formats.computeIfAbsent(
            (int) style.getIndex(),
            any ->
                CellFormat.of(
                    style.getDataFormat(),
                    Objects.requireNonNullElse(style.getDataFormatString(), "General"),
                    sheet.getWorkbook().getFontAt(style.getFontIndex()).getBold(),
                    style.getIndention()));
        read.add(
            row.getRowNum(), cell.getColumnIndex(), value(cell), style.getIndex(), formula(cell));
      }
    }
    sheet.getMergedRegions().forEach(block -> read.merged.add(area(block)));
    return read;
  }

  private static Value value(Cell cell) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> Value.of(cell.getNumericCellValue());
      case STRING -> Value.text(cell.getStringCellValue());
      case BOOLEAN -> Value.of(cell.getBooleanCellValue());
      case ERROR -> Value.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Value.NONE;
    };
  }

  /** A cell's own formula. The other cells of an array have none, as they get that of its first. */
  private static @Nullable CellFormula formula(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return null;
    }
    Area array = cell.isPartOfArrayFormulaGroup() ? area(cell.getArrayFormulaRange()) : null;
    return array != null
            && (array.top() != cell.getRowIndex() || array.left() != cell.getColumnIndex())
        ? null
        : new CellFormula(
            textOf(cell::getCellFormula), cell.getRowIndex(), cell.getColumnIndex(), array);
  }

  private static String textOf(Supplier<@Nullable String> formula) {
    try {
      return Objects.requireNonNullElse(formula.get(), "");
    } catch (RuntimeException beyondPoi) {
      return "";
    }
  }

  private static Area area(CellRangeAddress block) {
    return new Area(
        block.getFirstRow(),
        block.getLastRow() + 1,
        block.getFirstColumn(),
        block.getLastColumn() + 1);
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public SheetCells cells(int sheet) {
    return cells.get(sheet);
  }

  @Override
  public CellFormat format(int style) {
    return formats.getOrDefault(style, CellFormat.GENERAL);
  }

  @Override
  public List<Name> names() {
    return names;
  }

  @Override
  public boolean startsIn1904() {
    return startsIn1904;
  }

  @Override
  public String extension() {
    return ".xls";
  }

  @Override
  public int mostRows() {
    return SpreadsheetVersion.EXCEL97.getMaxRows();
  }

  @Override
  public int mostColumns() {
    return SpreadsheetVersion.EXCEL97.getMaxColumns();
  }

  @Override
  public int longestFormula() {
    return LONGEST_FORMULA;
  }

  @Override
  public List<String> copiesOfFigures() {
    return copies;
  }

  /**
   * POI moves no chart's references, so a sheet's rows move only if nothing in the workbook is
   * drawn or unread.
   */
  @Override
  public boolean canMoveRows() {
    return !hasDrawings;
  }

  @Override
  public List<Message> write(BookChanges changes, String extension, OutputStream out)
      throws IOException {
    try (HSSFWorkbook workbook = file.open()) {
      XlsEditor editor = new XlsEditor(workbook);
      changes
          .sheets()
          .forEach(
              (sheet, own) ->
                  editor.apply(own, cells.get(sheet), workbook.getSheetAt(sheet), canMoveRows()));
      if (changes.needsRecalculation()) {
        workbook.setForceFormulaRecalculation(true);
      }
      return file.write(workbook, out) ? List.of(BookChanges.signatureDropped()) : List.of();
    } catch (RuntimeException beyondPoi) {
      throw new SheetException(
              Place.of(name),
              "it cannot be written back whole as .xls ("
                  + beyondPoi.getMessage()
                  + "); save it as .xlsx and round that, or end the output's name in .csv")
          .causedBy(beyondPoi);
    }
  }
}
