package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Picks the columns of labels that are the dimensions of some rows, leaving out those that only
 * restate others.
 */
public final class Dimensions {
  private Dimensions() {}

  /**
   * The fewest columns that tell the rows apart as well as all of them do.
   *
   * @param keys each row's labels
   * @param variety for each column, how many labels it has; those with the most are dropped first
   * @return the columns, ascending
   */
  public static List<Integer> of(List<List<String>> keys, int[] variety) {
    List<Integer> kept =
        new ArrayList<>(
            IntStream.range(0, variety.length)
                .filter(column -> variety[column] > 1)
                .boxed()
                .toList());
    int all = distinct(keys, kept);
    for (int column :
        kept.stream()
            .sorted(
                Comparator.<Integer>comparingInt(each -> variety[each])
                    .thenComparing(each -> each)
                    .reversed())
            .toList()) {
      List<Integer> fewer = kept.stream().filter(other -> other != column).toList();
      if (distinct(keys, List.of(column)) > 1 && distinct(keys, fewer) == all) {
        kept.retainAll(fewer);
      }
    }
    return kept;
  }

  static int distinct(List<List<String>> keys, List<Integer> columns) {
    Set<Long> hashes = new HashSet<>();
    for (List<String> key : keys) {
      long hash = 0;
      for (int column : columns) {
        hash = Long.rotateLeft((hash + key.get(column).hashCode()) * 0x9E3779B97F4A7C15L, 29);
      }
      hashes.add(hash);
    }
    return hashes.size();
  }
}
