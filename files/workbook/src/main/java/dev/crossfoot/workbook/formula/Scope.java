package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * The sheets, names and tables that a workbook's formulas may refer to, as POI's parser asks for
 * them. What cannot be parsed throws a runtime exception.
 */
final class Scope implements FormulaParsingWorkbook {
  private static final Pattern SUBTOTAL_OF_ALL =
      Pattern.compile("(?i)SUBTOTAL\\(\\s*(\\d{1,2})\\s*,");

  private static final Pattern RUNNING_TOTAL =
      Pattern.compile(
          "SUM\\(\\$?(?<column>[A-Z]{1,3})\\$?(?<first>\\d{1,7}):\\$?\\k<column>\\$?(?<last>\\d{1,7})\\)");
  private static final Pattern VOLATILE =
      Pattern.compile("(?i)(?<![\\w.])(_xlfn\\.)?(RAND|RANDBETWEEN|RANDARRAY|NOW|TODAY)\\(");
  private static final int LONG_RUN = 100;

  final Book book;
  private final boolean hasVolatileNames;
  private final Map<String, Integer> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Book.NamedTable> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The numbers of the names that are spelled alike. */
  private final Map<String, List<Integer>> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Scope(Book book) {
    this.book = book;
    hasVolatileNames =
        book.names().stream().anyMatch(name -> VOLATILE.matcher(name.formula()).find());
    for (int sheet = 0; sheet < book.tabs().size(); sheet++) {
      sheets.put(book.tabs().get(sheet).name(), sheet);
    }
    for (int number = 0; number < book.names().size(); number++) {
      names.computeIfAbsent(book.names().get(number).name(), any -> new ArrayList<>()).add(number);
    }
    book.tables().forEach(table -> tables.put(table.name(), table));
  }

  /** The number of the sheet with this name, or -1. */
  int sheet(String name) {
    return sheets.getOrDefault(name, -1);
  }

  /** The numbers of the sheets from one to another; none if either is not in the workbook. */
  IntStream sheets(String first, String last) {
    int low = Math.min(sheet(first), sheet(last));
    return low < 0
        ? IntStream.empty()
        : IntStream.rangeClosed(low, Math.max(sheet(first), sheet(last)));
  }

  Book.@Nullable NamedTable table(String name) {
    return tables.get(name);
  }

  /** The number of the name that this word means on a sheet, or -1. */
  int name(String word, int sheet) {
    return names.getOrDefault(word, List.of()).stream()
        .filter(
            number ->
                book.names().get(number).sheet() == sheet || book.names().get(number).sheet() < 0)
        .max(Comparator.comparingInt(number -> book.names().get(number).sheet()))
        .orElse(-1);
  }

  /** Whether a formula, or a name in it, gives another result each time or each day. */
  boolean isVolatile(String formula, int sheet) {
    return VOLATILE.matcher(formula).find()
        || (hasVolatileNames
            && References.in(formula).stream()
                .mapToInt(word -> name(word.text(), sheet))
                .anyMatch(
                    name ->
                        name >= 0 && VOLATILE.matcher(book.names().get(name).formula()).find()));
  }

  /** The formula as it reads in a cell, with the ranges that it only implies spelled out. */
  String text(int sheet, int index) {
    SheetCells cells = book.cells(sheet);
    return spelledOut(
        References.textAt(
            requireNonNull(cells.formula(index)), cells.row(index), cells.column(index)),
        sheet,
        index);
  }

  /** The same for any formula that could stand in a cell. */
  String spelledOut(String formula, int sheet, int index) {
    SheetCells cells = book.cells(sheet);
    String text = Spills.resolved(formula, book, sheet, (any, first) -> true);
    return !text.contains("[")
        ? text
        : book.tables().stream()
            .filter(
                table ->
                    table.sheet() == sheet
                        && table.area().holds(cells.row(index), cells.column(index)))
            .findFirst()
            .map(table -> References.qualified(text, table.name()))
            .orElse(text);
  }

