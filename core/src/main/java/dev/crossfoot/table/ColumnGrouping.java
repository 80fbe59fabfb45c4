package dev.crossfoot.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A way to group a table's cells into sums.
 *
 * @param depths for each dimension, how many of its levels tell the sums apart
 */
public record ColumnGrouping(List<Integer> depths) implements Comparable<ColumnGrouping> {
  /** Every grouping, from the grand total to the one that groups by all columns. */
  public static List<ColumnGrouping> all(TableData table) {
    long count = 1;
    for (List<String> levels : table.dimensions()) {
      count *= levels.size() + 1L;
    }
    if (count > Limits.GROUPINGS) {
      throw new InputException(
          ("the table's %d dimensions give %d groupings of sums, and the limit is %d; use fewer key"
                  + " columns, nest some, or name the sums to keep")
              .formatted(table.dimensions().size(), count, Limits.GROUPINGS));
    }
    List<ColumnGrouping> groupings = new ArrayList<>(List.of(by(table, List.of())));
    for (int d = table.dimensions().size() - 1; d >= 0; d--) {
      List<ColumnGrouping> inner = List.copyOf(groupings);
      for (int depth = 1; depth <= table.dimensions().get(d).size(); depth++) {
        for (ColumnGrouping grouping : inner) {
          groupings.add(grouping.withDepth(d, depth));
        }
      }
    }
    return groupings;
  }

  /** The grouping that groups by these columns, and so by the levels above them too. */
  public static ColumnGrouping by(TableData table, Collection<String> columns) {
    columns.forEach(column -> TableData.indexOf(column, table.columns()));
    List<Integer> depths = new ArrayList<>();
    for (List<String> levels : table.dimensions()) {
      depths.add(columns.stream().mapToInt(column -> levels.indexOf(column) + 1).max().orElse(0));
    }
    return new ColumnGrouping(depths);
  }

  public ColumnGrouping withDepth(int dimension, int depth) {
    List<Integer> changed = new ArrayList<>(depths);
    changed.set(dimension, depth);
    return new ColumnGrouping(changed);
  }

  /** Whether each of its sums lies within one of the other's. */
  public boolean refines(ColumnGrouping other) {
    for (int d = 0; d < depths.size(); d++) {
      if (depths.get(d) < other.depths.get(d)) {
        return false;
      }
    }
    return true;
  }

  public boolean isTotal() {
    return Collections.frequency(depths, 0) == depths.size();
  }

  /** Whether the sums are single cells, save where cells share their labels. */
  public boolean isFinest(TableData table) {
    return depths.stream().mapToInt(Integer::intValue).sum() == table.columns().size();
  }

  /** The columns that tell its sums apart. */
  List<String> columns(TableData table) {
    List<String> grouped = new ArrayList<>();
    for (int d = 0; d < depths.size(); d++) {
      grouped.addAll(table.dimensions().get(d).subList(0, depths.get(d)));
    }
    return grouped;
  }

  /** The labels of the sum that holds a cell, in the order of the table's columns. */
  public Map<String, String> labels(TableData table, int cell) {
    List<String> grouped = columns(table);
    Map<String, String> labels = new LinkedHashMap<>();
    for (String column : table.columns()) {
      if (grouped.contains(column)) {
        labels.put(column, table.column(column).label(cell));
      }
    }
    return Collections.unmodifiableMap(labels);
  }

  @Override
  public int compareTo(ColumnGrouping other) {
    for (int d = 0; d < depths.size(); d++) {
      int order = Integer.compare(depths.get(d), other.depths.get(d));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** What messages call the sum with these labels. */
  public static String nameOf(Map<String, String> labels) {
    return labels.isEmpty()
        ? "the grand total"
        : labels.entrySet().stream()
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(", "));
  }

  /** What messages call one cell. */
  public static String nameOfCell(TableData table, int cell) {
    return nameOf(by(table, table.columns()).labels(table, cell));
  }
}
