package dev.crossfoot.model;

import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The least and the most that each cell may be rounded to, in the unit of the rounded values.
 *
 * @param least the lower bounds
 * @param most the upper bounds
 */
public record CellBounds(ByCell least, ByCell most) {
  public static final CellBounds NONE = new CellBounds(ByCell.NONE, ByCell.NONE);

  public boolean isEmpty() {
    return least.isEmpty() && most.isEmpty();
  }

  /** The fewest whole steps that a cell may come to; null if it has no such bound. */
  public @Nullable BigDecimal leastSteps(int cell, BigDecimal base) {
    BigDecimal bound = least.of(cell);
    return bound == null ? null : bound.divide(base, 0, RoundingMode.CEILING);
  }

  /** The most whole steps that a cell may come to; null if it has no such bound. */
  public @Nullable BigDecimal mostSteps(int cell, BigDecimal base) {
    BigDecimal bound = most.of(cell);
    return bound == null ? null : bound.divide(base, 0, RoundingMode.FLOOR);
  }

  /** A cell's steps, or the bound that they pass. */
  public BigDecimal clampedSteps(int cell, BigDecimal steps, BigDecimal base) {
    BigDecimal raised = steps.max(Objects.requireNonNullElse(leastSteps(cell, base), steps));
    return raised.min(Objects.requireNonNullElse(mostSteps(cell, base), raised));
  }

  /** The bounds of some cells, as those of a table of their own. */
  public CellBounds select(int[] cells) {
    return isEmpty() ? this : new CellBounds(least.select(cells), most.select(cells));
  }

  /** The bounds of the negated table. */
  public CellBounds negated() {
    return new CellBounds(most.negated(), least.negated());
  }

  /** A cell's bounds in words, as in "at least 2". */
  String words(int cell) {
    return Stream.of(
            Stream.ofNullable(least.of(cell)).map(bound -> "at least " + bound.toPlainString()),
            Stream.ofNullable(most.of(cell)).map(bound -> "at most " + bound.toPlainString()))
        .flatMap(words -> words)
        .collect(Collectors.joining(" and "));
  }

  /** Refuses a cell whose bounds have no multiple of the base between them. */
  public void requireRoom(TableData table, BigDecimal base) {
    for (int cell = 0; !least.isEmpty() && !most.isEmpty() && cell < table.size(); cell++) {
      BigDecimal low = leastSteps(cell, base);
      BigDecimal high = mostSteps(cell, base);
      if (low != null && high != null && low.compareTo(high) > 0) {
        throw new InputException(
            ColumnGrouping.nameOfCell(table, cell)
                + " cannot be "
                + words(cell)
                + ", as no multiple of the base "
                + base.toPlainString()
                + " is; correct a bound");
      }
    }
  }
}
