package dev.crossfoot.convert;

import dev.crossfoot.model.AppendList;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Partition;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table split into tables of their own, by the labels in some columns. Safe for several threads.
 */
public final class Groups {
  private final TableData table;
  private final RuleSet rules;
  private final ColumnGrouping grouping;
  private final int[][] members;

  /** The levels that are left within a group, by dimension. */
  private final List<List<String>> inner = new ArrayList<>();

  private final Set<String> innerColumns = new HashSet<>();
  private final RuleSet shared;
  private final Map<Integer, List<RuleSet.Pin>> pins;
  private final Map<Integer, List<RuleSet.Pin>> fitted;
  private final Map<Integer, List<RuleSet.Pin>> stated;

  /** Splits a table by the columns that its rules name. */
  public Groups(TableData table, RuleSet rules) {
    rules.requireFit(table);
    if (!rules.subsets.isEmpty()
        || !rules.equations.isEmpty()
        || rules.nearestCells.length + rules.totalCells.length > 0) {
      throw new InputException(
          "subsets and equations may run across groups, so they cannot be given with each(); round"
              + " each group's table with its own");
    }
    this.table = table;
    this.rules = rules;
    grouping = ColumnGrouping.by(table, rules.each);
    Grouper grouper = Grouper.ofAll(table);
    Partition partition = grouper.by(grouping);
    members = partition.members();
    for (int d = 0; d < table.dimensions().size(); d++) {
      List<String> levels = table.dimensions().get(d);
      if (grouping.depths().get(d) < levels.size()) {
        inner.add(levels.subList(grouping.depths().get(d), levels.size()));
      }
    }
    inner.forEach(innerColumns::addAll);
    rules.keptSums.toList().forEach(columns -> ColumnGrouping.by(table, columns));
    shared =
        rules.with(
            draft -> {
              draft.each = List.of();
              draft.keptSums =
                  AppendList.of(
                      inner.isEmpty()
                          ? List.of(List.of())
                          : rules.keptSums.toList().stream()
                              .map(
                                  columns ->
                                      columns.stream().filter(innerColumns::contains).toList())
                              .toList());
            });
    pins = byGroup(rules.pins.toList(), partition, grouper, "pin");
    fitted = byGroup(rules.fitted.toList(), partition, grouper, "total");
    stated =
        byGroup(
            rules.statedSums.toList().stream()
                .filter(sum -> ColumnGrouping.by(table, sum.labels().keySet()).refines(grouping))
                .map(sum -> new RuleSet.Pin(sum.labels(), sum.value()))
                .toList(),
            partition,
            grouper,
            "stated sum");
  }

  /** Values of sums by the group that each lies in, with only their labels within it. */
  private Map<Integer, List<RuleSet.Pin>> byGroup(
      List<RuleSet.Pin> all, Partition partition, Grouper grouper, String noun) {
    Map<Integer, List<RuleSet.Pin>> byGroup = new HashMap<>();
    all.stream()
        .collect(
            Collectors.groupingBy(
                pin -> pin.labels().keySet(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (columns, own) -> {
              ColumnGrouping by = ColumnGrouping.by(table, columns);
              if (!by.refines(grouping)) {
                throw new InputException(
                    "%s runs across groups, which are rounded apart; give a %s for each %s, or remove it"
                        .formatted(
                            ColumnGrouping.nameOf(new TreeMap<>(own.get(0).labels())),
                            noun,
                            String.join(" and ", rules.each)));
              }
              GroupingSums sums = new GroupingSums(table, by, grouper);
              Map<Map<String, String>, Integer> sumOf = sums.byLabels(columns);
              for (RuleSet.Pin pin : own) {
                Integer sum = sumOf.get(pin.labels());
                Map<String, String> labels = new HashMap<>(pin.labels());
                labels.keySet().retainAll(innerColumns);
                if (sum != null) {
                  byGroup
                      .computeIfAbsent(
                          partition.groupOf[sums.firstCell(sum)], any -> new ArrayList<>())
                      .add(new RuleSet.Pin(labels, pin.value(), pin.isGiven()));
                } else if (pin.value().signum() != 0) {
                  throw new InputException(
                      "the table has no cell under "
                          + ColumnGrouping.nameOf(new TreeMap<>(pin.labels()))
                          + "; correct or remove its "
                          + noun);
                }
              }
            });
    return byGroup;
  }

  public int count() {
    return members.length;
  }

  /**
   * A group's cells in the whole table, in the order of its own. The caller must not change them.
   */
  public int[] cells(int group) {
    return members[group];
  }

  /** A group as a table. */
  public TableData table(int group) {
    return table.select(members[group], inner);
  }

  /** The rules for a group's table. */
  public RuleSet rules(int group) {
    UnaryOperator<List<BigDecimal>> own =
        byCell ->
            byCell.isEmpty() ? byCell : IntStream.of(members[group]).mapToObj(byCell::get).toList();
    return shared.with(
        draft -> {
          draft.weights = own.apply(rules.weights);
          draft.cellDivisors = own.apply(rules.cellDivisors);
          draft.scaleTo = rules.scaleTo.select(members[group]);
          draft.bounds = rules.bounds.select(members[group]);
          draft.pins = AppendList.of(pins.getOrDefault(group, List.of()));
          draft.fitted = AppendList.of(fitted.getOrDefault(group, List.of()));
          draft.statedSums =
              AppendList.of(
                  stated.getOrDefault(group, List.of()).stream()
                      .map(sum -> new RuleSet.StatedSum(sum.labels(), sum.value()))
                      .toList());
        });
  }

  /** What messages call a group. */
  public String name(int group) {
    return ColumnGrouping.nameOf(grouping.labels(table, members[group][0]));
  }

  /** Does work on a group, and names the group in any refusal. */
  public <T> T within(int group, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException refused) {
      throw (InputException)
          new InputException("in the group " + name(group) + ", " + refused.getMessage())
              .initCause(refused);
    }
  }

  /** A group's sum as one of the whole table. */
  public SumBounds inTable(int group, SumBounds sum) {
    Map<String, String> outer = grouping.labels(table, members[group][0]);
    Map<String, String> labels = new LinkedHashMap<>();
    for (String column : table.columns()) {
      String label = (innerColumns.contains(column) ? sum.labels() : outer).get(column);
      if (label != null) {
        labels.put(column, label);
      }
    }
    // A name may go on after its labels, as with a cell's bounds.
    String inner = ColumnGrouping.nameOf(sum.labels());
    return new SumBounds(
        ColumnGrouping.nameOf(labels)
            + (sum.name().startsWith(inner) ? sum.name().substring(inner.length()) : ""),
        Collections.unmodifiableMap(labels),
        sum.exact(),
        sum.lowest(),
        sum.highest(),
        sum.base(),
        sum.pinned(),
        false);
  }

  /** The same with its rounded value. */
  public Violation inTable(int group, Violation moved) {
    return new Violation(inTable(group, moved.sum()), moved.value());
  }
}
