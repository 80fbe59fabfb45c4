package dev.crossfoot.sheet.plan;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.CsvOutput;
import dev.crossfoot.sheet.grid.Field;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds a table's cells in a rounded copy by their labels, whatever the order of rows and columns.
 */
public final class Alignment {
  private Alignment() {}

  /** The values of the copy, in the order of the table's cells. */
  public static RoundedCopy of(Table table, Table copy) {
    boolean byName = Set.copyOf(table.columns()).equals(Set.copyOf(copy.columns()));
    int[] order =
        IntStream.range(0, table.columns().size())
            .map(c -> byName ? copy.columns().indexOf(table.columns().get(c)) : c)
            .toArray();
    IntFunction<List<String>> labelsOf =
        cell -> {
          List<String> labels = copy.labels(cell);
          return IntStream.of(order).mapToObj(labels::get).toList();
        };
    List<BigDecimal> values = new ArrayList<>();
    int shared = 0;
    for (;
        shared < Math.min(table.size(), copy.size())
            && table.labels(shared).equals(labelsOf.apply(shared));
        shared++) {
      values.add(copy.value(shared));
    }
    Map<List<String>, Deque<BigDecimal>> rest = new LinkedHashMap<>();
    for (int cell = shared; cell < copy.size(); cell++) {
      rest.computeIfAbsent(labelsOf.apply(cell), key -> new ArrayDeque<>(1)).add(copy.value(cell));
    }
    for (int cell = shared; cell < table.size(); cell++) {
      List<String> labels = table.labels(cell);
      Deque<BigDecimal> found =
          rest.containsKey(labels) ? rest.get(labels) : rest.get(defused(labels));
      values.add(found == null || found.isEmpty() ? BigDecimal.ZERO : found.remove());
    }
    List<String> faults = new ArrayList<>();
    rest.forEach(
        (labels, left) ->
            left.stream()
                .filter(value -> value.signum() != 0)
                .forEach(
                    value ->
                        faults.add(
                            String.join(", ", labels)
                                + " is "
                                + value.toPlainString()
                                + ", but the original has no such cell")));
    return new RoundedCopy(values, faults);
  }

  /** The labels as a CSV made from a workbook has them. */
  private static List<String> defused(List<String> labels) {
    return labels.stream().map(label -> CsvOutput.defused(Field.label(label)).text()).toList();
  }
}
