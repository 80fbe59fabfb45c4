package dev.crossfoot.minimize;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.network.search.CycleCanceller;
import dev.crossfoot.network.search.Projections;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.WholeCosts;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The complete search for a negative multiple cycle, with every main arc kept saturated.
 *
 * <p>Each projection cancels its own negative cycles. If they then agree on every cell, their
 * difference from the best flow is a set of multiple cycles, and is added if it is negative. If
 * not, a disputed cell is a branch point, locked first as the best table has it. A projection's
 * least cost bounds every multiple flow under the locks, so a branch is cut once that is no lower
 * than the best table's. When no branch is left, there is no negative cycle.
 */
final class CycleSearch {
  private record Lock(int arc, int flow, boolean isLast) {}

  private final Problem problem;
  private final WholeCosts costs;
  private final Search search;
  private final Runnable improveFurther;
  private final BalancingNetwork balancing;
  private final Projections projections;
  private final long[] arcCosts;
  private final List<CycleCanceller> cancellers;
  private int[] bestFlow = new int[0];
  private long bestCost;

  /** {@code improveFurther} may improve each better table further. */
  CycleSearch(Problem problem, WholeCosts costs, Search search, Runnable improveFurther) {
    this.problem = problem;
    this.costs = costs;
    this.search = search;
    this.improveFurther = improveFurther;
    balancing = BalancingNetwork.of(problem);
    MultipleNetwork network = balancing.network();
    projections =
        Projections.of(
            IntStream.range(0, network.multiplicity()).mapToObj(network::projection).toList(),
            Arc::index,
            arc -> arc.kind() == Arc.Kind.SPLIT,
            network.source(),
            network.sink());
    arcCosts = new long[projections.returnArc() + 1];
    IntStream.range(0, problem.cells())
        .forEach(cell -> arcCosts[balancing.cellArc(cell).index()] = costs.cost(cell));
    cancellers =
        projections.circulations().stream()
            .map(projection -> new CycleCanceller(projection, arcCosts))
            .toList();
    balancing
        .mainArcs()
        .forEach(arc -> projections.setBounds(arc.index(), arc.capacity(), arc.capacity()));
    projections.setBounds(projections.returnArc(), problem.low(0), problem.high(0));
    adoptBest();
    IntStream.range(0, bestFlow.length).forEach(arc -> projections.setFlow(arc, bestFlow[arc]));
    projections.setFlow(projections.returnArc(), bestFlow[bestFlow.length - 1]);
  }

  private void adoptBest() {
    MultipleFlow flow = balancing.flowOf(search.best().orElseThrow());
    bestFlow = balancing.network().arcs().stream().mapToInt(flow::on).toArray();
    bestCost =
        IntStream.range(0, bestFlow.length).mapToLong(arc -> arcCosts[arc] * bestFlow[arc]).sum();
  }

  /** Says whether the search was completed. */
  boolean run() {
    for (int arc = 0; arc < arcCosts.length; arc++) {
      settle(arc);
      if (!spend()) {
        return false;
      }
    }
    search.offerBound(
        Math.min(
            search.bestError(),
            problem.baseError() + bound() * costs.unit() - costs.slip() - 1e-9));
    Deque<Lock> locks = new ArrayDeque<>();
    for (boolean alive = true; spend(); ) {
      if (alive && bound() < bestCost) {
        int arc = projections.disputedLink(0);
        if (arc >= 0) {
          alive = lock(new Lock(arc, bestFlow[arc], false), locks);
          continue;
        }
        search.offer(
            balancing.tableOf(
                MultipleFlow.of(
                    balancing.network(), Arrays.copyOf(projections.flows(), bestFlow.length))));
        improveFurther.run();
        adoptBest();
      }
      while (!locks.isEmpty() && locks.getFirst().isLast) {
        int arc = locks.pop().arc;
        projections.setBounds(arc, 0, 1);
        settle(arc);
      }
      if (locks.isEmpty()) {
        return true;
      }
      Lock last = locks.pop();
      alive = lock(new Lock(last.arc, 1 - last.flow, true), locks);
    }
    return false;
  }

  private boolean lock(Lock lock, Deque<Lock> locks) {
    locks.push(lock);
    projections.setBounds(lock.arc, lock.flow, lock.flow);
    return settle(lock.arc);
  }

  private boolean settle(int arc) {
    return cancellers.stream().allMatch(canceller -> canceller.settle(arc));
  }

  private long bound() {
    return cancellers.stream().mapToLong(CycleCanceller::cost).max().orElseThrow();
  }

  private boolean spend() {
    return search.spend(100 + cancellers.stream().mapToLong(CycleCanceller::takeWork).sum());
  }
}
