package dev.crossfoot.sheet.source;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The value fields of a layout, sorted into cells, totals and missing values. An entry is a place
 * down the side times the number of places across, plus a place across.
 */
final class Entries {
  static final int MISSING = -1;
  static final int TOTAL = -2;

  final CubeLayout layout;
  final Numbers numbers;
  final Table table;
  final List<BigDecimal> weights = new ArrayList<>();

  /** The entries that are totals, save those marked as missing. */
  final List<Integer> totals = new ArrayList<>();

  /** Each entry's cell in the table, or {@link #MISSING} or {@link #TOTAL}. */
  final int[] cellOf;

  int missing;

  private final int width;
  private final int rateColumn;
  private final int weightColumn;

  Entries(CubeLayout layout, Settings options, char fallbackMark) {
    this.layout = layout;
    width = layout.across.positions.length;
    rateColumn = options.rateColumn() == null ? -1 : layout.columnNamed(options.rateColumn());
    weightColumn = options.weightColumn() == null ? -1 : layout.columnNamed(options.weightColumn());
    int[] columns =
        IntStream.concat(
                IntStream.of(layout.across.positions), IntStream.of(rateColumn, weightColumn))
            .filter(c -> c >= 0)
            .toArray();
    numbers = new Numbers(layout, columns, options.decimal(), fallbackMark);
    Table.Builder builder = start(options);
    cellOf = new int[Math.multiplyExact(layout.down.positions.length, width)];
    String[] labels = new String[layout.dimensions.size()];
    for (int entry = 0, cells = 0; entry < cellOf.length; entry++) {
      cellOf[entry] = add(entry, labels, builder, cells);
      cells += cellOf[entry] >= 0 ? 1 : 0;
    }
    table = builder.build();
  }

  private Table.Builder start(Settings options) {
    try {
      Table.Builder builder = Table.builder(layout.dimensions);
      options.nests().forEach(levels -> builder.nest(levels.toArray(String[]::new)));
      return builder;
    } catch (InvalidInputException e) {
      throw layout.fields.refuse((options.nests().isEmpty() ? "" : "--nest: ") + e.getMessage());
    }
  }

  private int add(int entry, String[] labels, Table.Builder builder, int cell) {
    BigDecimal value = value(entry);
    if (value == null) {
      missing++;
      return MISSING;
    }
    if (layout.down.isTotal(entry / width) || layout.across.isTotal(entry % width)) {
      if (value.signum() != 0 && Math.abs((long) value.scale()) > 1_000) {
        throw refuse(entry, "this total has an exponent beyond the limit; correct it");
      }
      totals.add(entry);
      return TOTAL;
    }
    if (rateColumn >= 0) {
      value = value.multiply(factor(entry, rateColumn, 1, "a rate above zero"));
    }
    if (weightColumn >= 0) {
      weights.add(factor(entry, weightColumn, 0, "a weight of zero or more"));
    }
    fill(entry, labels);
    try {
      builder.add(value, labels);
    } catch (InvalidInputException e) {
      throw refuseCell(entry, String.valueOf(e.getMessage()));
    }
    return cell;
  }

  /** Names the label's column where the message opens with its name, and else the value's. */
  private InvalidInputException refuseCell(int entry, String message) {
    int column =
        layout.down.levels.stream()
            .filter(level -> level.source() >= 0 && message.startsWith(level.name() + " '"))
            .mapToInt(Axis.Level::source)
            .findFirst()
            .orElse(column(entry));
    return layout.fields.refuseField(row(entry), column, message);
  }

  private BigDecimal factor(int entry, int column, int leastSign, String what) {
    BigDecimal factor = numbers.read(row(entry), column);
    if (factor == null || factor.signum() < leastSign || Math.abs((long) factor.scale()) > 1_000) {
      throw layout.fields.refuseField(
          row(entry), column, "found " + layout.quote(row(entry), column) + "; give " + what);
    }
    return factor;
  }

  private void fill(int entry, String[] labels) {
    int down = layout.down.levels.size();
    for (int level = 0; level < labels.length; level++) {
      labels[level] =
          level < down
              ? layout.down.levels.get(level).labels()[entry / width]
              : layout.across.levels.get(level - down).labels()[entry % width];
    }
  }

  List<String> labels(int entry) {
    String[] labels = new String[layout.dimensions.size()];
    fill(entry, labels);
    return List.of(labels);
  }

  int row(int entry) {
    return layout.down.positions[entry / width];
  }

  int column(int entry) {
    return layout.across.positions[entry % width];
  }

  /** The number as it stands in the file, or null if it is missing. */
  @Nullable BigDecimal value(int entry) {
    return numbers.read(row(entry), column(entry));
  }

  /** The label that was taken for a total's though it only suggests one, if this entry has one. */
  Optional<String> doubtfulLabel(int entry) {
    return Optional.ofNullable(layout.down.doubtful.get(entry / width))
        .or(() -> Optional.ofNullable(layout.across.doubtful.get(entry % width)));
  }

  InvalidInputException refuse(int entry, String message) {
    return layout.fields.refuseField(row(entry), column(entry), message);
  }
}
