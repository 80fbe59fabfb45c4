package dev.crossfoot.problem;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of sums: for each its cells, its bounds, and whether it is firm. */
public final class Sums {
  int count;
  int[] start = new int[17];
  int[] members;
  int[] low = new int[16];
  int[] high = new int[16];
  final BitSet firm = new BitSet();

  /** Starts with room for this many cells over all sums. */
  public Sums(int memberships) {
    members = new int[memberships];
  }

  /** The number of sums. */
  public int count() {
    return count;
  }

  /** The number of cells in a sum. */
  public int size(int sum) {
    return start[sum + 1] - start[sum];
  }

  /** Adds a sum over ascending cells, without bounds as yet, and returns its number. */
  public int add(int[] cells) {
    reserve(1, cells.length);
    System.arraycopy(cells, 0, members, start[count], cells.length);
    start[count + 1] = start[count] + cells.length;
    return count++;
  }

  /** Adds one sum for each group, given each cell's group; returns the first one's number. */
  public int addGroups(int[] groupOfCell, int groups) {
    reserve(groups, groupOfCell.length);
    int[] next = new int[groups];
    for (int group : groupOfCell) {
      next[group]++;
    }
    int first = count;
    for (int group = 0; group < groups; group++, count++) {
      start[count + 1] = start[count] + next[group];
      next[group] = start[count];
    }
    place(groupOfCell, next, members);
    return first;
  }

  private static void place(int[] groupOfCell, int[] next, int[] members) {
    for (int cell = 0; cell < groupOfCell.length; cell++) {
      members[next[groupOfCell[cell]]++] = cell;
    }
  }

  /** Sets a sum's bounds, moved to within reach of its cells; false if they lay wholly outside. */
  public boolean bound(int sum, int fewest, int most, boolean isFirm) {
    low[sum] = Math.max(0, Math.min(size(sum), fewest));
    high[sum] = Math.max(0, Math.min(size(sum), most));
    if (isFirm) {
      firm.set(sum);
    }
    return fewest <= size(sum) && most >= 0;
  }

  private void reserve(int sums, int cells) {
    if (count + sums > low.length) {
      low = Arrays.copyOf(low, Math.max(count + sums, count + count / 2));
      high = Arrays.copyOf(high, low.length);
      start = Arrays.copyOf(start, low.length + 1);
    }
    int needed = start[count] + cells;
    if (needed > members.length) {
      members = Arrays.copyOf(members, Math.max(needed, members.length + members.length / 2));
    }
  }
}
