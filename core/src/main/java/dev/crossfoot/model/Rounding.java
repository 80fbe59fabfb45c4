package dev.crossfoot.model;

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
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table's rounded values, in the order of its cells. Immutable. */
public final class Rounding {
  private final TableData table;
  private final RuleSet rules;
  private final IntFunction<BigDecimal> valueOf;
  private final IntPredicate wentFar;
  private final Supplier<boolean[]> up;

  /**
   * Takes a table's rounded values.
   *
   * @param table the unrounded table
   * @param rules its rules
   * @param valueOf each cell's value, with as many decimals as the base has
   * @param wentFar whether a cell moved more than half a step
   * @param up works out the table as solvers see it, in a new array
   */
  public Rounding(
      TableData table,
      RuleSet rules,
      IntFunction<BigDecimal> valueOf,
      IntPredicate wentFar,
      Supplier<boolean[]> up) {
    this.table = table;
    this.rules = rules;
    this.valueOf = valueOf;
    this.wentFar = wentFar;
    this.up = up;
  }

  /** Values that have passed the checker, for a table whose rules convert all cells alike. */
  public static Rounding of(TableData table, RuleSet rules, IntFunction<BigDecimal> valueOf) {
    return of(
        table,
        rules,
        valueOf,
        () -> {
          Model model = new Model(table, rules, () -> {});
          return model.encode(
              model.choicesIn(IntStream.range(0, table.size()).mapToObj(valueOf).toList()));
        });
  }

  static Rounding of(
      TableData table, RuleSet rules, IntFunction<BigDecimal> valueOf, Supplier<boolean[]> up) {
    return new Rounding(
        table,
        rules,
        valueOf,
        cell -> {
          BigDecimal gap =
              valueOf
                  .apply(cell)
                  .multiply(rules.divisor)
                  .subtract(table.value(cell).multiply(rules.multiplier))
                  .abs();
          return gap.add(gap).compareTo(rules.step()) > 0;
        },
        up);
  }

  /** The same values as the rounding of the table that this one's was converted from. */
  public Rounding from(TableData original) {
    return new Rounding(original, rules, valueOf, wentFar, up);
  }

  /** A cell's rounded value, with as many decimals as the base has. */
  public BigDecimal value(int cell) {
    return valueOf.apply(Objects.checkIndex(cell, table.size()));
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
        return table.size();
      }
    };
  }

  /** The table as solvers see it: for each cell of the problem, whether it is up. */
  public boolean[] cellsUp() {
    return up.get();
  }

  /** Whether a cell went the far way, more than half a step, to keep the sums. */
  public boolean wentFar(int cell) {
    return wentFar.test(Objects.checkIndex(cell, table.size()));
  }

  /**
   * The rounded sums of every grouping that the rules keep, the grand total last. The key holds a
   * sum's label by column, without the columns that it sums over.
   */
  public Map<Map<String, String>, BigDecimal> sums() {
    TableData ordered = table.inCanonicalOrder();
    List<ColumnGrouping> groupings = new ArrayList<>(rules.keptGroupings(ordered));
    Collections.reverse(groupings);
    Grouper grouper = Grouper.ofAll(ordered);
    List<BigDecimal> values = List.copyOf(values());
    Map<Map<String, String>, BigDecimal> sums = new LinkedHashMap<>();
    for (ColumnGrouping grouping : groupings) {
      if (!grouping.isFinest(table)) {
        GroupingSums totals = new GroupingSums(ordered, grouping, grouper);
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
    return rules.valueOf(BigDecimal.ZERO);
  }
}
