package dev.crossfoot.sheet.reading;

import dev.crossfoot.Table;
import dev.crossfoot.bulk.BulkTable;
import dev.crossfoot.sheet.grid.Chunks;
import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.number.PlainNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** Reads a cube's values by whole columns, for one whose cells are taken just as they stand. */
final class BulkCells {
  private static final int MOST_DIGITS = 18;
  private static final int MOST_DECIMALS = 100;

  private final CubeLayout layout;
  private final Numbers numbers;
  private final int width;
  private final int[] cellOf;

  /** First each entry's {@link PlainNumber}, and then each cell's digits. */
  private final long[] digits;

  private final short[] scales;
  private final Map<Integer, BigDecimal> others = new HashMap<>();
  private int cells;

  /** Fills in each entry's cell. */
  BulkCells(CubeLayout layout, Numbers numbers, int[] cellOf) {
    this.layout = layout;
    this.numbers = numbers;
    this.cellOf = cellOf;
    width = layout.across.positions.length;
    digits = new long[cellOf.length];
    scales = new short[cellOf.length];
  }

  /**
   * The table; empty if some cell is refused.
   *
   * @param empty a table with the cube's columns and no cells
   * @param addTotal is given each total's value and entry, in order
   */
  Optional<Table> read(Table empty, ObjIntConsumer<BigDecimal> addTotal) {
    Chunks.ofRows(cellOf.length, this::readPlain);
    boolean anyTotals = layout.down.mayHaveTotals() || layout.across.mayHaveTotals();
    for (int entry = 0; entry < cellOf.length; entry++) {
      boolean isTotal =
          anyTotals && (layout.down.isTotal(entry / width) || layout.across.isTotal(entry % width));
      if (digits[entry] != PlainNumber.NONE && !isTotal) {
        addCell(entry, digits[entry]);
        continue;
      }
      BigDecimal value =
          numbers.read(
              layout.down.positions[entry / width], layout.across.positions[entry % width]);
      if (value == null) {
        cellOf[entry] = Entries.MISSING;
      } else if (isTotal) {
        addTotal.accept(value, entry);
      } else {
        addCell(entry, value);
      }
    }
    boolean full = cells == cellOf.length;
    return BulkTable.of(
        empty,
        columns(),
        full ? digits : Arrays.copyOf(digits, cells),
        full ? scales : Arrays.copyOf(scales, cells),
        others);
  }

  private void readPlain(int from, int to) {
    int[] rows = layout.down.positions;
    int[] columns = layout.across.positions;
    for (int entry = from, down = from / width, across = from % width; entry < to; entry++) {
      digits[entry] = numbers.readPlain(rows[down], columns[across]);
      if (++across == width) {
        across = 0;
        down++;
      }
    }
  }

  private void addCell(int entry, long plain) {
    scales[cells] = PlainNumber.scale(plain);
    digits[cells] = PlainNumber.digits(plain);
    cellOf[entry] = cells++;
  }

  private void addCell(int entry, BigDecimal value) {
    boolean fits =
        value.precision() <= MOST_DIGITS && value.scale() >= 0 && value.scale() <= MOST_DECIMALS;
    scales[cells] = fits ? (short) value.scale() : 0;
    digits[cells] = fits ? value.scaleByPowerOfTen(value.scale()).longValue() : 0;
    if (!fits) {
      others.put(cells, value);
    }
    cellOf[entry] = cells++;
  }

  private List<BulkTable.KeyColumn> columns() {
    IntUnaryOperator entryOf = IntUnaryOperator.identity();
    if (cells < cellOf.length) {
      int[] entries = new int[cells];
      for (int entry = 0; entry < cellOf.length; entry++) {
        if (cellOf[entry] >= 0) {
          entries[cellOf[entry]] = entry;
        }
      }
      entryOf = cell -> entries[cell];
    }
    List<BulkTable.KeyColumn> columns = new ArrayList<>();
    for (Axis axis : List.of(layout.down, layout.across)) {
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
}
