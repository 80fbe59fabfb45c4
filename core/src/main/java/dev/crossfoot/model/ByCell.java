package dev.crossfoot.model;

import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number that a rule gives to all cells, or to each its own. A cell may have none.
 *
 * @param same that of every cell, if they have one
 * @param own else each cell's; empty if there are none at all
 */
public record ByCell(@Nullable BigDecimal same, List<@Nullable BigDecimal> own) {
  public static final ByCell NONE = new ByCell(null, List.of());

  /** One number for all cells. A refusal calls it {@code what}. */
  public static ByCell of(BigDecimal number, String what) {
    return new ByCell(Limits.number(number, what), List.of());
  }

  /** A copy of each cell's number. */
  public static ByCell of(List<? extends @Nullable BigDecimal> numbers, String what) {
    return new ByCell(
        null,
        numbers.stream()
            .<@Nullable BigDecimal>map(
                number -> number == null ? null : Limits.number(number, what))
            .toList());
  }

  public @Nullable BigDecimal of(int cell) {
    return own.isEmpty() ? same : own.get(cell);
  }

  public boolean isEmpty() {
    return same == null && own.isEmpty();
  }

  /** The numbers of some cells, as those of a table of their own. */
  public ByCell select(int[] cells) {
    return own.isEmpty()
        ? this
        : new ByCell(null, IntStream.of(cells).<@Nullable BigDecimal>mapToObj(own::get).toList());
  }

  ByCell negated() {
    return new ByCell(
        same == null ? null : same.negate(),
        own.stream()
            .<@Nullable BigDecimal>map(number -> number == null ? null : number.negate())
            .toList());
  }

  /** The numbers by their values, to compare and to print. */
  Object words() {
    return same != null
        ? same.stripTrailingZeros().toPlainString()
        : own.stream()
            .map(number -> number == null ? "none" : number.stripTrailingZeros().toPlainString())
            .toList();
  }

  void requireOneForEachCell(TableData table, String what) {
    if (!own.isEmpty() && own.size() != table.size()) {
      throw new InputException(
          "there are %d %s for %d cells; give one for each cell"
              .formatted(own.size(), what, table.size()));
    }
  }
}
