package dev.crossfoot.sheet.plan;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Table;
import dev.crossfoot.bulk.BulkTable;
import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A cube's cells as a table, with their divisors and weights. */
final class CubeTable {
  final Cube cube;
  final Table table;
  final List<BigDecimal> weights = new ArrayList<>();
  final List<BigDecimal> divisors = new ArrayList<>();

  /** Whether some printed totals are rounded as cells, by {@link TotalsAsGroups}. */
  final boolean hasTotalsAsCells;

  private final Entries entries;

  /**
   * Builds the table, or refuses the first faulty field. The values that are given are converted
   * already.
   */
  CubeTable(Cube cube, Settings settings, Map<Integer, BigDecimal> given) {
    this.cube = cube;
    entries = cube.entries();
    Factors factors = new Factors(entries, settings);
    boolean asTheyStand =
        factors.areAbsent()
            && given.isEmpty()
            && entries.keys.nests.isEmpty()
            && entries.faults.isEmpty();
    // Only a reading in order can tell which fault is the first.
    table =
        (asTheyStand
                ? BulkTable.of(
                    start().build(), columns(), entries.digits, entries.scales, entries.longValues)
                : Optional.<Table>empty())
            .orElseGet(() -> oneByOne(settings, factors, given));
    hasTotalsAsCells = given.keySet().stream().anyMatch(entry -> entries.cellOf[entry] >= 0);
  }

  private Table.Builder start() {
    Table.Builder builder = Table.builder(entries.keys.tableColumns);
    try {
      cube.nests().forEach(levels -> builder.nest(levels.toArray(String[]::new)));
    } catch (InvalidInputException e) {
      throw entries.axes.fields.refuse(Option.NEST, ": " + e.getMessage()).causedBy(e);
    }
    return builder;
  }

  private List<BulkTable.KeyColumn> columns() {
    int width = entries.axes.across.positions.length;
    IntUnaryOperator entryOf = IntUnaryOperator.identity();
    if (entries.digits.length < entries.cellOf.length) {
      int[] all =
          IntStream.range(0, entries.cellOf.length)
              .filter(entry -> entries.cellOf[entry] >= 0)
              .toArray();
      entryOf = cell -> all[cell];
    }
    List<BulkTable.KeyColumn> columns = new ArrayList<>();
    for (Axis axis : List.of(entries.axes.down, entries.axes.across)) {
      IntUnaryOperator positionOf =
          width == 1 && axis.isDown
              ? entryOf
              : entryOf.andThen(axis.isDown ? entry -> entry / width : entry -> entry % width);
      for (Axis.Level level : axis.levels) {
        Labels labels = level.labels();
        columns.add(
            new BulkTable.KeyColumn(
                labels.distinct(), cell -> labels.code(positionOf.applyAsInt(cell))));
      }
    }
    return columns;
  }

  private Table oneByOne(Settings settings, Factors factors, Map<Integer, BigDecimal> given) {
    Table.Builder builder = start();
    ParentCheck parents = new ParentCheck(entries.axes, settings.nests);
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      if (!entries.faults.isEmpty() && entries.faults.containsKey(entry)) {
        throw entries.faults.get(entry);
      }
      if (entries.cellOf[entry] < 0) {
        continue;
      }
      BigDecimal own = given.isEmpty() ? null : given.get(entry);
      BigDecimal value = own == null ? factors.converted(entry) : own;
      if (factors.hasDivisors()) {
        divisors.add(own == null ? factors.divisor(entry).orElseThrow() : BigDecimal.ONE);
      }
      if (factors.hasWeights()) {
        weights.add(own == null ? factors.weight(entry).orElseThrow() : BigDecimal.ONE);
      }
      List<String> labels = entries.labels(entry);
      int faultyColumn = parents.see(labels);
      try {
        builder.add(value, entries.keys.expand(labels).toArray(String[]::new));
      } catch (InvalidInputException e) {
        throw entries
            .axes
            .fields
            .refuseField(
                entries.row(entry),
                faultyColumn >= 0 ? faultyColumn : entries.column(entry),
                String.valueOf(e.getMessage()))
            .causedBy(e);
      }
    }
    return builder.build();
  }
}
