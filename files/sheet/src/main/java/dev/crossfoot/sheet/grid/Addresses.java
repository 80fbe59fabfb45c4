package dev.crossfoot.sheet.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names fields as spreadsheets do. */
public final class Addresses {
  /** More than any column. A power of two would give the keys of a sheet only a few hash codes. */
  private static final long ROW_STRIDE = 2_654_435_761L;

  private Addresses() {}

  /** A column's letters. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** A field's address, such as B7. */
  public static String of(int row, int column) {
    return letters(column) + (row + 1);
  }

  /** A block's address, such as B7:C9, or B7 if it is one field. */
  public static String of(Area area) {
    String first = of(area.top(), area.left());
    String last = of(area.bottom() - 1, area.right() - 1);
    return first.equals(last) ? first : first + ":" + last;
  }

  /** A sheet's name as guides, messages and options have it: with a space for a line break. */
  public static String inOneLine(String sheet) {
    return sheet.replaceAll("\\p{Cc}", " ");
  }

  /** What stands before an address on a sheet, as in a formula. */
  public static String prefixOf(String sheet) {
    return (sheet.matches("[\\p{L}\\p{N}_.]+") ? sheet : "'" + sheet.replace("'", "''") + "'")
        + "!";
  }

  /** One number for a field, which orders fields as they are read. */
  public static long key(int row, int column) {
    return row * ROW_STRIDE + column;
  }

  /** The row of the field with this key. */
  public static int row(long key) {
    return (int) (key / ROW_STRIDE);
  }

  /** The column of the field with this key. */
  public static int column(long key) {
    return (int) (key % ROW_STRIDE);
  }

  /** Blocks that cover exactly the fields with these keys, in the order of their first fields. */
  public static List<Area> cover(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    List<Area> areas = new ArrayList<>();
    Map<Long, Integer> lastWithColumns = new HashMap<>();
    for (int from = 0, to = 1; from < sorted.length; from = to++) {
      while (to < sorted.length && sorted[to] == sorted[to - 1] + 1) {
        to++;
      }
      int row = row(sorted[from]);
      int left = column(sorted[from]);
      int right = left + to - from;
      Integer above = lastWithColumns.get(key(left, right));
      if (above != null && areas.get(above).bottom() == row) {
        areas.set(above, new Area(areas.get(above).top(), row + 1, left, right));
      } else {
        lastWithColumns.put(key(left, right), areas.size());
        areas.add(new Area(row, row + 1, left, right));
      }
    }
    return areas;
  }
}
