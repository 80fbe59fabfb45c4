package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.grid.Chunks;
import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.PlainNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value fields of a cube, sorted into cells, totals and those that take no part. An entry is a
 * place down the side times the number of places across, plus a place across.
 */
public final class Entries {
  /** An entry that is empty or withheld. */
  public static final int MISSING = -1;

  public static final int TOTAL = -2;

  /** An entry whose number is no amount. */
  public static final int LEFT_ALONE = -3;

  private static final int MOST_DIGITS = 18;
  private static final int MOST_DECIMALS = 100;

  public final Axes axes;
  public final Numbers numbers;
  public final Keys keys;

  /** The entries that are totals, save those marked as missing. */
  public final List<Integer> totals = new ArrayList<>();

  /** Each entry's cell in the table, or one of the three constants. */
  public final int[] cellOf;

  /** Each cell's digits and decimals, and the cells whose values do not fit those. */
  public final long[] digits;

  public final short[] scales;
  public final Map<Integer, BigDecimal> longValues = new HashMap<>();

  /** The first entry that should hold a number and does not, if there is one, with its refusal. */
  public final Map<Integer, SheetException> faults = new HashMap<>();

  private final int width;

  /** Says which entries are no amounts. */
  public interface Filter {
    /** Leaves none alone. */
    Filter NONE = (entries, entry) -> false;

    /** Whether this entry's number is no amount. Only its place and labels may be asked for. */
    boolean leavesAlone(Entries entries, int entry);
  }

  /**
   * Reads the values.
   *
   * @param axes where they are
   * @param numbers how they are written
   * @param hierarchies by column, with only the codes that the table needs
   * @param filter the entries to leave alone
   */
  public Entries(Axes axes, Numbers numbers, Map<String, Hierarchy> hierarchies, Filter filter) {
    this.axes = axes;
    this.numbers = numbers;
    width = axes.across.positions.length;
    keys = new Keys(axes.dimensions, hierarchies);
    cellOf = new int[Math.multiplyExact(axes.down.positions.length, width)];
    long[] plain = new long[cellOf.length];
    short[] decimals = new short[cellOf.length];
    Chunks.ofRows(plain.length, (from, to) -> readPlain(from, to, plain));
    boolean anyTotals =
        axes.down.mayHaveTotals() || axes.across.mayHaveTotals() || !keys.nests.isEmpty();
    int cells = 0;
    for (int entry = 0; entry < cellOf.length; entry++) {
      BigDecimal value = plain[entry] == PlainNumber.NONE ? readAny(entry, filter) : null;
      if (plain[entry] == PlainNumber.NONE && value == null) {
        cellOf[entry] = MISSING;
      } else if (filter != Filter.NONE && filter.leavesAlone(this, entry)) {
        cellOf[entry] = LEFT_ALONE;
      } else if (anyTotals && isTotal(entry)) {
        cellOf[entry] = TOTAL;
        totals.add(entry);
      } else {
        store(cells, plain[entry], value, plain, decimals);
        cellOf[entry] = cells++;
      }
    }
    digits = cells == plain.length ? plain : Arrays.copyOf(plain, cells);
    scales = cells == plain.length ? decimals : Arrays.copyOf(decimals, cells);
  }

  private void readPlain(int from, int to, long[] plain) {
    int[] rows = axes.down.positions;
    int[] columns = axes.across.positions;
    for (int entry = from, down = from / width, across = from % width; entry < to; entry++) {
      plain[entry] = numbers.readPlain(rows[down], columns[across]);
      if (++across == width) {
        across = 0;
        down++;
      }
    }
  }

  private @Nullable BigDecimal readAny(int entry, Filter filter) {
    if (faults.isEmpty() && !filter.leavesAlone(this, entry)) {
      numbers
          .fault(row(entry), column(entry), axes.nameOf(column(entry)), true)
          .ifPresent(fault -> faults.put(entry, fault));
    }
    return value(entry);
  }

  /** A cell's digits take the place of a plain number that has been read already. */
  private void store(
      int cell, long plain, @Nullable BigDecimal value, long[] allDigits, short[] decimals) {
    if (value == null) {
      decimals[cell] = PlainNumber.scale(plain);
      allDigits[cell] = PlainNumber.digits(plain);
    } else if (value.precision() <= MOST_DIGITS
        && value.scale() >= 0
        && value.scale() <= MOST_DECIMALS) {
      decimals[cell] = (short) value.scale();
      allDigits[cell] = value.scaleByPowerOfTen(value.scale()).longValue();
    } else {
      allDigits[cell] = 0;
      longValues.put(cell, value);
    }
  }

  private boolean isTotal(int entry) {
    return keys.nests.isEmpty()
        ? axes.down.isTotal(entry / width) || axes.across.isTotal(entry % width)
        : keys.isTotal(labels(entry), 0);
  }

  /** Whether an entry is a cell that is not zero. */
  public boolean counts(int entry) {
    return approximately(entry) != 0;
  }

  /** A cell's value as a double; 0 for any other entry. */
  double approximately(int entry) {
    int cell = cellOf[entry];
    if (cell < 0) {
      return 0;
    }
    return digits[cell] == 0
        ? longValues.getOrDefault(cell, BigDecimal.ZERO).doubleValue()
        : digits[cell] / Math.pow(10, scales[cell]);
  }

  /** An entry's labels in the file's own columns. */
  public List<String> labels(int entry) {
    String[] labels = new String[axes.dimensions.size()];
    Arrays.setAll(labels, level -> label(entry, level));
    return List.of(labels);
  }

  /** An entry's label at one level. */
  public String label(int entry, int level) {
    int down = axes.down.levels.size();
    return level < down
        ? axes.down.levels.get(level).labels().get(entry / width)
        : axes.across.levels.get(level - down).labels().get(entry % width);
  }

  /** An entry's row in the grid. */
  public int row(int entry) {
    return axes.down.positions[entry / width];
  }

  /** An entry's column in the grid. */
  public int column(int entry) {
    return axes.across.positions[entry % width];
  }

  /** The entry in a field, or -1 if the field is outside the cube's values. */
  public int at(int row, int column) {
    int down = Arrays.binarySearch(axes.down.positions, row);
    int across = Arrays.binarySearch(axes.across.positions, column);
    return down < 0 || across < 0 ? -1 : down * width + across;
  }

  /** How many entries are of one kind. */
  public int count(int kind) {
    int count = 0;
    for (int cell : cellOf) {
      count += cell == kind ? 1 : 0;
    }
    return count;
  }

  /** The number as it stands in the file, or null if it is missing. */
  public @Nullable BigDecimal value(int entry) {
    return numbers.read(row(entry), column(entry));
  }

  /** The words that made an entry a total. */
  List<String> totalLabels(int entry) {
    return Stream.of(
            axes.down.totalLabels.get(entry / width), axes.across.totalLabels.get(entry % width))
        .filter(Objects::nonNull)
        .toList();
  }

  /** A refusal that names an entry's field. */
  public SheetException refuse(int entry, Object... message) {
    return axes.fields.refuseField(row(entry), column(entry), message);
  }
}
