package dev.crossfoot.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Sorts cells by labels, then value, then weight, so that the order of rows decides nothing. */
public final class CellOrder {
  private CellOrder() {}

  /** Sorts in place, and says whether any two of the cells share their labels. */
  public static boolean sort(int[] cells, TableData table, IntToDoubleFunction weightOf) {
    if (sortByIndex(cells, table)) {
      return false;
    }
    long[] keys = keys(cells, table);
    radixSort(cells, keys);
    Comparator<Integer> byValue =
        Comparator.<Integer, BigDecimal>comparing(table::value)
            .thenComparingDouble(weightOf::applyAsDouble);
    boolean shared = false;
    for (int from = 0, to = 1; from < cells.length; from = to++) {
      while (to < cells.length && keys[to] == keys[from]) {
        to++;
      }
      if (to - from > 1) {
        shared = true;
        int[] run =
            Arrays.stream(cells, from, to).boxed().sorted(byValue).mapToInt(i -> i).toArray();
        System.arraycopy(run, 0, cells, from, run.length);
      }
    }
    return shared;
  }

  /**
   * The quick way for a table that is fairly full. Changes nothing, and says false, if it is not or
   * if cells share labels.
   */
  private static boolean sortByIndex(int[] cells, TableData table) {
    Optional<LabelKeys> labels =
        LabelKeys.of(
            table, table.dimensions().stream().flatMap(List::stream).toList(), cells.length);
    if (labels.isEmpty()) {
      return false;
    }
    int[] keys = labels.get().of(cells, true);
    int[] cellAfter = new int[labels.get().range];
    for (int i = 0; i < keys.length; i++) {
      if (cellAfter[keys[i]] > 0) {
        return false;
      }
      cellAfter[keys[i]] = cells[i] + 1;
    }
    for (int key = 0, next = 0; next < cells.length; key++) {
      cells[next] = cellAfter[key] - 1;
      next += cellAfter[key] > 0 ? 1 : 0;
    }
    return true;
  }

  /** A number for each cell that orders as its labels do. */
  private static long[] keys(int[] cells, TableData table) {
    long[] keys = new long[cells.length];
    long range = 1;
    for (List<String> levels : table.dimensions()) {
      for (String column : levels) {
        int labels = Math.max(1, table.labelsOf(column).size());
        if (range > Long.MAX_VALUE / labels) {
          long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
          Arrays.setAll(keys, i -> Arrays.binarySearch(distinct, keys[i]));
          range = Math.max(1, distinct.length);
        }
        append(keys, table.column(column).ranks(cells), labels);
        range *= labels;
      }
    }
    return keys;
  }

  private static void append(long[] keys, int[] ranks, int labels) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keys[i] * labels + ranks[i];
    }
  }

  private static void radixSort(int[] cells, long[] keys) {
    long used = 0;
    for (long key : keys) {
      used |= key;
    }
    int[] movedCells = new int[cells.length];
    long[] movedKeys = new long[cells.length];
    for (int shift = 0; shift < 64 && used >>> shift != 0; shift += 11) {
      scatter(cells, keys, shift, movedCells, movedKeys);
      System.arraycopy(movedCells, 0, cells, 0, cells.length);
      System.arraycopy(movedKeys, 0, keys, 0, keys.length);
    }
  }

  private static void scatter(int[] cells, long[] keys, int shift, int[] toCells, long[] toKeys) {
    int[] next = new int[2049];
    for (long key : keys) {
      next[(int) ((key >>> shift) & 2047) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int place = next[(int) ((keys[i] >>> shift) & 2047)]++;
      toCells[place] = cells[i];
      toKeys[place] = keys[i];
    }
  }
}
