package dev.crossfoot.workbook;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Link;
import dev.crossfoot.sheet.grid.Style;
import dev.crossfoot.sheet.grid.Unread;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.Dates;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.References;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Dates are text, and formulas are their results. */
final class SheetGrid implements Grid {
  final OpenBook open;
  final int sheet;
  private final Book book;
  private final SheetCells cells;
  private final Map<Long, String> merged = new HashMap<>();
  private final int width;

  SheetGrid(OpenBook open, int sheet) {
    this.open = open;
    this.sheet = sheet;
    book = open.book();
    cells = book.cells(sheet);
    width = IntStream.range(0, cells.rows()).map(this::usedWidth).max().orElse(0);
    for (Area block : cells.merged) {
      String text = text(block.top(), block.left());
      for (int row = block.top(); row < Math.min(block.bottom(), cells.rows()); row++) {
        for (int column = block.left(); column < Math.min(block.right(), width); column++) {
          merged.put(Addresses.key(row, column), text);
        }
      }
    }
  }

  @Override
  public String name() {
    return open.nameOf(sheet);
  }

  @Override
  public Optional<String> sheetName() {
    return book.tabs().size() > 1 ? tabName().map(Addresses::inOneLine) : Optional.empty();
  }

  @Override
  public Optional<String> tabName() {
    return Optional.of(book.tabs().get(sheet).name());
  }

  @Override
  public int rows() {
    return cells.rows();
  }

  @Override
  public int width(int row) {
    return width;
  }

  @Override
  public int usedWidth(int row) {
    for (int index = cells.start(row + 1) - 1; index >= cells.start(row); index--) {
      if (open.values().value(sheet, index).isNumeric()
          || !text(row, cells.column(index)).isEmpty()) {
        return cells.column(index) + 1;
      }
    }
    return 0;
  }

  @Override
  public String text(int row, int column) {
    int index = cells.find(row, column);
    if (index < 0) {
      return "";
    }
    Value value = open.values().value(sheet, index);
    if (value.type() == Value.Type.NONE) {
      return "=" + References.textAt(requireNonNull(cells.formula(index)), row, column);
    }
    if (value.type() != Value.Type.NUMBER) {
      return value.text().isBlank() ? "" : value.text();
    }
    CellFormat format = book.format(cells.style(index));
    if (isDate(value, format)) {
      return Dates.label(
          value.number().doubleValue(),
          format.shows() == CellFormat.Shows.LENGTH_OF_TIME,
          book.startsIn1904());
    }
    String digits = value.number().toPlainString();
    boolean padded =
        digits.length() < format.leastDigits()
            && value.number().scale() <= 0
            && value.number().signum() >= 0;
    return padded ? "0".repeat(format.leastDigits() - digits.length()) + digits : digits;
  }

  private static boolean isDate(Value number, CellFormat format) {
    return format.shows() != CellFormat.Shows.NUMBER
        && Dates.isSerial(
            format.shows() == CellFormat.Shows.LENGTH_OF_TIME
                ? Math.abs(number.number().doubleValue())
                : number.number().doubleValue());
  }

  @Override
  public String label(int row, int column) {
    String block = merged.isEmpty() ? null : merged.get(Addresses.key(row, column));
    return block != null ? block : text(row, column);
  }

  @Override
  public @Nullable BigDecimal number(int row, int column) {
    int index = cells.find(row, column);
    Value value = index < 0 ? Value.NONE : open.values().value(sheet, index);
    return value.type() == Value.Type.NUMBER && !isDate(value, book.format(cells.style(index)))
        ? value.number()
        : null;
  }

  @Override
  public List<Unread> unread() {
    List<Unread> unread = new ArrayList<>();
    for (int index = 0; cells.hasFormulas() && index < cells.size(); index++) {
      if (cells.formula(index) != null && !open.values().outcome(sheet, index).known()) {
        unread.add(new Unread(cells.row(index), cells.column(index), Unread.Reason.UNKNOWN_RESULT));
      }
    }
    for (Book.NamedTable table :
        book.tables().stream().filter(own -> own.sheet() == sheet).toList()) {
      Area area = table.area();
      for (int column = area.left(); column < area.right(); column++) {
        if (table.headerRows() > 0 && looksLikeANumber(area.top(), column)) {
          unread.add(new Unread(area.top(), column, Unread.Reason.TABLE_HEADER));
        }
        if (table.totalRows() > 0
            && table.labels().contains(column - area.left())
            && looksLikeANumber(area.bottom() - 1, column)) {
          unread.add(new Unread(area.bottom() - 1, column, Unread.Reason.TABLE_LABEL));
        }
      }
    }
    return unread;
  }

  private boolean looksLikeANumber(int row, int column) {
    return row < rows() && FieldKind.of(text(row, column).strip()) == FieldKind.NUMBER;
  }

  @Override
  public Message adviceIfEmpty() {
    List<String> hidden =
        IntStream.range(0, book.tabs().size())
            .filter(
                other ->
                    other != sheet
                        && !book.tabs().get(other).visible()
                        && SheetChoice.numbers(book.cells(other)) > 1)
            .mapToObj(other -> book.tabs().get(other).name())
            .toList();
    return hidden.isEmpty()
        ? Message.of("choose another sheet with ", Option.SHEET)
        : Message.of(
            "give ",
            Option.SHEET.with(hidden.get(0)),
            ": the numbers are on hidden sheets (" + String.join(", ", hidden) + ")");
  }

  @Override
  public Style style(int row, int column) {
    int index = cells.find(row, column);
    return index < 0 ? Style.PLAIN : book.format(cells.style(index)).style();
  }

  @Override
  public int outlineLevel(int row) {
    return cells.outlineLevel(row);
  }

  @Override
  public IntStream hiddenRows() {
    return cells.hiddenRows.stream().takeWhile(row -> row < cells.rows());
  }

  @Override
  public boolean hasFormulas() {
    return cells.hasFormulas();
  }

  @Override
  public @Nullable Formula formula(int row, int column) {
    int index = cells.find(row, column);
    return index < 0 || cells.formula(index) == null ? null : open.formulas().read(sheet, index);
  }

  @Override
  public List<Link> links(int row, int column, Predicate<Link> isAmount) {
    int index = cells.find(row, column);
    return index < 0 ? List.of() : open.links().of(sheet, index, isAmount);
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
    return open.place(sheet, row, column);
  }

  @Override
  public String extension() {
    return book.extension();
  }

  @Override
  public String format() {
    return book.tabs().size() == 1 ? "a workbook" : "one of " + book.tabs().size() + " sheets";
  }

  @Override
  public List<Message> rewrite(Edits edits, String extension, OutputStream out) throws IOException {
    return new BookEditor(open, Map.of(sheet, edits)).write(extension, out);
  }
}
