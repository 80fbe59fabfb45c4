package dev.crossfoot.model;

import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The rules' pins, found in a table and checked one by one. */
final class Pins {
  private final TableData table;
  private final StatedSums stated;

  /** The labels of the sums that a relaxed table must keep too. */
  private final Set<Map<String, String>> firm = new HashSet<>();

  /** By grouping, then by a sum's labels: how many steps above its floor it is held. */
  private final Map<ColumnGrouping, Map<Map<String, String>, Integer>> offsets = new TreeMap<>();

  Pins(TableData table, RuleSet rules, StatedSums stated) {
    this.table = table;
    this.stated = stated;
    Map<Set<String>, List<RuleSet.Pin>> byColumns = new LinkedHashMap<>();
    for (RuleSet.Pin pin : rules.pins.toList()) {
      byColumns.computeIfAbsent(pin.labels().keySet(), columns -> new ArrayList<>()).add(pin);
    }
    byColumns.forEach((columns, pins) -> place(columns, pins, rules));
  }

  private void place(Set<String> columns, List<RuleSet.Pin> pins, RuleSet rules) {
    ColumnGrouping grouping = ColumnGrouping.by(table, columns);
    GroupingSums totals = new GroupingSums(table, grouping, Grouper.ofAll(table));
    Map<Map<String, String>, Integer> sumOf = totals.byLabels(columns);
    BigDecimal[] exact = totals.add(table.values());
    BigDecimal[] least = Amount.addEnds(totals, table, rules, Window::low);
    BigDecimal[] most = Amount.addEnds(totals, table, rules, Window::high);
    boolean kept = grouping.isFinest(table) || rules.keptGroupings(table).contains(grouping);
    for (RuleSet.Pin pin : pins) {
      Integer sum = sumOf.get(pin.labels());
      if (sum == null) {
        requireEmptyPlace(pin);
        continue;
      }
      Map<String, String> labels = totals.labels(sum);
      Amount amount = new Amount(exact[sum], rules);
      Window window =
          kept
              ? stated.windowOr(amount.windowIn(grouping), grouping, () -> labels)
              : Window.unlimited();
      BigDecimal low = least[sum].max(amount.at(window.low()));
      BigDecimal high = most[sum].min(amount.at(window.high()));
      if (!rules.isWhole(pin.value())) {
        throw impossible(
            labels, pin, "that is no multiple of the base " + rules.base.toPlainString());
      }
      if (pin.value().compareTo(low) < 0 || pin.value().compareTo(high) > 0) {
        Window allowed = new Window(amount.offsetOf(low), amount.offsetOf(high));
        throw impossible(labels, pin, amount.describe("it", labels, allowed, false).toString());
      }
      int offset = amount.offsetOf(pin.value());
      if (!pin.isGiven()) {
        firm.add(labels);
      }
      Integer earlier = offsets.computeIfAbsent(grouping, m -> new HashMap<>()).put(labels, offset);
      if (earlier != null && earlier != offset) {
        throw impossible(labels, pin, "it is also pinned at " + amount.at(earlier).toPlainString());
      }
    }
  }

  /** A pin without cells is in order if its labels are known and it is zero. */
  private void requireEmptyPlace(RuleSet.Pin pin) {
    Map<String, String> labels = new TreeMap<>(pin.labels());
    labels.forEach(
        (column, label) -> {
          if (!table.labelsOf(column).contains(label)) {
            throw impossible(labels, pin, "the table has no " + column + " '" + label + "'");
          }
        });
    if (pin.value().signum() != 0) {
      throw impossible(labels, pin, "the table has no cell there, so it is 0");
    }
  }

  private static InputException impossible(
      Map<String, String> labels, RuleSet.Pin pin, String why) {
    return new InputException(
        "%s cannot be pinned at %s: %s; correct or remove the pin"
            .formatted(ColumnGrouping.nameOf(labels), pin.value().toPlainString(), why));
  }

  /** The kept groupings together with those that have pins, in order. */
  List<ColumnGrouping> withPinnedGroupings(List<ColumnGrouping> kept) {
    Set<ColumnGrouping> groupings = new TreeSet<>(kept);
    groupings.addAll(offsets.keySet());
    return List.copyOf(groupings);
  }

  boolean isFirm(Map<String, String> labels) {
    return firm.contains(labels);
  }

  boolean anyIn(ColumnGrouping grouping) {
    return offsets.containsKey(grouping);
  }

  /** The window of a pinned sum, whose labels are asked for only if the grouping has pins. */
  Optional<Window> window(ColumnGrouping grouping, Supplier<Map<String, String>> labels) {
    Map<Map<String, String>, Integer> pinned = offsets.isEmpty() ? null : offsets.get(grouping);
    return pinned == null
        ? Optional.empty()
        : Optional.ofNullable(pinned.get(labels.get())).map(Window::at);
  }
}
