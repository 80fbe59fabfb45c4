package dev.crossfoot;

import dev.crossfoot.exact.Steps;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's rounded values, in the order of its cells. Immutable. */
public final class RoundedTable {
  private final Table table;
  private final Rules rules;
  private final Steps steps;
  private final boolean[] raised;
  private final Map<Integer, Integer> moves;
  private final boolean[] up;
  private volatile @Nullable Map<List<String>, BigDecimal> byLabels;

  RoundedTable(
      Table table,
      Rules rules,
      Steps steps,
      boolean[] raised,
      Map<Integer, Integer> moves,
      boolean[] up) {
    this.up = up;
    this.moves = moves;
    this.table = table;
    this.rules = rules;
    this.steps = steps;
    this.raised = raised;
  }

  /** A cell's rounded value, with as many decimals as the base has. */
  public BigDecimal value(int cell) {
    BigDecimal floor = steps.floor(Objects.checkIndex(cell, raised.length));
    int offset = (raised[cell] ? 1 : 0) + (moves.isEmpty() ? 0 : moves.getOrDefault(cell, 0));
    return Amount.valueOf(offset == 0 ? floor : floor.add(BigDecimal.valueOf(offset)), rules);
  }

  /**
   * The rounded value under these labels, one for each column: zero if no cell has them, and the
   * sum if several do.
   */
  public BigDecimal get(String... labels) {
    if (labels.length != table.columns().size()) {
      throw new InvalidInputException(
          "got the labels "
              + Arrays.toString(labels)
              + "; give one for each of "
              + table.columns());
    }
    Map<List<String>, BigDecimal> index = byLabels;
    if (index == null) {
      index = new HashMap<>();
      for (int cell = 0; cell < raised.length; cell++) {
        index.merge(table.labels(cell), value(cell), BigDecimal::add);
      }
      byLabels = index;
    }
    return index.getOrDefault(List.of(labels), Amount.valueOf(BigDecimal.ZERO, rules));
  }

  /** As {@link #get(String...)}, for a table made from an array. */
  public BigDecimal get(int... indexes) {
    return get(IntStream.of(indexes).mapToObj(Integer::toString).toArray(String[]::new));
  }

  /** All rounded values, as a view. */
  public List<BigDecimal> values() {
    return new AbstractList<>() {
      @Override
      public BigDecimal get(int cell) {
        return value(cell);
      }

      @Override
      public int size() {
        return raised.length;
      }
    };
  }

  /** The table as solvers see it: for each cell of {@link Crossfoot#problem}, whether it is up. */
  public boolean[] cellsUp() {
    return up.clone();
  }

  /** Whether a cell went the far way, more than half a step, to keep the sums. */
  public boolean wentFar(int cell) {
    Rules.Terms terms = rules.terms;
    BigDecimal gap =
        value(cell)
            .multiply(terms.divisor)
            .subtract(table.value(cell).multiply(terms.multiplier))
            .abs();
    return gap.add(gap).compareTo(terms.step()) > 0;
  }

  /**
   * The rounded sums of every grouping that the rules keep, the grand total last. The key holds a
   * sum's label by column, without the columns that it sums over.
   */
  public Map<Map<String, String>, BigDecimal> sums() {
    List<ColumnGrouping> groupings = new ArrayList<>(ColumnGrouping.kept(table, rules));
    Collections.reverse(groupings);
    Grouper grouper = Grouper.ofAll(table);
    List<BigDecimal> values = List.copyOf(values());
    Map<Map<String, String>, BigDecimal> sums = new LinkedHashMap<>();
    for (ColumnGrouping grouping : groupings) {
      if (!grouping.isFinest(table)) {
        GroupingSums totals = new GroupingSums(table, grouping, grouper);
        BigDecimal[] added = totals.add(values::get);
        for (int sum = 0; sum < added.length; sum++) {
          sums.put(totals.labels(sum), added[sum]);
        }
      }
    }
    return Collections.unmodifiableMap(sums);
  }
}
