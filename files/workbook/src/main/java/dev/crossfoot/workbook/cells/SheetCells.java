package dev.crossfoot.workbook.cells;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one sheet that hold a value or a formula, in flat arrays, at some 25 bytes each. A
 * cell's <em>index</em> is its place in reading order. Only the sheet's reader changes it.
 */
public final class SheetCells {
  /** The rows of a sheet. */
  public static final int MOST_ROWS = 1 << 20;

  /** The columns of a sheet. */
  public static final int MOST_COLUMNS = 1 << 14;

  private static final Value.Type[] TYPES = Value.Type.values();

  /** Labels repeat, and so many different ones are kept once each. */
  private static final int MOST_POOLED = 1 << 16;

  /** The blocks of merged cells. */
  public final List<Area> merged = new ArrayList<>();

  /** The rows that are hidden, by hand or by a filter. */
  public final BitSet hiddenRows = new BitSet();

  private final List<Area> openArrays = new ArrayList<>();
  private final Map<String, String> pool = new HashMap<>();
  private byte[] outline = new byte[0];
  private boolean filtered;
  private int[] rowStart = new int[4];
  private short[] columns = new short[4];
  private byte[] types = new byte[4];
  private long[] digits = new long[4];
  private short[] scales = new short[4];
  private int[] styles = new int[4];
  private @Nullable String[] texts = new String[4];
  private @Nullable CellFormula[] formulas = new CellFormula[0];
  private int rows;
  private int size;

  /**
   * Adds the next cell in reading order. One that lies in an earlier cell's array formula gets that
   * formula.
   */
  public void add(int row, int column, Value value, int style, @Nullable CellFormula own) {
    CellFormula formula = own != null ? own : arrayOver(row, column);
    if (value.type() == Value.Type.NONE && formula == null) {
      return;
    }
    if (row >= MOST_ROWS
        || column >= MOST_COLUMNS
        || row < rows - 1
        || column < 0
        || (row == rows - 1 && column <= columns[size - 1])) {
      throw new IllegalArgumentException("a cell is out of order, or outside the sheet");
    }
    makeRoom(row);
    columns[size] = (short) column;
    types[size] = (byte) Arrays.binarySearch(TYPES, value.type());
    BigDecimal number =
        value.number().precision() > Value.DIGITS
            ? value.number().round(new MathContext(Value.DIGITS))
            : value.number();
    digits[size] = number.scaleByPowerOfTen(number.scale()).longValue();
    scales[size] = (short) number.scale();
    styles[size] = style;
    if (pool.size() == MOST_POOLED) {
      pool.clear();
    }
    texts[size] = value.text().isEmpty() ? "" : pool.computeIfAbsent(value.text(), same -> same);
    if (formula != null) {
      formulas = formulas.length > size ? formulas : Arrays.copyOf(formulas, columns.length);
      formulas[size] = formula;
    }
    if (own != null
        && own.array() != null
        && !own.array().equals(new Area(row, row + 1, column, column + 1))) {
      openArrays.add(own.array());
    }
    rowStart[rows] = ++size;
  }

  private @Nullable CellFormula arrayOver(int row, int column) {
    if (openArrays.isEmpty()) {
      return null;
    }
    openArrays.removeIf(array -> array.bottom() <= row);
    for (Area array : openArrays) {
      int first = array.holds(row, column) ? find(array.top(), array.left()) : -1;
      if (first >= 0) {
        return formula(first);
      }
    }
    return null;
  }

  private void makeRoom(int row) {
    if (row + 2 > rowStart.length) {
      rowStart = Arrays.copyOf(rowStart, row + 2 + row / 2);
    }
    for (; rows <= row; rows++) {
      rowStart[rows + 1] = size;
    }
    if (size == columns.length) {
      int room = size + size / 2;
      columns = Arrays.copyOf(columns, room);
      types = Arrays.copyOf(types, room);
      digits = Arrays.copyOf(digits, room);
      scales = Arrays.copyOf(scales, room);
      styles = Arrays.copyOf(styles, room);
      texts = Arrays.copyOf(texts, room);
    }
  }

  /** Sets how deep a row lies in the outline. */
  public void setOutlineLevel(int row, int level) {
    if (level > 0 && row < MOST_ROWS) {
      outline = row < outline.length ? outline : Arrays.copyOf(outline, 2 * row + 1);
      outline[row] = (byte) level;
    }
  }

  /** Notes that a filter is at work. */
  public void setFiltered() {
    filtered = true;
  }

  /** Whether a filter is at work, so that every SUBTOTAL leaves the hidden rows out. */
  public boolean isFiltered() {
    return filtered;
  }

  /** How deep a row lies in the outline, from 0. */
  public int outlineLevel(int row) {
    return row < outline.length ? outline[row] : 0;
  }

  /** The number of cells. */
  public int size() {
    return size;
  }

  /** One past the last row that has a cell. */
  public int rows() {
    return rows;
  }

  /** The index of the first cell in this row or below it. */
  public int start(int row) {
    return row < rows ? rowStart[row] : size;
  }

  /** The index of the cell in a place, or a negative number if the place is empty. */
  public int find(int row, int column) {
    if (row < 0 || row >= rows || column < 0 || column >= MOST_COLUMNS) {
      return -1;
    }
    int ifFull = rowStart[row] + column;
    return ifFull < rowStart[row + 1] && columns[ifFull] == column
        ? ifFull
        : Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], (short) column);
  }

  /** Gives the indexes of the cells in an area, in reading order. */
  public void forEachIn(Area area, IntConsumer action) {
    anyIn(
        area,
        index -> {
          action.accept(index);
          return false;
        });
  }

  /** Tests the indexes of the cells in an area, in reading order, until one passes. */
  public boolean anyIn(Area area, IntPredicate test) {
    short left = (short) Math.min(area.left(), MOST_COLUMNS);
    for (int row = area.top(); row < Math.min(rows, area.bottom()); row++) {
      int found = Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], left);
      for (int index = found < 0 ? ~found : found;
          index < rowStart[row + 1] && columns[index] < area.right();
          index++) {
        if (test.test(index)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A cell's row. */
  public int row(int index) {
    int low = 0;
    for (int high = rows; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (rowStart[middle] <= index) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A cell's column. */
  public int column(int index) {
    return columns[index];
  }

  /** What the file stores in a cell. */
  public Value value(int index) {
    return new Value(
        TYPES[types[index]],
        BigDecimal.valueOf(digits[index], scales[index]),
        requireNonNull(texts[index]));
  }

  /** A cell's style, for {@link Book#format}. */
  public int style(int index) {
    return styles[index];
  }

  /** A cell's formula, if it has one. */
  public @Nullable CellFormula formula(int index) {
    return index < formulas.length ? formulas[index] : null;
  }

  /** Whether any cell has a formula. */
  public boolean hasFormulas() {
    return formulas.length > 0;
  }
}
