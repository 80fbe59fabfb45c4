package dev.crossfoot.sheet.reading;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.layout.Axis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Adds a cube's entries up under any labels, some of which may be those of totals. */
public final class LabelSums<T> {
  private final Entries entries;
  private final IntFunction<@Nullable T> valueOf;
  private final BinaryOperator<T> add;
  private final Map<List<Boolean>, Map<List<String>, T>> byPattern = new ConcurrentHashMap<>();

  /** Takes what each entry adds, which is null for those that take no part. */
  public LabelSums(Entries entries, IntFunction<@Nullable T> valueOf, BinaryOperator<T> add) {
    this.entries = entries;
    this.valueOf = valueOf;
    this.add = add;
  }

  /** The sums of the rounded cells. */
  public static LabelSums<BigDecimal> of(Entries entries, RoundedTable rounded) {
    return new LabelSums<BigDecimal>(
        entries,
        entry -> entries.cellOf[entry] < 0 ? null : rounded.value(entries.cellOf[entry]),
        BigDecimal::add);
  }

  /** Empty if no entry lies under these labels of the file. */
  public Optional<T> under(List<String> labels) {
    List<String> key = entries.keys.expand(labels);
    List<Boolean> pattern = key.stream().map(Axis.OVER_ALL::equals).toList();
    return Optional.ofNullable(byPattern.computeIfAbsent(pattern, this::addUp).get(key));
  }

  private Map<List<String>, T> addUp(List<Boolean> pattern) {
    Map<List<String>, T> sums = new HashMap<>();
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      T value = valueOf.apply(entry);
      if (value != null) {
        List<String> key = new ArrayList<>(entries.keys.expand(entries.labels(entry)));
        for (int column = 0; column < key.size(); column++) {
          key.set(column, pattern.get(column) ? Axis.OVER_ALL : key.get(column));
        }
        sums.merge(key, value, add);
      }
    }
    return sums;
  }
}
