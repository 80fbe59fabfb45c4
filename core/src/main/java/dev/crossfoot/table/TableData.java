package dev.crossfoot.table;

import dev.crossfoot.exact.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What a table holds. Nothing changes its parts once it is made.
 *
 * @param columns the names of the key columns
 * @param labelColumns each key column's labels
 * @param dimensions the columns of each dimension, from the outermost level in
 * @param values each cell's value
 */
public record TableData(
    List<String> columns,
    List<Column> labelColumns,
    List<List<String>> dimensions,
    Decimals values) {
  /** The number of cells. */
  public int size() {
    return values.size();
  }

  /** A cell's value. */
  public BigDecimal value(int cell) {
    return values.get(cell);
  }

  /** A cell's labels, one for each column. */
  public List<String> labels(int cell) {
    return labelColumns.stream().map(column -> column.label(cell)).toList();
  }

  /** The distinct labels of a column, in order of first use. */
  public List<String> labelsOf(String column) {
    return column(column).labels();
  }

  public Column column(String name) {
    return labelColumns.get(indexOf(name, columns));
  }

  /**
   * The same table with its dimensions sorted by their least labels, whatever the columns' order.
   */
  public TableData inCanonicalOrder() {
    Comparator<List<String>> byLabel =
        Comparator.comparing(
            levels -> labelsOf(levels.get(0)).stream().min(Comparator.naturalOrder()).orElse(""));
    return new TableData(
        columns, labelColumns, dimensions.stream().sorted(byLabel).toList(), values);
  }

  /** A table with the same cells and other values. */
  public TableData withValues(IntFunction<BigDecimal> valueOf) {
    Decimals others = new Decimals();
    for (int cell = 0; cell < size(); cell++) {
      others.add(valueOf.apply(cell));
    }
    return new TableData(columns, labelColumns, dimensions, others);
  }

  public static int indexOf(String column, List<String> names) {
    int index = names.indexOf(column);
    if (index < 0) {
      throw new InputException(
          "there is no key column '%s'; choose from: %s"
              .formatted(column, String.join(", ", names)));
    }
    return index;
  }
}
