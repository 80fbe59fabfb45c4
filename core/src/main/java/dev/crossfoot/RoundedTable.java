package dev.crossfoot;

import dev.crossfoot.model.Rounding;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table's rounded values. Immutable.
 *
 * <pre>{@code
 * RoundedTable rounded = Crossfoot.load().round(table).orElseThrow();
 * BigDecimal cell = rounded.lookUp("North", "coal");
 * BigDecimal north = rounded.sums().get(Map.of("origin", "North"));
 * }</pre>
 */
public final class RoundedTable {
  private final Rounding rounding;
  private volatile @Nullable Map<List<String>, BigDecimal> byLabels;

  RoundedTable(Rounding rounding) {
    this.rounding = rounding;
  }

  /**
   * Gives a value by its cell's number.
   *
   * @param cell the cell's number, as in the unrounded table
   * @return its rounded value, with as many decimals as the base has
   * @throws IndexOutOfBoundsException if there is no such cell
   */
  public BigDecimal value(int cell) {
    return rounding.value(cell);
  }

  /**
   * Gives a value by its labels. A label that the table does not have gives zero; {@link #lookUp}
   * refuses it.
   *
   * @param labels a label for each column
   * @return the rounded value: zero if no cell has these labels, and the sum if several do
   * @throws InvalidInputException if the number of labels is wrong
   */
  public BigDecimal get(String... labels) {
    TableData table = rounding.table();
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
      for (int cell = 0; cell < table.size(); cell++) {
        index.merge(table.labels(cell), value(cell), BigDecimal::add);
      }
      byLabels = index;
    }
    return index.getOrDefault(List.of(labels), rounding.zero());
  }

  /**
   * Looks a value up by labels that must be the table's own, so that a mistyped label is not taken
   * for a zero.
   *
   * @param labels a label for each column
   * @return as {@link #get(String...)}: zero only if the value is, or if the labels are known and
   *     no cell has them all
   * @throws InvalidInputException if a label is not in its column, or lies under another parent
   */
  public BigDecimal lookUp(String... labels) {
    BigDecimal value = get(labels);
    InputErrors.exported(() -> rounding.table().requirePlace(List.of(labels)));
    return value;
  }

  /**
   * Gives a value of a table that was made from an array.
   *
   * @param indexes its place in the array
   * @return as {@link #get(String...)}
   */
  public BigDecimal get(int... indexes) {
    return get(IntStream.of(indexes).mapToObj(Integer::toString).toArray(String[]::new));
  }

  /** {@return a read-only view of all rounded values, in the order of the cells} */
  public List<BigDecimal> values() {
    return rounding.values();
  }

  /**
   * {@return the table as solvers see it: for each cell of {@link Crossfoot#problem}, whether it is
   * up}
   */
  public boolean[] cellsUp() {
    return InputErrors.exported(rounding::cellsUp);
  }

  /**
   * Says whether a cell went the far way, more than half a step, to keep the sums.
   *
   * @param cell the cell's number
   * @return whether it did
   */
  public boolean wentFar(int cell) {
    return rounding.wentFar(cell);
  }

  /**
   * Adds up the rounded sums of every grouping that the rules keep.
   *
   * @return each sum by its labels, which leave out the columns that it sums over; the grand total
   *     comes last, under the empty map, unless the table is split into {@linkplain Rules#each
   *     groups}
   */
  public Map<Map<String, String>, BigDecimal> sums() {
    return rounding.sums();
  }

  /**
   * Rounded tables are equal if they round {@linkplain Table#equals equal} tables to the same
   * values, with the same decimals.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RoundedTable rounded
        && rounding.table().hasSameCells(rounded.rounding.table())
        && values().equals(rounded.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /** The number of cells, the dimensions and the first few rounded cells. */
  @Override
  public String toString() {
    return "RoundedTable[" + rounding.table().describe(rounding::value) + "]";
  }
}
