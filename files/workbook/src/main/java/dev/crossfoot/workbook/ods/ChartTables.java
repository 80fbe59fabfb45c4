package dev.crossfoot.workbook.ods;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.BookRange;
import dev.crossfoot.workbook.xml.XmlElement;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Puts the new figures into the table that a chart keeps of its cells. The first cell of each
 * series names its range, and the series runs down or across from there.
 */
record ChartTables(Book book, BookChanges changes) {
  /** Changes a chart's content, and says whether anything did change. */
  boolean update(XmlElement chart) {
    List<List<XmlElement>> rows =
        chart
            .descendants()
            .filter(element -> element.is("table-row"))
            .map(XmlElement::children)
            .toList();
    boolean changed = false;
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String address =
            rows.get(row)
                .get(column)
                .descendants()
                .filter(element -> element.is("desc"))
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
        for (BookRange range : BookRange.in(OpenFormula.address(address), book, -1)) {
          int left = column;
          List<XmlElement> down =
              rows.stream()
                  .skip(row)
                  .takeWhile(own -> own.size() > left)
                  .map(own -> own.get(left))
                  .toList();
          changed |=
              update(down, range)
                  || update(rows.get(row).subList(column, rows.get(row).size()), range);
        }
      }
    }
    return changed;
  }

  /** Changes a series, if it has the old numbers of this range. */
  private boolean update(List<XmlElement> series, BookRange range) {
    Area area = range.area();
    int width = area.right() - area.left();
    SheetCells cells = book.cells(range.sheet());
    IdentityHashMap<XmlElement, BigDecimal> numbers = new IdentityHashMap<>();
    for (int point = 0;
        point < (long) width * (area.bottom() - area.top())
            && area.top() + point / width < cells.rows();
        point++) {
      int row = area.top() + point / width;
      int column = area.left() + point % width;
      BigDecimal number = changes.numberAt(book, range.sheet(), row, column);
      if (number != null) {
        if (point >= series.size()
            || !OdsCells.read(series.get(point)).isNear(cells.value(cells.find(row, column)), 0)) {
          return false;
        }
        numbers.put(series.get(point), number);
      }
    }
    numbers.forEach(
        (cell, number) -> {
          // The range's name follows the cell's text.
          List<XmlElement> names =
              cell.children().stream().filter(child -> !child.is("p")).toList();
          cell.remove(names::contains);
          OdsCells.put(cell, Value.of(number));
          names.forEach(cell::append);
        });
    return !numbers.isEmpty();
  }
}
