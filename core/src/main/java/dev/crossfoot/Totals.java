package dev.crossfoot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;

/** The sums of one margin over all of a table's cells, in plain decimal arithmetic. */
final class Totals {
  private final Table table;
  private final Margin margin;
  private final Partition partition;
  private final int[] firstCells;

  Totals(Table table, Margin margin, Grouper allCells) {
    this.table = table;
    this.margin = margin;
    partition = allCells.by(margin);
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
    return margin.labels(table, firstCells[sum]);
  }

  BigDecimal[] add(IntFunction<BigDecimal> valueOf) {
    BigDecimal[] sums = new BigDecimal[count()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int cell = 0; cell < table.size(); cell++) {
      sums[sumOf(cell)] = sums[sumOf(cell)].add(valueOf.apply(cell));
    }
    return sums;
  }
}
