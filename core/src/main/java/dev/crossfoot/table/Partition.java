package dev.crossfoot.table;

import java.util.Arrays;

/** Items split into groups, which are numbered in the order of their first items. */
public final class Partition {
  public final int[] groupOf;
  public final int groups;

  private Partition(int[] groupOf, int groups) {
    this.groupOf = groupOf;
    this.groups = groups;
  }

  public static Partition single(int items) {
    return new Partition(new int[items], 1);
  }

  /** Splits each group by a code below {@code codeCount}, in time and space linear in the items. */
  public Partition refine(int[] codes, int codeCount) {
    long keys = (long) groups * codeCount;
    return keys <= 4L * groupOf.length + 1024
        ? byIndex(codes, codeCount, (int) keys)
        : byHash(codes);
  }

  private Partition byIndex(int[] codes, int codeCount, int range) {
    int[] keys = new int[groupOf.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = groupOf[i] * codeCount + codes[i];
    }
    return byKey(keys, range);
  }

  /** Items with equal keys, which lie below the range, share a group. Takes the array over. */
  static Partition byKey(int[] keys, int range) {
    int[] seen = new int[range];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      if (seen[keys[i]] == 0) {
        seen[keys[i]] = ++count;
      }
      keys[i] = seen[keys[i]] - 1;
    }
    return new Partition(keys, count);
  }

  private Partition byHash(int[] codes) {
    int[] refined = new int[groupOf.length];
    int bits = 33 - Integer.numberOfLeadingZeros(refined.length);
    int[] firstItem = new int[1 << bits];
    int count = 0;
    for (int i = 0; i < refined.length; i++) {
      long key = ((long) groupOf[i] << 32) | codes[i];
      int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - bits));
      int other = firstItem[slot] - 1;
      while (other >= 0 && (groupOf[other] != groupOf[i] || codes[other] != codes[i])) {
        slot = (slot + 1) & (firstItem.length - 1);
        other = firstItem[slot] - 1;
      }
      if (other < 0) {
        firstItem[slot] = i + 1;
      }
      refined[i] = other < 0 ? count++ : refined[other];
    }
    return new Partition(refined, count);
  }

  /** The first item of each group. */
  public int[] firstItems() {
    int[] first = new int[groups];
    for (int i = 0, next = 0; i < groupOf.length && next < groups; i++) {
      if (groupOf[i] == next) {
        first[next++] = i;
      }
    }
    return first;
  }

  /** The items of each group, ascending. */
  public int[][] members() {
    int[] left = sizes();
    int[][] members = new int[groups][];
    Arrays.setAll(members, group -> new int[left[group]]);
    for (int item = groupOf.length - 1; item >= 0; item--) {
      members[groupOf[item]][--left[groupOf[item]]] = item;
    }
    return members;
  }

  public int[] sizes() {
    int[] sizes = new int[groups];
    for (int group : groupOf) {
      sizes[group]++;
    }
    return sizes;
  }
}
