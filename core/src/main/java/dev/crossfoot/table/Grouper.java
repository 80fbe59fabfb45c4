package dev.crossfoot.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits chosen cells of a table into the sums of a grouping. It is quickest when the groupings are
 * asked for in their natural order.
 */
public final class Grouper {
  private final TableData table;
  private final int[] cells;
  private final Map<String, int[]> codesOf = new HashMap<>();

  /** The last grouping asked for and the coarser ones it was refined from; no more is kept. */
  private final Deque<Map.Entry<ColumnGrouping, Partition>> path = new ArrayDeque<>();

  public Grouper(TableData table, int[] cells) {
    this.table = table;
    this.cells = cells;
  }

  public static Grouper ofAll(TableData table) {
    return new Grouper(table, IntStream.range(0, table.size()).toArray());
  }

  /** The partition of the chosen cells, by their places among them. */
  public Partition by(ColumnGrouping grouping) {
    if (grouping.isTotal()) {
      path.clear();
      return Partition.single(cells.length);
    }
    if (path.stream().anyMatch(entry -> entry.getKey().equals(grouping))) {
      while (!path.getLast().getKey().equals(grouping)) {
        path.removeLast();
      }
      return path.getLast().getValue();
    }
    Optional<LabelKeys> labels = LabelKeys.of(table, grouping.columns(table), cells.length);
    if (labels.isPresent()) {
      path.clear();
      return Partition.byKey(labels.get().of(cells, false), labels.get().range);
    }
    int last = grouping.depths().size() - 1;
    while (grouping.depths().get(last) == 0) {
      last--;
    }
    int depth = grouping.depths().get(last);
    String column = table.dimensions().get(last).get(depth - 1);
    int[] codes = codesOf.computeIfAbsent(column, name -> table.column(name).codes(cells));
    Partition partition =
        by(grouping.withDepth(last, depth - 1)).refine(codes, table.labelsOf(column).size());
    path.addLast(Map.entry(grouping, partition));
    return partition;
  }
}
