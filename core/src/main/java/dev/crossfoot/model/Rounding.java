package dev.crossfoot.model;

import dev.crossfoot.exact.Steps;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A table's rounded values, in the order of its cells. Immutable. */
public final class Rounding {
  private final TableData table;
  private final RuleSet rules;
  private final Steps steps;
  private final boolean[] raised;
  private final Map<Integer, Integer> moves;
  private final boolean[] up;

  Rounding(
      TableData table,
      RuleSet rules,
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

  /** The table as solvers see it: for each cell of the problem, whether it is up. */
  public boolean[] cellsUp() {
    return up.clone();
  }

  /** Whether a cell went the far way, more than half a step, to keep the sums. */
  public boolean wentFar(int cell) {

    BigDecimal gap =
        value(cell)
            .multiply(rules.divisor)
            .subtract(table.value(cell).multiply(rules.multiplier))
            .abs();
    return gap.add(gap).compareTo(rules.step()) > 0;
  }

  /**
   * The rounded sums of every grouping that the rules keep, the grand total last. The key holds a
   * sum's label by column, without the columns that it sums over.
   */
  public Map<Map<String, String>, BigDecimal> sums() {
    List<ColumnGrouping> groupings = new ArrayList<>(rules.keptGroupings(table));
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

  /** The unrounded table. */
  public TableData table() {
    return table;
  }

  /** Zero, with as many decimals as the base has. */
  public BigDecimal zero() {
    return Amount.valueOf(BigDecimal.ZERO, rules);
  }
}
