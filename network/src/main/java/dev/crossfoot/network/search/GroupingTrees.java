package dev.crossfoot.network.search;

import dev.crossfoot.spi.Grouping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Covers groupings with the fewest <em>trees</em>, by bipartite matching. A tree is a list of
 * groupings of which each refines the one before, so that its sums are nested. Each tree makes one
 * part of a network.
 */
public final class GroupingTrees {
  /** Outweighs all penalties together. */
  private static final double EDGE_WEIGHT = 1e7;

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
    int[] before = coarserOfEach(all);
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

  /**
   * For each grouping, the one before it in its tree, or -1. The matching is as large as can be,
   * and among those takes the smallest refinements.
   */
  private static int[] coarserOfEach(List<Grouping> all) {
    int count = all.size();
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 2 * count).forEach(graph::addVertex);
    for (int coarse = 0; coarse < count; coarse++) {
      for (int fine = coarse + 1; fine < count; fine++) {
        if (all.get(fine).refines(all.get(coarse))) {
          double penalty =
              100.0 * (rank(all.get(fine)) - rank(all.get(coarse)))
                  + cyclicDistance(all.get(coarse), all.get(fine));
          graph.setEdgeWeight(graph.addEdge(coarse, count + fine), EDGE_WEIGHT - penalty);
        }
      }
    }
    int[] before = new int[count];
    Arrays.fill(before, -1);
    new MaximumWeightBipartiteMatching<>(graph, numbers(0, count), numbers(count, 2 * count))
        .getMatching()
        .forEach(edge -> before[graph.getEdgeTarget(edge) - count] = graph.getEdgeSource(edge));
    return before;
  }

  private static Set<Integer> numbers(int from, int to) {
    return new TreeSet<>(IntStream.range(from, to).boxed().toList());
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
