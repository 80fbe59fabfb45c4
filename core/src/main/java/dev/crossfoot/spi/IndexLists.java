package dev.crossfoot.spi;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Numbered lists of indexes, one after another in one array. Nothing may change the arrays.
 *
 * @param start where each list starts, and last where all end
 * @param items the lists; it may have unused room at its end
 */
@SuppressWarnings("ArrayRecordComponent")
public record IndexLists(int[] start, int[] items) {
  /**
   * Collects lists.
   *
   * @param count how many
   * @param listOf gives each by its number
   * @return copies of them
   */
  public static IndexLists of(int count, IntFunction<int[]> listOf) {
    int[][] lists = new int[count][];
    Arrays.setAll(lists, listOf);
    int[] start = new int[count + 1];
    for (int list = 0; list < count; list++) {
      start[list + 1] = start[list] + lists[list].length;
    }
    int[] items = new int[start[count]];
    for (int list = 0; list < count; list++) {
      System.arraycopy(lists[list], 0, items, start[list], lists[list].length);
    }
    return new IndexLists(start, items);
  }

  /** {@return the number of lists} */
  public int count() {
    return start.length - 1;
  }

  /**
   * Gives one list.
   *
   * @param list its number
   * @return its indexes, in a new array
   */
  public int[] get(int list) {
    return Arrays.copyOfRange(items, start[list], start[list + 1]);
  }

  /**
   * Turns the lists inside out.
   *
   * @param limit a number above every index
   * @return for each index below it, the lists that hold it, ascending
   */
  public IndexLists transposed(int limit) {
    int size = start[count()];
    int[] ends = new int[limit + 1];
    for (int k = 0; k < size; k++) {
      ends[items[k]]++;
    }
    for (int index = 0; index < limit; index++) {
      ends[index + 1] += ends[index];
    }
    int[] owners = new int[size];
    for (int list = count() - 1; list >= 0; list--) {
      for (int k = start[list], end = start[list + 1]; k < end; k++) {
        owners[--ends[items[k]]] = list;
      }
    }
    return new IndexLists(ends, owners);
  }
}
