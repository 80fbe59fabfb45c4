package dev.crossfoot.bulk;

import dev.crossfoot.Table;
import dev.crossfoot.exact.Decimals;
import dev.crossfoot.table.Column;
import dev.crossfoot.table.ExportedTables;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the table that a {@link Table.Builder} would, with no object for each cell. */
public final class BulkTable {
  /**
   * One key column.
   *
   * @param texts distinct labels, which need not all be used
   * @param codeOf for each cell, the place of its label among the texts
   */
  public record KeyColumn(List<String> texts, IntUnaryOperator codeOf) {}

  private BulkTable() {}

  /**
   * Empty if a builder would refuse a cell; a builder can then say which.
   *
   * @param empty a table without cells, which has the columns and their nesting
   * @param columns the labels, in the order of that table's columns
   * @param digits each cell's value without its point; taken over
   * @param scales each cell's number of decimals; taken over
   * @param others the values of some cells, in place of those two
   */
  public static Optional<Table> of(
      Table empty,
      List<KeyColumn> columns,
      long[] digits,
      short[] scales,
      Map<Integer, BigDecimal> others) {
    Decimals values = new Decimals(digits, scales);
    try {
      others.forEach((cell, value) -> values.set(cell, Limits.number(value, "the value")));
    } catch (InputException beyondTheLimits) {
      return Optional.empty();
    }
    Stream<KeyColumn> each = digits.length > 100_000 ? columns.parallelStream() : columns.stream();
    TableData data =
        new TableData(
            empty.columns(),
            each.map(column -> new Column(digits.length, column.texts, column.codeOf)).toList(),
            empty.dimensions(),
            values);
    return digits.length <= Limits.CELLS && hasOneParentEach(data)
        ? Optional.of((Table) ExportedTables.of(data))
        : Optional.empty();
  }

  private static boolean hasOneParentEach(TableData data) {
    return data.dimensions().stream()
        .allMatch(
            levels ->
                IntStream.range(1, levels.size())
                    .allMatch(
                        level ->
                            data.column(levels.get(level))
                                .determines(data.column(levels.get(level - 1)))));
  }
}
