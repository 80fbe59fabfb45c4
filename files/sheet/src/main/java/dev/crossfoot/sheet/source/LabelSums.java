package dev.crossfoot.sheet.source;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.layout.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/** Adds a table's cells up under any labels, some of which may be {@link Axis#OVER_ALL}. */
final class LabelSums<T> {
  private final Table table;
  private final IntFunction<T> valueOf;
  private final BinaryOperator<T> add;
  private final Map<List<Boolean>, Map<List<String>, T>> byPattern = new HashMap<>();

  LabelSums(Table table, IntFunction<T> valueOf, BinaryOperator<T> add) {
    this.table = table;
    this.valueOf = valueOf;
    this.add = add;
  }

  /** Empty if no cell lies under the labels. */
  Optional<T> of(List<String> labels) {
    List<Boolean> pattern = labels.stream().map(Axis.OVER_ALL::equals).toList();
    return Optional.ofNullable(byPattern.computeIfAbsent(pattern, this::addUp).get(labels));
  }

  private Map<List<String>, T> addUp(List<Boolean> pattern) {
    Map<List<String>, T> sums = new HashMap<>();
    for (int cell = 0; cell < table.size(); cell++) {
      List<String> key = new ArrayList<>(table.labels(cell));
      for (int column = 0; column < key.size(); column++) {
        key.set(column, pattern.get(column) ? Axis.OVER_ALL : key.get(column));
      }
      sums.merge(key, valueOf.apply(cell), add);
    }
    return sums;
  }
}
