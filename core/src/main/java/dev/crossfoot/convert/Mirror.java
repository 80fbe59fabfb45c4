package dev.crossfoot.convert;

import dev.crossfoot.model.AppendList;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.table.CellOrder;
import dev.crossfoot.table.TableData;
import java.util.stream.IntStream;

/**
 * Makes a refund mirror its charge. Of a table and its negative, only the one that leans to the
 * positive is solved, so ties fall alike in both.
 *
 * <p>A table leans as its total does. If that is zero, it leans as the first of its labels whose
 * cells do not cancel out in pairs.
 */
public final class Mirror {
  private Mirror() {}

  /** Whether a table is rounded by way of its negative. */
  public static boolean leansNegative(TableData table) {
    int sign = table.total().signum();
    if (sign != 0) {
      return sign < 0;
    }
    TableData ordered = table.inCanonicalOrder();
    int[] cells =
        IntStream.range(0, table.size()).filter(cell -> table.value(cell).signum() != 0).toArray();
    CellOrder.sort(cells, ordered, cell -> 0);
    for (int from = 0, to = 1; from < cells.length; from = to++) {
      while (to < cells.length && table.labels(cells[to]).equals(table.labels(cells[from]))) {
        to++;
      }
      for (int low = from, high = to - 1; low <= high; low++, high--) {
        int lean = table.value(cells[low]).add(table.value(cells[high])).signum();
        if (lean != 0) {
          return lean < 0;
        }
      }
    }
    return false;
  }

  /** The table with every value negated. */
  public static TableData of(TableData table) {
    return table.withValues(cell -> table.value(cell).negate());
  }

  /** The rules for the negated table. */
  public static RuleSet of(RuleSet rules) {
    return rules.with(
        draft -> {
          draft.bounds = rules.bounds.negated();
          draft.pins =
              AppendList.of(
                  rules.pins.toList().stream()
                      .map(
                          pin -> new RuleSet.Pin(pin.labels(), pin.value().negate(), pin.isGiven()))
                      .toList());
          draft.statedSums =
              AppendList.of(
                  rules.statedSums.toList().stream()
                      .map(sum -> new RuleSet.StatedSum(sum.labels(), sum.value().negate()))
                      .toList());
        });
  }

  /** A sum of the negated table as one of the table itself. */
  public static SumBounds of(SumBounds sum) {
    return new SumBounds(
        sum.name(),
        sum.labels(),
        sum.exact().negate(),
        sum.highest().negate(),
        sum.lowest().negate(),
        sum.base(),
        sum.pinned(),
        sum.equation());
  }

  /** The same with its rounded value. */
  public static Violation of(Violation moved) {
    return new Violation(of(moved.sum()), moved.value().negate());
  }
}
