package dev.crossfoot.network.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random instances of 3-dimensional matching, each with values that make it a {@link
 * MatchingReduction}. The values here are numerators.
 */
final class Matchings {
  private Matchings() {}

  /** 1/ε, which is 2n³. */
  static long unit(int n) {
    return 2L * n * n * n;
  }

  /** Random triples, with each element in exactly two, so that a half on each will do. */
  static Map<List<Integer>, Long> regular(int n, Random random) {
    Map<List<Integer>, Long> triples = new HashMap<>();
    while (triples.size() < 2 * n) {
      triples.clear();
      List<Integer> second = shuffled(2 * n, random);
      List<Integer> third = shuffled(2 * n, random);
      for (int i = 0; i < 2 * n; i++) {
        triples.put(List.of(i / 2, second.get(i) / 2, third.get(i) / 2), 1L);
      }
    }
    return triples;
  }

  /** 1 − (n² − 1)ε on a known matching, and ε on random other triples. */
  static Map<List<Integer>, Long> planted(int n, Random random) {
    Map<List<Integer>, Long> triples = new HashMap<>();
    for (int i = 0; i < n * n; i++) {
      triples.put(List.of(random.nextInt(n), random.nextInt(n), random.nextInt(n)), 1L);
    }
    List<Integer> second = shuffled(n, random);
    List<Integer> third = shuffled(n, random);
    for (int i = 0; i < n; i++) {
      triples.put(List.of(i, second.get(i), third.get(i)), unit(n) - ((long) n * n - 1));
    }
    return triples;
  }

  static List<Integer> shuffled(int n, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
