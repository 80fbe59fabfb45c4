package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds room for new rows and columns of totals, and refuses a sheet that has none. */
record NewTotals(OpenBook open, int sheet, SheetChanges changes) {
  void add(Edits edits) {
    for (int row = 0; row <= changes.lastRow; row++) {
      List<Field> fields = edits.newFields(row);
      if (!fields.isEmpty()) {
        requireEmpty(
            new Area(row, row + 1, changes.lastColumn + 1, changes.lastColumn + 1 + fields.size()));
        changes.newFields.put(row, values(fields));
      }
    }
    edits.newRows().forEach(fields -> changes.newRows.add(values(fields)));
    int count = changes.newRows.size();
    if (count > 0 && !open.book().canMoveRows()) {
      requireEmpty(
          new Area(changes.lastRow + 1, changes.lastRow + 1 + count, 0, open.book().mostColumns()));
    } else if (count > 0) {
      // What would be pushed off the sheet.
      requireEmpty(
          new Area(
              open.book().mostRows() - count,
              open.book().mostRows(),
              0,
              open.book().mostColumns()));
    }
  }

  /**
   * The first formula whose range will hold new totals beside their cells, as one over a whole
   * column does.
   */
  Optional<Place> firstCountingTwice() {
    int right = changes.lastColumn + 1;
    int top = changes.newFields.keySet().stream().findFirst().orElse(changes.lastRow + 1);
    Predicate<Area> takesThemIn =
        area ->
            area.top() <= changes.lastRow
                && area.left() <= changes.lastColumn
                && ((!changes.newRows.isEmpty() && area.bottom() > changes.lastRow + 1)
                    || (area.right() > right && area.bottom() > top && top <= changes.lastRow));
    return changes.newRows.isEmpty() && changes.newFields.isEmpty()
        ? Optional.empty()
        : IntStream.range(0, open.book().tabs().size())
            .boxed()
            .flatMap(
                tab ->
                    IntStream.range(0, open.book().cells(tab).size())
                        .filter(index -> open.values().refersTo(tab, index, sheet, takesThemIn))
                        .limit(1)
                        .mapToObj(index -> open.place(tab, index)))
            .findFirst();
  }

  private static List<Value> values(List<Field> fields) {
    int end = fields.size();
    while (end > 0 && fields.get(end - 1).text().isEmpty()) {
      end--;
    }
    return fields.subList(0, end).stream().map(Value::of).toList();
  }

  private void requireEmpty(Area area) {
    if (area.top() < 0
        || area.bottom() > open.book().mostRows()
        || area.right() > open.book().mostColumns()) {
      throw new SheetException(
          Place.of(open.nameOf(sheet)),
          "the sheet ends before the new totals do; write them to a .csv file");
    }
    SheetCells cells = open.book().cells(sheet);
    cells.forEachIn(
        area,
        index -> {
          if (cells.formula(index) != null
              || cells.value(index).isNumeric()
              || !cells.value(index).text().isBlank()) {
            throw inTheWay(open.place(sheet, index));
          }
        });
    for (Area block : cells.merged) {
      if (block.top() < area.bottom()
          && area.top() < block.bottom()
          && block.left() < area.right()
          && area.left() < block.right()) {
        throw inTheWay(open.place(sheet, block.top(), block.left()));
      }
    }
  }

  private static SheetException inTheWay(Place place) {
    return new SheetException(
        place, "this is in the way of the new totals; move it, or add ", Option.TIDY);
  }
}
