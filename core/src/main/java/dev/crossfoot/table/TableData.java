package dev.crossfoot.table;

import dev.crossfoot.exact.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
  private static final int CELLS_DESCRIBED = 8;
  private static final int LABELS_NAMED = 12;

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

  /**
   * Some of its cells, with only the columns of these dimensions. Without any, they get one column
   * with one label.
   */
  public TableData select(int[] cells, List<List<String>> kept) {
    List<String> names =
        kept.isEmpty()
            ? List.of("")
            : columns.stream()
                .filter(name -> kept.stream().anyMatch(levels -> levels.contains(name)))
                .toList();
    List<Column> selected = new ArrayList<>();
    for (String name : names) {
      Column own = new Column();
      Column whole = kept.isEmpty() ? null : column(name);
      for (int cell : cells) {
        own.add(whole == null ? "" : whole.label(cell));
      }
      selected.add(own);
    }
    Decimals own = new Decimals();
    for (int cell : cells) {
      own.add(value(cell));
    }
    return new TableData(names, selected, kept.isEmpty() ? List.of(names) : kept, own);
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

  /** Whether another table has the same columns, nesting and cells, in the same order. */
  public boolean hasSameCells(TableData other) {
    return columns.equals(other.columns)
        && Set.copyOf(dimensions).equals(Set.copyOf(other.dimensions))
        && size() == other.size()
        && IntStream.range(0, size())
            .allMatch(
                cell ->
                    value(cell).compareTo(other.value(cell)) == 0
                        && labels(cell).equals(other.labels(cell)));
  }

  /** A hash that agrees with {@link #hasSameCells}. */
  public int hashOfCells() {
    return IntStream.range(0, size())
        .map(cell -> value(cell).stripTrailingZeros().hashCode() ^ labels(cell).hashCode())
        .reduce(columns.hashCode(), (hash, cell) -> 31 * hash + cell);
  }

  /** The shape and the first few cells, with these values, in one line. */
  public String describe(IntFunction<BigDecimal> valueOf) {
    String shape =
        dimensions.stream()
            .map(levels -> String.join(" > ", levels))
            .collect(Collectors.joining(" x "));
    String cells =
        IntStream.range(0, Math.min(size(), CELLS_DESCRIBED))
            .mapToObj(
                cell ->
                    String.join(", ", labels(cell)) + " = " + valueOf.apply(cell).toPlainString())
            .collect(Collectors.joining("; "));
    return size()
        + (size() == 1 ? " cell by " : " cells by ")
        + shape
        + (size() == 0 ? "" : ": " + cells)
        + (size() > CELLS_DESCRIBED ? "; ..." : "");
  }

  /**
   * Refuses labels, one for each column, that cannot name a place: one is not in its column, or
   * lies under another parent.
   */
  public void requirePlace(List<String> labels) {
    for (int column = 0; column < columns.size(); column++) {
      if (!labelColumns.get(column).has(labels.get(column))) {
        List<String> known = labelColumns.get(column).labels();
        throw new InputException(
            "the table has no %s '%s'; choose from: %s%s"
                .formatted(
                    columns.get(column),
                    labels.get(column),
                    String.join(", ", known.subList(0, Math.min(known.size(), LABELS_NAMED))),
                    known.size() > LABELS_NAMED ? " and more" : ""));
      }
    }
    for (List<String> levels : dimensions) {
      String leaf = levels.get(levels.size() - 1);
      int cell = column(leaf).firstCell(labels.get(columns.indexOf(leaf)));
      for (String level : levels) {
        if (!column(level).label(cell).equals(labels.get(columns.indexOf(level)))) {
          throw new InputException(
              "%s '%s' is under %s '%s', and not under '%s'; correct one of them"
                  .formatted(
                      leaf,
                      column(leaf).label(cell),
                      level,
                      column(level).label(cell),
                      labels.get(columns.indexOf(level))));
        }
      }
    }
  }

  /** The sum of all values. */
  public BigDecimal total() {
    return values.total();
  }
}
