package dev.crossfoot.network.search;

import dev.crossfoot.spi.Grouping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Covers groupings with the fewest <em>trees</em>, by bipartite matching. A tree is a list of
 * groupings of which each refines the one before, so that its sums are nested. Each tree makes one
 * part of a network.
 */
public final class GroupingTrees {
  private GroupingTrees() {}

  /** The trees, without the grand total. In three dimensions: (i, ij), (j, jp) and (p, ip). */
  public static List<List<Grouping>> of(List<Grouping> groupings) {
    List<Grouping> all =
        groupings.stream()
            .filter(grouping -> rank(grouping) > 0)
            .sorted(
                Comparator.comparingInt(GroupingTrees::rank)
                    .thenComparingInt(GroupingTrees::firstDimension))
            .toList();
    int[] before = new int[all.size()];
    Arrays.fill(before, -1);
    for (int coarse = 0; coarse < all.size(); coarse++) {
      link(all, coarse, before, new BitSet());
    }
    List<List<Grouping>> trees = new ArrayList<>();
    List<Integer> links = IntStream.of(before).boxed().toList();
    for (int first = 0; first < all.size(); first++) {
      if (before[first] < 0) {
        trees.add(
            IntStream.iterate(first, at -> at >= 0, links::indexOf).mapToObj(all::get).toList());
      }
    }
    return trees;
  }

  private static boolean link(List<Grouping> all, int coarse, int[] before, BitSet seen) {
    Grouping from = all.get(coarse);
    List<Integer> finer =
        IntStream.range(coarse + 1, all.size())
            .filter(fine -> all.get(fine).refines(from))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(fine -> rank(all.get(fine)))
                    .thenComparingInt(fine -> cyclicDistance(from, all.get(fine))))
            .toList();
    for (int fine : finer) {
      if (!seen.get(fine)) {
        seen.set(fine);
        if (before[fine] < 0 || link(all, before[fine], before, seen)) {
          before[fine] = coarse;
          return true;
        }
      }
    }
    return false;
  }

  private static int rank(Grouping grouping) {
    return grouping.depths().stream().mapToInt(depth -> depth).sum();
  }

  private static int firstDimension(Grouping grouping) {
    return IntStream.range(0, grouping.depths().size())
        .filter(d -> grouping.depths().get(d) > 0)
        .findFirst()
        .orElse(0);
  }

  /** How far round from the coarse grouping's first dimension the fine one adds a level. */
  private static int cyclicDistance(Grouping coarse, Grouping fine) {
    int count = coarse.depths().size();
    int first = firstDimension(coarse);
    return IntStream.range(0, count)
        .filter(
            offset ->
                fine.depths().get((first + offset) % count)
                    > coarse.depths().get((first + offset) % count))
        .findFirst()
        .orElse(0);
  }

  /**
   * Whether two trees can cover the groupings. By Dilworth's theorem they can, unless there are
   * three of which none refines another.
   */
  public static boolean twoWillDo(List<Grouping> groupings) {
    BiPredicate<Grouping, Grouping> cross =
        (one, other) -> !one.refines(other) && !other.refines(one);
    return groupings.stream()
        .noneMatch(
            a ->
                groupings.stream()
                    .filter(b -> cross.test(a, b))
                    .anyMatch(
                        b ->
                            groupings.stream()
                                .anyMatch(c -> cross.test(a, c) && cross.test(b, c))));
  }
}