  /**
   * The tokens of a formula in a cell, in reverse Polish order. The test says which cells of its
   * sheet still have their formulas.
   */
  Ptg[] tokens(String written, int sheet, int index, IntPredicate keepsFormula) {
    SheetCells cells = book.cells(sheet);
    CellFormula formula = requireNonNull(cells.formula(index));
    int row = cells.row(index);
    String text =
        formula.array() == null ? shortened(written, cells, index, keepsFormula) : written;
    if (cells.isFiltered() && formula.isSubtotal()) {
      text =
          SUBTOTAL_OF_ALL
              .matcher(text)
              .replaceAll(call -> "SUBTOTAL(" + (100 + Integer.parseInt(call.group(1))) + ",");
    }
    return FormulaParser.parse(
        text, this, formula.array() == null ? FormulaType.CELL : FormulaType.ARRAY, sheet, row);
  }

  /**
   * A long running total as the one above it and one more cell, which keeps the work linear; any
   * other formula as it is.
   */
  private static String shortened(
      String text, SheetCells cells, int index, IntPredicate keepsFormula) {
    Matcher running = RUNNING_TOTAL.matcher(text);
    int row = cells.row(index);
    int above = cells.find(row - 1, cells.column(index));
    CellFormula earlier = above < 0 ? null : cells.formula(above);
    if (earlier == null || !running.matches() || !keepsFormula.test(above)) {
      return text;
    }
    int last = Integer.parseInt(running.group("last"));
    boolean continues =
        last - Integer.parseInt(running.group("first")) > LONG_RUN
            && References.textAt(earlier, row - 1, cells.column(index))
                .equals(text.substring(0, running.start("last")) + (last - 1) + ")");
    return continues
        ? Addresses.of(row - 1, cells.column(index))
            + "+SUM("
            + running.group("column")
            + last
            + ")"
        : text;
  }

  /** A name as POI sees it. */
  EvaluationName definition(int number) {
    Book.Name name = book.names().get(number);
    return new EvaluationName() {
      @Override
      public String getNameText() {
        return name.name();
      }

      @Override
      public boolean isFunctionName() {
        return false;
      }

      @Override
      public boolean hasFormula() {
        return true;
      }

      @Override
      public boolean isRange() {
        return true;
      }

      @Override
      public NamePtg createPtg() {
        return new NamePtg(number);
      }

      @Override
      public Ptg[] getNameDefinition() {
        if (isRelative(name)) {
          throw new UnsupportedOperationException("POI takes a relative name for a fixed one");
        }
        return FormulaParser.parse(
            name.formula(), Scope.this, FormulaType.NAMEDRANGE, name.sheet());
      }
    };
  }

  /** Whether a name means other cells wherever it is used. */
  static boolean isRelative(Book.Name name) {
    return !References.textAt(new CellFormula(name.formula(), 0, 0, null), 1, 1)
        .equals(name.formula());
  }

  @Override
  public @Nullable EvaluationName getName(String word, int sheet) {
    int number = name(word, sheet);
    return number < 0 ? null : definition(number);
  }

  @Override
  public @Nullable Table getTable(String name) {
    Book.NamedTable table = table(name);
    return table == null ? null : new ParsedTable(table, book.tabs().get(table.sheet()).name());
  }

  @Override
  public @Nullable Ptg getNameXPtg(String word, @Nullable SheetIdentifier sheet) {
    if (sheet == null) {
      return AggregatingUDFFinder.DEFAULT.findFunction(word) == null ? null : new NameXPxg(word);
    }
    return new NameXPxg(own(sheet).getSheetIdentifier().getName(), word);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return new Ref3DPxg(own(sheet), cell);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    return new Area3DPxg(own(sheet), area);
  }

  private SheetIdentifier own(SheetIdentifier sheet) {
    if (sheet.getBookName() != null || sheet(sheet.getSheetIdentifier().getName()) < 0) {
      throw new UnsupportedOperationException("the sheet is in another workbook");
    }
    return sheet;
  }

  /** The parser calls this for a function that it does not know. */
  @Override
  public Name createName() {
    throw new UnsupportedOperationException("an unknown function");
  }

  @Override
  public int getExternalSheetIndex(String name) {
    return sheet(name);
  }

  @Override
  public int getExternalSheetIndex(String workbook, String name) {
    return -1;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }
}
