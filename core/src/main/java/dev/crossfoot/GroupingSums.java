package dev.crossfoot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** The sums of one grouping over all of a table's cells, in plain decimal arithmetic. */
final class GroupingSums {
  private final Table table;
  private final ColumnGrouping grouping;
  private final Partition partition;
  private final int[] firstCells;

  GroupingSums(Table table, ColumnGrouping grouping, Grouper allCells) {
    this.table = table;
    this.grouping = grouping;
    partition = allCells.by(grouping);
    firstCells = partition.firstItems();
  }

  int count() {
    return partition.groups;
  }

  int sumOf(int cell) {
    return partition.groupOf[cell];
  }

  int[] sizes() {
    return partition.sizes();
  }

  Map<String, String> labels(int sum) {
    return grouping.labels(table, firstCells[sum]);
  }

  BigDecimal[] add(IntFunction<BigDecimal> valueOf) {
    BigDecimal[] sums = new BigDecimal[count()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int cell = 0; cell < table.size(); cell++) {
      sums[sumOf(cell)] = sums[sumOf(cell)].add(valueOf.apply(cell));
    }
    return sums;
  }

  /** The sums with every cell at one end of its window. */
  BigDecimal[] addEnds(Rules rules, ToIntFunction<Window> end) {
    return add(
        cell -> {
          Amount amount = new Amount(table.value(cell), rules);
          return amount.at(end.applyAsInt(amount.window(1)));
        });
  }

  /** Each sum by its labels in these columns. */
  Map<Map<String, String>, Integer> byLabels(Set<String> columns) {
    Map<Map<String, String>, Integer> sumOf = new HashMap<>();
    for (int sum = 0; sum < count(); sum++) {
      Map<String, String> labels = new HashMap<>(labels(sum));
      labels.keySet().retainAll(columns);
      sumOf.put(labels, sum);
    }
    return sumOf;
  }
}
