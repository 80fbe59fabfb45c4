package dev.crossfoot.sheet.evidence;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The relations that are already accepted among some lines, and what follows from them. */
final class KnownSums {
  final BitSet totals = new BitSet();
  final BitSet parts = new BitSet();

  /**
   * Random values for the lines, which meet each total's first relation and almost surely nothing
   * else.
   */
  private final long[] values;

  KnownSums(int count, List<Relation> relations) {
    Map<Integer, Relation> first = new LinkedHashMap<>();
    for (Relation relation : relations) {
      first.putIfAbsent(relation.total(), relation);
      totals.set(relation.total());
      IntStream.of(relation.parts()).forEach(parts::set);
    }
    values = new SplittableRandom(1).longs(count).toArray();
    for (int line :
        PartsFirst.order(
            totals.stream(),
            total -> first.containsKey(total) ? first.get(total).parts() : new int[0])) {
      Relation relation = first.get(line);
      if (relation != null) {
        values[line] = sum(relation.terms());
      }
    }
  }

  private long sum(int[] terms) {
    long sum = 0;
    for (int term : terms) {
      sum += term < 0 ? -values[~term] : values[term];
    }
    return sum;
  }

  boolean imply(int total, int[] terms) {
    return values[total] == sum(terms);
  }
}
