package dev.crossfoot.model;

import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The windows of the sums that are rounded from a stated value. */
final class StatedSums {
  /** By grouping, then by a sum's labels: its window, counted from the floor of its cells' sum. */
  private final Map<ColumnGrouping, Map<Map<String, String>, Window>> windows = new HashMap<>();

  StatedSums(TableData table, RuleSet rules) {
    Map<Set<String>, List<RuleSet.StatedSum>> byColumns = new LinkedHashMap<>();
    for (RuleSet.StatedSum stated : rules.statedSums.toList()) {
      byColumns.computeIfAbsent(stated.labels().keySet(), columns -> new ArrayList<>()).add(stated);
    }
    byColumns.forEach((columns, sums) -> place(columns, sums, table, rules));
  }

  private void place(
      Set<String> columns, List<RuleSet.StatedSum> sums, TableData table, RuleSet rules) {
    ColumnGrouping grouping = ColumnGrouping.by(table, columns);
    if (grouping.isFinest(table) || !rules.keptGroupings(table).contains(grouping)) {
      return;
    }
    GroupingSums totals = new GroupingSums(table, grouping, Grouper.ofAll(table));
    Map<Map<String, String>, Integer> sumOf = totals.byLabels(columns);
    BigDecimal[] exact = totals.add(table.values());
    BigDecimal[] least = Amount.addEnds(totals, table, rules, Window::low);
    BigDecimal[] most = Amount.addEnds(totals, table, rules, Window::high);
    for (RuleSet.StatedSum stated : sums) {
      Integer sum = sumOf.get(stated.labels());
      if (sum == null) {
        throw new InputException(
            "the table has no cell under "
                + ColumnGrouping.nameOf(new TreeMap<>(stated.labels()))
                + "; correct or remove its stated value");
      }
      Amount own = new Amount(stated.value(), rules);
      BigDecimal low = least[sum].max(own.at(own.windowIn(grouping).low()));
      BigDecimal high = most[sum].min(own.at(own.windowIn(grouping).high()));
      if (low.compareTo(high) <= 0) {
        Amount added = new Amount(exact[sum], rules);
        windows
            .computeIfAbsent(grouping, m -> new HashMap<>())
            .put(totals.labels(sum), new Window(added.offsetOf(low), added.offsetOf(high)));
      }
    }
  }

  /**
   * A sum's window if it is stated, and else the given one. The labels are asked for only if
   * needed.
   */
  Window windowOr(Window otherwise, ColumnGrouping grouping, Supplier<Map<String, String>> labels) {
    Map<Map<String, String>, Window> stated = windows.isEmpty() ? null : windows.get(grouping);
    return stated == null ? otherwise : stated.getOrDefault(labels.get(), otherwise);
  }
}
