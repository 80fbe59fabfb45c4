package dev.crossfoot.workbook.ods;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.FormulaEdit;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Puts changes into a spreadsheet's content, row by row. A repeated row or cell is taken apart
 * where it changes.
 */
final class ContentRewriter implements XmlStream.Visitor {
  private final List<SheetCells> sheets;
  private final BookChanges all;

  /** The parts that are left out of the file. */
  private final Set<String> dropped;

  private final Map<Integer, XmlElement> shadedStyles = new TreeMap<>();
  private boolean hasShadedStyles;
  private int sheet = -1;
  private int row;

  /** The styles of the cells in the table's last row, by column, for the new rows below it. */
  private final Map<Integer, String> lastStyles = new HashMap<>();

  ContentRewriter(List<SheetCells> sheets, OdsStyles styles, BookChanges all, Set<String> dropped) {
    this.dropped = dropped;
    this.sheets = sheets;
    this.all = all;
    all.sheets()
        .forEach(
            (number, own) ->
                own.shaded.stream()
                    .forEach(
                        index ->
                            shadedStyles.computeIfAbsent(
                                sheets.get(number).style(index), styles::shadedCopy)));
  }

  @Override
  public boolean enters(XmlElement start) {
    if (start.is("document-content")) {
      Namespaces.declared(start, "office", "table", "text");
    }
    if (start.is("table")) {
      sheet++;
      row = 0;
    }
    return OdsCells.isEntered(start);
  }

  @Override
  public void visit(XmlElement element, Consumer<XmlElement> out) {
    SheetChanges changes = all.sheets().get(sheet);
    if (!dropped.isEmpty()) {
      element
          .descendants()
          .filter(frame -> frame.is("frame"))
          .toList()
          .forEach(
              frame ->
                  frame.remove(
                      image ->
                          image.is("image")
                              && dropped.contains(
                                  Archive.key(image.get("xlink:href").replaceFirst("^\\./", "")))));
    }
    if (element.is("automatic-styles")) {
      shadedStyles.values().forEach(element::append);
      hasShadedStyles = true;
    } else if (changes != null && element.is("table-row")) {
      int end = Math.max(sheets.get(sheet).rows(), changes.lastRow + 1 + changes.newRows.size());
      row =
          split(
              element,
              OdsCells.ROWS,
              row,
              end,
              at -> hasChanges(changes, at),
              (own, at) -> change(changes, own, at),
              out);
      return;
    } else if (row > 0) {
      addMissingRows(out);
    }
    out.accept(element);
  }

  @Override
  public void leave(XmlElement start, Consumer<XmlElement> out) {
    if (start.is("table")) {
      addMissingRows(out);
    }
  }

  /** Writes the new rows that lie below all of the sheet's own. */
  private void addMissingRows(Consumer<XmlElement> out) {
    SheetChanges changes = all.sheets().get(sheet);
    for (;
        changes != null && row > changes.lastRow && row <= changes.lastRow + changes.newRows.size();
        row++) {
      XmlElement added = new XmlElement("table:table-row");
      change(changes, added, row);
      out.accept(added);
    }
  }

  /**
   * Passes on a row or cell that may be repeated, with each place that changes as an element of its
   * own, and returns the next place. None changes from {@code end} on.
   */
  private static int split(
      XmlElement element,
      String repeats,
      int first,
      int end,
      IntPredicate changes,
      BiConsumer<XmlElement, Integer> change,
      Consumer<XmlElement> out) {
    int next = first + element.get(repeats, 1);
    int from = first;
    for (int at = first; at < Math.min(next, end); at++) {
      if (changes.test(at)) {
        if (at > from) {
          out.accept(element.copy().set(repeats, at - from));
        }
        XmlElement own = (next - first == 1 ? element : element.copy()).unset(repeats);
        change.accept(own, at);
        out.accept(own);
        from = at + 1;
      }
    }
    if (from < next) {
      out.accept(from == first ? element : element.set(repeats, next - from));
    }
    return next;
  }

  private boolean hasChanges(SheetChanges changes, int at) {
    SheetCells cells = sheets.get(sheet);
    return changes.newFields.containsKey(at)
        || (!changes.newRows.isEmpty()
            && at >= changes.lastRow
            && at <= changes.lastRow + changes.newRows.size())
        || IntStream.range(cells.start(at), cells.start(at + 1))
            .anyMatch(index -> changes.touches(index) || changes.stale.get(index));
  }

  private void change(SheetChanges changes, XmlElement element, int at) {
    SheetCells cells = sheets.get(sheet);
    boolean isNew = at > changes.lastRow && at <= changes.lastRow + changes.newRows.size();
    List<Value> added =
        isNew
            ? changes.newRows.get(at - changes.lastRow - 1)
            : changes.newFields.getOrDefault(at, List.of());
    int firstAdded = isNew ? 0 : changes.lastColumn + 1;
    int lastIndex = cells.start(at + 1) - 1;
    int end =
        Math.max(
            added.isEmpty() ? 0 : firstAdded + added.size(),
            lastIndex < cells.start(at) ? 0 : cells.column(lastIndex) + 1);
    List<XmlElement> old = element.children();
    int width = old.stream().mapToInt(cell -> cell.get(OdsCells.COLUMNS, 1)).sum();
    if (width < end) {
      old.add(new XmlElement("table:table-cell").set(OdsCells.COLUMNS, end - width));
    }
    element.remove(any -> true);
    Map<Integer, String> styles = isNew || at == changes.lastRow ? lastStyles : new HashMap<>();
    IntPredicate isAdded = column -> column >= firstAdded && column < firstAdded + added.size();
    int next = 0;
    for (XmlElement cell : old) {
      next =
          split(
              cell,
              OdsCells.COLUMNS,
              next,
              end,
              column -> isAdded.test(column) || cells.find(at, column) >= 0,
              (own, column) -> {
                if (isAdded.test(column)) {
                  String like = styles.getOrDefault(isNew ? column : changes.lastColumn, "");
                  OdsCells.put(
                      like.isEmpty() ? own : own.set(OdsCells.STYLE, like),
                      added.get(column - firstAdded));
                }
                styles.put(column, own.get(OdsCells.STYLE));
                if (!isAdded.test(column)) {
                  change(changes, cells.find(at, column), own);
                }
              },
              element::append);
    }
  }

  private void change(SheetChanges changes, int index, XmlElement cell) {
    Value value = changes.values[index];
    if (changes.losesFormula.get(index)) {
      cell.unset(
          "table:formula",
          "table:number-matrix-rows-spanned",
          "table:number-matrix-columns-spanned");
    }
    FormulaEdit edit = changes.formulas.get(index);
    if (edit != null && !cell.get("table:formula").isEmpty()) {
      cell.set("table:formula", OpenFormula.edited(cell.get("table:formula"), edit));
    }
    if (changes.stale.get(index)) {
      // The format has no way to ask for recalculation, but a formula without a result gets it.
      OdsCells.clear(cell);
    }
    // A date that only loses its formula stays a date.
    if (value != null && value.type() != Value.Type.DATE) {
      OdsCells.put(cell, value);
    }
    if (changes.shaded.get(index) && hasShadedStyles) {
      cell.set(
          OdsCells.STYLE,
          requireNonNull(shadedStyles.get(sheets.get(sheet).style(index))).get("style:name"));
    }
  }
}
