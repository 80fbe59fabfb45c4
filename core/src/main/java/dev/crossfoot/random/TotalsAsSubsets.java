package dev.crossfoot.random;

import dev.crossfoot.model.AppendList;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with equations as one of only its innermost parts, in which each total is a subset. A
 * hierarchy that is printed with its parents then has an unbiased draw like any other.
 */
public final class TotalsAsSubsets {
  private static final int DEEPEST = 200;
  private static final long MOST_MEMBERSHIPS = 50_000_000;

  private final TableData table;
  private final RuleSet rules;
  private final Map<Integer, RuleSet.Equation> definitions = new TreeMap<>();
  private final Map<Integer, int[]> leavesOf = new TreeMap<>();
  private long memberships;

  private TotalsAsSubsets(TableData table, RuleSet rules) {
    this.table = table;
    this.rules = rules;
  }

  /**
   * Empty unless every equation only adds, holds exactly, and follows from the first one of each
   * total.
   */
  public static Optional<TotalsAsSubsets> of(TableData table, RuleSet rules) {
    List<RuleSet.Equation> equations = rules.equations.toList();
    if (rules.keepsMargins
        || !rules.pins.isEmpty()
        || !rules.subsets.isEmpty()
        || equations.stream().anyMatch(equation -> equation.subtracted().length != 1)) {
      return Optional.empty();
    }
    TotalsAsSubsets flat = new TotalsAsSubsets(table, rules);
    equations.forEach(equation -> flat.definitions.putIfAbsent(equation.subtracted()[0], equation));
    return equations.stream().allMatch(flat::follows) ? Optional.of(flat) : Optional.empty();
  }

  private boolean follows(RuleSet.Equation equation) {
    int total = equation.subtracted()[0];
    int[] leaves = leaves(equation.added(), 0);
    return leaves != null
        && Arrays.equals(leaves, leaves(equation.subtracted(), 0))
        && sum(leaves, table::value).compareTo(table.value(total)) == 0;
  }

  /**
   * The innermost parts of some cells that are not zero, ascending; null if one comes twice, or
   * there are too many.
   */
  private int @Nullable [] leaves(int[] cells, int depth) {
    IntStream.Builder all = IntStream.builder();
    for (int cell : cells) {
      RuleSet.Equation own = definitions.get(cell);
      int[] inner =
          own == null
              ? new int[] {cell}
              : leavesOf.containsKey(cell)
                  ? leavesOf.get(cell)
                  : depth < DEEPEST ? leaves(own.added(), depth + 1) : null;
      memberships += inner == null ? 0 : inner.length;
      if (inner == null || memberships > MOST_MEMBERSHIPS) {
        return null;
      }
      if (own != null) {
        leavesOf.put(cell, inner);
      }
      IntStream.of(inner).filter(leaf -> table.value(leaf).signum() != 0).forEach(all);
    }
    int[] sorted = all.build().sorted().toArray();
    return IntStream.range(1, sorted.length).anyMatch(at -> sorted[at] == sorted[at - 1])
        ? null
        : sorted;
  }

  private static BigDecimal sum(int[] cells, IntFunction<BigDecimal> valueOf) {
    return IntStream.of(cells).mapToObj(valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The table with its totals at zero. */
  public TableData table() {
    return table.withValues(
        cell -> definitions.containsKey(cell) ? BigDecimal.ZERO : table.value(cell));
  }

  /** The rules for the table of parts. */
  public RuleSet rules() {
    return rules.with(
        draft -> {
          draft.equations = AppendList.empty();
          draft.totalCells = new int[0];
          draft.nearestCells = new int[0];
          draft.tolerance = 1;
          draft.subsets =
              AppendList.of(
                  leavesOf.values().stream()
                      .map(
                          leaves ->
                              new RuleSet.Subset(
                                  "", IntStream.of(leaves).boxed().toList(), BigDecimal.ONE))
                      .toList());
        });
  }

  /** The values of the original table, given a rounding of that one. */
  public List<BigDecimal> values(Rounding parts) {
    return IntStream.range(0, table.size())
        .mapToObj(
            cell ->
                leavesOf.containsKey(cell)
                    ? parts.zero().add(sum(leavesOf.get(cell), parts::value))
                    : parts.value(cell))
        .toList();
  }
}
