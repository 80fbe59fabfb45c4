package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.LabelSums;
import dev.crossfoot.sheet.write.TidyRows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that turn a file into its rounded twin: new values, totals recomputed, and totals
 * added.
 */
public final class CubeEdits implements Edits {
  private final Entries entries;
  private final Axis down;
  private final Axis across;
  private final RoundedTable rounded;
  private final @Nullable Conversion conversion;
  private final boolean plain;
  private final boolean marksFar;
  private final LabelSums<BigDecimal> sums;

  /** Empty if the rows of values follow each other without a gap. */
  private final int[] placeOfRow;

  private final List<List<String>> newDown = new ArrayList<>();
  private final List<List<String>> newAcross = new ArrayList<>();

  /** Writes numbers plainly or as the file does, and marks the cells that went far if asked to. */
  public CubeEdits(
      Entries entries,
      RoundedTable rounded,
      @Nullable Conversion conversion,
      boolean addTotals,
      boolean plain,
      boolean marksFar) {
    this.conversion = conversion;
    this.entries = entries;
    this.rounded = rounded;
    this.plain = plain;
    this.marksFar = marksFar;
    down = entries.axes.down;
    across = entries.axes.across;
    sums = LabelSums.of(entries, rounded);
    boolean unbroken = lastRow() - down.positions[0] == down.positions.length - 1;
    placeOfRow = new int[unbroken ? 0 : lastRow() + 1];
    Arrays.fill(placeOfRow, -1);
    for (int place = 0; !unbroken && place < down.positions.length; place++) {
      placeOfRow[down.positions[place]] = place;
    }
    if (addTotals) {
      Set<List<String>> keys = entries.keys.sumsOf(rounded).keySet();
      int split = down.levels.size();
      newDown.addAll(lacking(down, keys.stream().map(key -> key.subList(0, split))));
      newAcross.addAll(lacking(across, keys.stream().map(key -> key.subList(split, key.size()))));
    }
  }

  /** A row's place down the side, or -1. */
  private int placeOf(int row) {
    return row < down.positions[0] || row > lastRow()
        ? -1
        : placeOfRow.length == 0 ? row - down.positions[0] : placeOfRow[row];
  }

  /** The keys of totals that an axis does not have yet, the grandest last. */
  private List<List<String>> lacking(Axis axis, Stream<List<String>> keys) {
    int firstColumn = axis.isDown ? 0 : down.levels.size();
    Set<List<String>> present =
        IntStream.range(0, axis.positions.length)
            .mapToObj(axis::key)
            .filter(key -> entries.keys.isTotal(key, firstColumn))
            .collect(Collectors.toSet());
    List<List<String>> lacking =
        keys.filter(key -> entries.keys.isTotal(key, firstColumn) && !present.contains(key))
            .filter(key -> !axis.hasSections || key.stream().allMatch(Axis.OVER_ALL::equals))
            .distinct()
            .sorted(Comparator.comparingInt(key -> Collections.frequency(key, Axis.OVER_ALL)))
            .toList();
    if (!lacking.isEmpty()
        && !axis.hasSections
        && axis.levels.stream().anyMatch(level -> level.source() < 0)) {
      throw entries.axes.fields.refuse(
          "there is no column in which ",
          Option.TOTALS,
          " could label its sums; add ",
          Option.TIDY);
    }
    return lacking;
  }

  @Override
  public @Nullable Field replacement(int row, int column) {
    int place =
        column < across.positions[0] || placeOf(row) < 0
            ? -1
            : Arrays.binarySearch(across.positions, column);
    if (place < 0) {
      return null;
    }
    int entry = placeOf(row) * across.positions.length + place;
    int cell = entries.cellOf[entry];
    if (cell == Entries.MISSING || cell == Entries.LEFT_ALONE) {
      return null;
    }
    if (cell == Entries.TOTAL) {
      return field(
          sums.under(entries.labels(entry)).orElse(BigDecimal.ZERO), Field.Role.TOTAL, row, column);
    }
    return field(
        rounded.value(cell),
        marksFar && rounded.wentFar(cell) ? Field.Role.FAR : Field.Role.PLAIN,
        row,
        column);
  }

  private Field field(BigDecimal value, Field.Role role, int likeRow, int likeColumn) {
    return entries.numbers.field(value, role, likeRow, likeColumn, plain);
  }

  private Field total(List<String> downKey, List<String> acrossKey) {
    return sums.under(Stream.concat(downKey.stream(), acrossKey.stream()).toList())
        .map(sum -> field(sum, Field.Role.TOTAL, down.positions[0], across.positions[0]))
        .orElse(Field.EMPTY);
  }

  @Override
  public @Nullable Conversion conversion() {
    return conversion;
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  @Override
  public boolean isInTable(int row) {
    return row >= entries.axes.firstRow() && row <= lastRow();
  }

  @Override
  public int lastColumn() {
    return across.positions[across.positions.length - 1];
  }

  @Override
  public List<Field> newFields(int row) {
    if (newAcross.isEmpty() || !isInTable(row)) {
      return List.of();
    }
    if (placeOf(row) >= 0) {
      return newAcross.stream().map(key -> total(down.key(placeOf(row)), key)).toList();
    }
    OptionalInt level =
        IntStream.range(0, across.levels.size())
            .filter(l -> across.levels.get(l).source() == row)
            .findFirst();
    return newAcross.stream()
        .map(key -> level.isPresent() ? TidyRows.label(key.get(level.getAsInt())) : Field.EMPTY)
        .toList();
  }

  @Override
  public int lastRow() {
    return down.positions[down.positions.length - 1];
  }

  @Override
  public List<List<Field>> newRows() {
    List<List<Field>> rows = new ArrayList<>();
    for (List<String> key : newDown) {
      List<Field> row =
          new ArrayList<>(
              Collections.nCopies(
                  Math.max(lastColumn() + 1, entries.axes.fields.grid().width(lastRow())),
                  Field.EMPTY));
      for (int level = 0; level < key.size(); level++) {
        int column = down.levels.get(level).source();
        if (column >= 0 && column < row.size()) {
          row.set(column, TidyRows.label(key.get(level)));
        }
      }
      for (int place = 0; place < across.positions.length; place++) {
        row.set(across.positions[place], total(key, across.key(place)));
      }
      row.addAll(lastColumn() + 1, newAcross.stream().map(other -> total(key, other)).toList());
      rows.add(row);
    }
    return rows;
  }
}
