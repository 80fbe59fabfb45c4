package dev.crossfoot.sheet.write;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rounded table as the rows of a tidy file.
 *
 * @param columns the names of the columns of labels
 * @param valueName the name of the column of values
 * @param cells the number of cells
 * @param labelsOf a cell's labels
 * @param sumsOf a rounded table's sums, by their labels
 * @param inSeconds whether the values are lengths of time
 */
public record TidyRows(
    List<String> columns,
    String valueName,
    int cells,
    IntFunction<List<String>> labelsOf,
    Function<RoundedTable, Map<List<String>, BigDecimal>> sumsOf,
    boolean inSeconds) {
  /** The columns of labels, then these others, then the values. */
  public List<Field> header(List<String> others) {
    List<String> names = new ArrayList<>(columns);
    for (String other : Stream.concat(others.stream(), Stream.of(valueName)).toList()) {
      String free = other;
      for (int number = 2; names.contains(free); number++) {
        free = other + " " + number;
      }
      names.add(free);
    }
    return names.stream().map(Field::label).toList();
  }

  /** The cells in reading order, then the sums if asked; {@code extra} goes before each value. */
  public Stream<List<Field>> of(
      RoundedTable rounded, boolean totals, boolean marksFar, List<Field> extra) {
    Stream<List<Field>> rows =
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    row(
                        labelsOf.apply(cell),
                        extra,
                        value(
                            rounded.value(cell),
                            marksFar && rounded.wentFar(cell)
                                ? Field.Role.FAR
                                : Field.Role.PLAIN)));
    return totals
        ? Stream.concat(
            rows,
            sumsOf.apply(rounded).entrySet().stream()
                .map(sum -> row(sum.getKey(), extra, value(sum.getValue(), Field.Role.TOTAL))))
        : rows;
  }

  private Field value(BigDecimal value, Field.Role role) {
    return inSeconds ? Field.ofDuration(value, role, "") : Field.of(value, role);
  }

  /** A header, and a row for each cell's labels and value. */
  public static Stream<List<Field>> ofCells(
      List<String> columns, Stream<Map.Entry<List<String>, BigDecimal>> cells) {
    return Stream.concat(
        Stream.of(row(columns, List.of(), Field.label("value"))),
        cells.map(
            cell -> row(cell.getKey(), List.of(), Field.of(cell.getValue(), Field.Role.PLAIN))));
  }

  /** A label as it is written. */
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
