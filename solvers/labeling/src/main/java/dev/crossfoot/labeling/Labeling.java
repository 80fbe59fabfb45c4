package dev.crossfoot.labeling;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.network.search.PathSearch;
import dev.crossfoot.network.search.Projections;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * The generalised labeling algorithm (Smirnov, 2010, Theorem 6).
 *
 * <p>A balanced table is a multiple flow of value k·d₀ on the {@link BalancingNetwork} that
 * saturates every main arc. Three stages reach one:
 *
 * <ol>
 *   <li>build a complete flow greedily, along generalised paths;
 *   <li>augment it along generalised augmenting paths, until its value is k·d₀;
 *   <li>correct it: for each unsaturated main arc, push flow round a multiple cycle through that
 *       arc, never lowering the flow on a saturated one.
 * </ol>
 *
 * <p>If a solution exists, it differs from the flow at hand by such paths and cycles, so a failure
 * of the complete {@link PathSearch} in stage 2 or 3 proves that there is none. Exponential at
 * worst. We depart from the source in taking any k, and a grand total with a window.
 */
final class Labeling {
  int augmentations;

  /** Cycles of stage 3 that changed cells, and did not only move flow off an additional arc. */
  int corrections;

  private final Problem problem;
  private final BalancingNetwork balancing;
  private final Projections projections;
  private final PathSearch search;
  private final LongPredicate spend;

  Labeling(Problem problem, long seed, LongPredicate spend) {
    this.problem = problem;
    this.spend = spend;
    balancing = BalancingNetwork.of(problem);
    MultipleNetwork network = balancing.network();
    projections =
        Projections.of(
            IntStream.range(0, network.multiplicity()).mapToObj(network::projection).toList(),
            Arc::index,
            Arc::isMultiArc,
            network.source(),
            network.sink());
    search = new PathSearch(projections, seed, spend);
  }

  PathSearch.Answer run() {
    new CompleteFlow(balancing, projections).build(problem);
    PathSearch.Answer answer =
        spend.test(200L * problem.cells()) ? augment() : PathSearch.Answer.STOPPED;
    return answer == PathSearch.Answer.FOUND ? correct() : answer;
  }

  boolean[] table() {
    return balancing.tableOf(
        MultipleFlow.of(
            balancing.network(), Arrays.copyOf(projections.flows(), projections.returnArc())));
  }

  private PathSearch.Answer augment() {
    int value = projections.returnArc();
    while (projections.flow(value) < problem.low(0)) {
      PathSearch.Answer answer = search.raise(value, projections.flow(value) + 1);
      if (answer != PathSearch.Answer.FOUND) {
        return answer;
      }
      augmentations++;
    }
    projections.setBounds(value, problem.low(0), problem.high(0));
    return PathSearch.Answer.FOUND;
  }

  private PathSearch.Answer correct() {
    List<Arc> open = new ArrayList<>(balancing.mainArcs());
    while (true) {
      // The table's own flow has moved all that it can from additional arcs on to main ones.
      MultipleFlow flow = balancing.flowOf(table());
      balancing.network().arcs().forEach(arc -> projections.setFlow(arc.index(), flow.on(arc)));
      open.stream()
          .filter(arc -> flow.on(arc) == arc.capacity())
          .forEach(arc -> projections.setBounds(arc.index(), arc.capacity(), arc.capacity()));
      open.removeIf(arc -> flow.on(arc) == arc.capacity());
      if (open.isEmpty()) {
        return PathSearch.Answer.FOUND;
      }
      Arc main = open.get(0);
      PathSearch.Answer answer =
          spend.test(100L * projections.returnArc())
              ? search.raise(main.index(), flow.on(main) + 1)
              : PathSearch.Answer.STOPPED;
      if (answer != PathSearch.Answer.FOUND) {
        return answer;
      }
      corrections++;
    }
  }
}
