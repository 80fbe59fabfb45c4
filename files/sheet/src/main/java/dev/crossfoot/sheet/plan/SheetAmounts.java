package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.ShownSums;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One sheet's amounts as a stretch of a table's cells.
 *
 * @param reading how the sheet is read
 * @param shown its amounts and sums
 * @param prefix what stands before an address in a cell's name; empty if the table has no other
 *     sheet
 * @param first the cell of its first amount
 */
record SheetAmounts(GridReading reading, ShownSums shown, String prefix, int first) {
  private static final List<String> TIDY_COLUMNS = List.of(EquationSystem.COLUMN, "row", "column");

  Grid grid() {
    return shown.fields().grid();
  }

  /** The sheet that has a cell, among sheets in the order of their cells. */
  static SheetAmounts holding(int cell, List<SheetAmounts> sheets) {
    int low = 0;
    for (int high = sheets.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (sheets.get(middle).first <= cell) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return sheets.get(low);
  }

  Figure figure(int cell) {
    return shown.amounts().get(cell - first);
  }

  String nameOf(Figure figure) {
    return prefix + figure.address();
  }

  /** The amounts of some sheets, one after another. */
  static EquationSystem.Printed printed(List<SheetAmounts> sheets) {
    return new EquationSystem.Printed(
        sheets.stream()
            .flatMap(sheet -> sheet.shown.amounts().stream())
            .map(figure -> figure.value)
            .toList(),
        cell -> {
          SheetAmounts sheet = holding(cell, sheets);
          return sheet.nameOf(sheet.figure(cell));
        },
        cell -> {
          SheetAmounts sheet = holding(cell, sheets);
          return sheet.grid().place(sheet.figure(cell).row, sheet.figure(cell).column);
        });
  }

  /** Whether a copy is the tidy file that {@link #tidy} makes. */
  static boolean isTidy(Grid copy) {
    return copy.rows() > 0
        && IntStream.range(0, TIDY_COLUMNS.size())
            .allMatch(column -> copy.text(0, column).equals(TIDY_COLUMNS.get(column)));
  }

  /** The amounts' values in a rounded copy of the sheet, or in a tidy file. */
  List<BigDecimal> valuesIn(Grid copy, Settings settings) {
    Map<String, Integer> tidyRows = new HashMap<>();
    if (isTidy(copy)) {
      IntStream.range(1, copy.rows()).forEach(row -> tidyRows.put(copy.text(row, 0), row));
    }
    long[] places =
        shown.amounts().stream()
            .mapToLong(
                figure ->
                    tidyRows.isEmpty()
                        ? Addresses.key(figure.row, figure.column)
                        : Addresses.key(
                            tidyRows.getOrDefault(nameOf(figure), 0), TIDY_COLUMNS.size()))
            .toArray();
    Fields fields = new Fields(copy, settings.durations);
    for (int id = 0; id < places.length; id++) {
      int row = Addresses.row(places[id]);
      if (row >= copy.rows()
          || fields.kind(row, Addresses.column(places[id])) != FieldKind.NUMBER) {
        throw fields.refuse(
            "there is no number for "
                + nameOf(shown.amounts().get(id))
                + " of the original; give a rounded copy with the same rows and columns");
      }
    }
    boolean alike = tidyRows.isEmpty() && copy.delimiter() == grid().delimiter();
    Numbers numbers =
        Numbers.of(
            fields, places, alike ? settings.decimal : null, alike ? shown.numbers().mark : '.');
    return LongStream.of(places)
        .mapToObj(
            place -> requireNonNull(numbers.read(Addresses.row(place), Addresses.column(place))))
        .toList();
  }

  /** Each amount of some sheets with its name, its row's words and its column's. */
  static TidyRows tidy(List<SheetAmounts> sheets) {
    List<List<String>> labels = sheets.stream().flatMap(sheet -> sheet.labels().stream()).toList();
    return new TidyRows(
        TIDY_COLUMNS,
        "value",
        labels.size(),
        labels::get,
        rounded -> Map.of(),
        sheets.get(0).shown.fields().durations);
  }

  private List<List<String>> labels() {
    Fields fields = shown.fields();
    Map<Long, Figure> amounts = shown.byPlace();
    Map<Integer, String> above = new HashMap<>();
    List<List<String>> labels = new ArrayList<>();
    for (int row : fields.rows()) {
      String words = fields.words(row);
      for (int column = 0; column < grid().width(row); column++) {
        Figure figure = amounts.get(Addresses.key(row, column));
        if (figure != null) {
          labels.add(List.of(nameOf(figure), words, above.getOrDefault(column, "")));
        }
      }
      if (labels.isEmpty() || shown.amounts().get(labels.size() - 1).row < row) {
        for (int column = 0; column < grid().width(row); column++) {
          if (!fields.text(row, column).isEmpty()
              && (!above.containsKey(column)
                  || fields.kind(row, column) == FieldKind.TEXT
                  || Words.isYear(fields.text(row, column)))) {
            above.put(column, fields.label(row, column));
          }
        }
      }
    }
    return labels;
  }

  /** The changes that put a rounded table, in which these cells are totals, into the sheet. */
  Edits edits(
      RoundedTable rounded,
      Conversion conversion,
      int[] totalCells,
      Format format,
      boolean marksFar) {
    Map<Long, Figure> amounts = shown.byPlace();
    BitSet totals = new BitSet();
    IntStream.of(totalCells).forEach(totals::set);
    boolean plain = !NewFile.isOwnKind(grid(), format);
    return new Edits() {
      @Override
      public Conversion conversion() {
        return conversion;
      }

      @Override
      public @Nullable Field replacement(int row, int column) {
        Figure figure = amounts.get(Addresses.key(row, column));
        if (figure == null) {
          return null;
        }
        int cell = first + figure.id;
        Field.Role role =
            totals.get(cell)
                ? Field.Role.TOTAL
                : marksFar && rounded.wentFar(cell) ? Field.Role.FAR : Field.Role.PLAIN;
        return shown.numbers().field(rounded.value(cell), role, row, column, plain);
      }
    };
  }
}
