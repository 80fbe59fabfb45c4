package dev.crossfoot.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives each cell one int for its labels in some columns, where their combinations are few enough
 * to be an index.
 */
final class LabelKeys {
  /** The keys are below this. */
  final int range;

  private final List<Column> columns;

  private LabelKeys(List<Column> columns, int range) {
    this.columns = columns;
    this.range = range;
  }

  /** Empty if the labels have many more combinations than there are cells. */
  static Optional<LabelKeys> of(TableData table, List<String> names, int cells) {
    List<Column> columns = new ArrayList<>();
    double range = 1;
    for (String name : names) {
      columns.add(table.column(name));
      range *= Math.max(1, table.labelsOf(name).size());
    }
    return range <= 2.0 * cells + 64
        ? Optional.of(new LabelKeys(columns, (int) range))
        : Optional.empty();
  }

  /** The keys of these cells, which order as their labels do if they are to be {@code sorted}. */
  int[] of(int[] cells, boolean sorted) {
    int[] keys = new int[cells.length];
    for (Column column : columns) {
      column.appendTo(keys, cells, sorted);
    }
    return keys;
  }
}
