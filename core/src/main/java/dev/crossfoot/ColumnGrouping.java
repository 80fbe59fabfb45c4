package dev.crossfoot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A way to group a table's cells into sums.
 *
 * @param depths for each dimension, how many of its levels tell the sums apart
 */
record ColumnGrouping(List<Integer> depths) implements Comparable<ColumnGrouping> {
  /** Every grouping, from the grand total to the one that groups by all columns. */
  static List<ColumnGrouping> all(Table table) {
    long count = 1;
    for (List<String> levels : table.dimensions()) {
      count *= levels.size() + 1L;
    }
    if (count > Limits.GROUPINGS) {
      throw new InvalidInputException(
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

  /** The groupings whose sums the rules keep, the grand total first. */
  static List<ColumnGrouping> kept(Table table, Rules rules) {
    if (!rules.terms.keepsMargins) {
      return List.of();
    }
    if (rules.terms.keptSums.isEmpty()) {
      return all(table);
    }
    Set<ColumnGrouping> groupings = new TreeSet<>(Set.of(by(table, List.of())));
    rules.terms.keptSums.toList().forEach(columns -> groupings.add(by(table, columns)));
    return List.copyOf(groupings);
  }

  /** The grouping that groups by these columns, and so by the levels above them too. */
  static ColumnGrouping by(Table table, Collection<String> columns) {
    columns.forEach(column -> Table.indexOf(column, table.columns()));
    List<Integer> depths = new ArrayList<>();
    for (List<String> levels : table.dimensions()) {
      depths.add(columns.stream().mapToInt(column -> levels.indexOf(column) + 1).max().orElse(0));
    }
    return new ColumnGrouping(depths);
  }

  ColumnGrouping withDepth(int dimension, int depth) {
    List<Integer> changed = new ArrayList<>(depths);
    changed.set(dimension, depth);
    return new ColumnGrouping(changed);
  }

  boolean isTotal() {
    return depths.stream().allMatch(depth -> depth == 0);
  }

  /** Whether the sums are single cells, save where cells share their labels. */
  boolean isFinest(Table table) {
    return depths.stream().mapToInt(Integer::intValue).sum() == table.columns().size();
  }

  /** The labels of the sum that holds a cell, in the order of the table's columns. */
  Map<String, String> labels(Table table, int cell) {
    Set<String> grouped = new HashSet<>();
    for (int d = 0; d < depths.size(); d++) {
      grouped.addAll(table.dimensions().get(d).subList(0, depths.get(d)));
    }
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
}
