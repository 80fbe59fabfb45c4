package dev.crossfoot.sheet.write;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rounded table as the rows of a tidy file. */
public final class TidyRows {
  private TidyRows() {}

  /** The key columns, then these others. */
  public static List<Field> header(Table table, String... others) {
    List<String> names = new ArrayList<>(table.columns());
    for (String other : others) {
      String free = other;
      for (int number = 2; names.contains(free); number++) {
        free = other + " " + number;
      }
      names.add(free);
    }
    return names.stream().map(Field::label).toList();
  }

  /** The cells in reading order, then the sums if asked; {@code extra} goes before each value. */
  public static Stream<List<Field>> of(
      Table table, RoundedTable rounded, boolean totals, boolean marksFar, List<Field> extra) {
    Stream<List<Field>> cells =
        IntStream.range(0, table.size())
            .mapToObj(
                cell ->
                    row(
                        table.labels(cell),
                        extra,
                        Field.of(
                            rounded.value(cell),
                            marksFar && rounded.wentFar(cell)
                                ? Field.Role.FAR
                                : Field.Role.PLAIN)));
    if (!totals) {
      return cells;
    }
    Map<Map<String, String>, BigDecimal> sums = rounded.sums();
    List<List<String>> keys = keysOfSums(table, sums.keySet());
    List<BigDecimal> values = List.copyOf(sums.values());
    return Stream.concat(
        cells,
        IntStream.range(0, keys.size())
            .mapToObj(
                sum -> row(keys.get(sum), extra, Field.of(values.get(sum), Field.Role.TOTAL))));
  }

  /** Refuses a table in which added totals could not be told from cells. */
  public static void requireRoomForTotals(Table table) {
    for (String column : table.columns()) {
      if (table.labelsOf(column).contains(TotalLabels.TOTAL)) {
        throw new SheetException(
            Message.of(
                "'" + column + "' has a category called Total, which ",
                Option.TOTALS,
                " needs for its sums; rename it"));
      }
    }
  }

  public static List<List<String>> keysOfSums(Table table, Collection<Map<String, String>> sums) {
    return sums.stream()
        .map(
            labels ->
                table.columns().stream()
                    .map(column -> labels.getOrDefault(column, Axis.OVER_ALL))
                    .toList())
        .toList();
  }

  public static Field label(String label) {
    return Field.label(label.equals(Axis.OVER_ALL) ? TotalLabels.TOTAL : label);
  }

  private static List<Field> row(List<String> labels, List<Field> extra, Field value) {
    List<Field> row = new ArrayList<>();
    labels.forEach(label -> row.add(label(label)));
    row.addAll(extra);
    row.add(value);
    return row;
  }
}
