package dev.crossfoot.table;

import dev.crossfoot.exact.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The sums of one grouping over all of a table's cells, in plain decimal arithmetic. */
public final class GroupingSums {
  private final TableData table;
  private final ColumnGrouping grouping;
  private final Partition partition;
  private final int[] firstCells;

  public GroupingSums(TableData table, ColumnGrouping grouping, Grouper allCells) {
    this.table = table;
    this.grouping = grouping;
    partition = allCells.by(grouping);
    firstCells = partition.firstItems();
  }

  public int count() {
    return partition.groups;
  }

  public int sumOf(int cell) {
    return partition.groupOf[cell];
  }

  public int firstCell(int sum) {
    return firstCells[sum];
  }

  public int[] sizes() {
    return partition.sizes();
  }

  public Map<String, String> labels(int sum) {
    return grouping.labels(table, firstCells[sum]);
  }

  public BigDecimal[] add(IntFunction<BigDecimal> valueOf) {
    BigDecimal[] sums = new BigDecimal[count()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int cell = 0; cell < table.size(); cell++) {
      sums[sumOf(cell)] = sums[sumOf(cell)].add(valueOf.apply(cell));
    }
    return sums;
  }

  /** Each sum by its labels in these columns. */
  public Map<Map<String, String>, Integer> byLabels(Set<String> columns) {
    Map<Map<String, String>, Integer> sumOf = new HashMap<>();
    for (int sum = 0; sum < count(); sum++) {
      Map<String, String> labels = new HashMap<>(labels(sum));
      labels.keySet().retainAll(columns);
      sumOf.put(labels, sum);
    }
    return sumOf;
  }

  /** The same for a value of each cell that is stored already, which is much faster. */
  public BigDecimal[] add(Decimals values) {
    return values.sumBy(partition.groupOf, count());
  }
}
