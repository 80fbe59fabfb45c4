package dev.crossfoot.flow;

import com.google.auto.service.AutoService;
import dev.crossfoot.network.Arc;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.WholeCosts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * Rounds a table optimally when its network is an ordinary one, as in one or two dimensions.
 *
 * <p>A balanced table is a flow of value d₀ that saturates the main arcs, and its error is a
 * constant plus the costs of the cells that carry flow. So a minimum-cost flow, here JGraphT's, is
 * an optimal table (Smirnov, 2010). The value is fixed by a return arc. Costs are whole multiples
 * of 2⁻²², so that JGraphT's doubles add them exactly. The flow cannot be stopped half-way, and
 * spends no budget.
 */
@AutoService(Solver.class)
public final class FlowSolver implements Solver {
  private static final int QUICK_CELLS = 10_000;
  private static final int MOST_CELLS = 1_000_000;

  /** Called by the service loader. */
  public FlowSolver() {}

  @Override
  public String id() {
    return "flow";
  }

  @Override
  public String description() {
    return "minimum-cost flow for one and two dimensions; always optimal";
  }

  @Override
  public Optional<String> declines(Problem problem) {
    if (problem.cells() > MOST_CELLS) {
      return Optional.of("it has more than " + MOST_CELLS + " cells to round");
    }
    return BalancingNetwork.whyNot(problem)
        .or(
            () ->
                BalancingNetwork.multiplicity(problem) == 1
                    ? Optional.empty()
                    : Optional.of(
                        "its sums cross in more than two ways, which no ordinary network can"
                            + " model"));
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    if (problem.cells() <= QUICK_CELLS) {
      return 60;
    }
    return goal == Goal.OPTIMAL || problem.cells() <= 5 * QUICK_CELLS ? 35 : ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    BalancingNetwork balancing = BalancingNetwork.of(problem);
    MultipleNetwork network = balancing.network();
    Graph<String, Arc> graph = new DirectedWeightedMultigraph<>(null, null);
    network.vertices().forEach(graph::addVertex);
    Arc back =
        new Arc(
            network.arcs().size(),
            Arc.Kind.ORDINARY,
            List.of(network.sink()),
            List.of(network.source()),
            problem.high(0));
    for (Arc arc : Stream.concat(network.arcs().stream(), Stream.of(back)).toList()) {
      graph.addEdge(arc.tails().get(0), arc.heads().get(0), arc);
      graph.setEdgeWeight(arc, 0);
    }
    WholeCosts costs = WholeCosts.of(problem, 1L << 40);
    for (int cell = 0; cell < problem.cells(); cell++) {
      graph.setEdgeWeight(balancing.cellArc(cell), costs.cost(cell) * 0x1p-22);
    }
    int[] least = new int[back.index() + 1];
    balancing.mainArcs().forEach(arc -> least[arc.index()] = arc.capacity());
    least[back.index()] = problem.low(0);
    Map<Arc, Double> flow;
    try {
      flow =
          new CapacityScalingMinimumCostFlow<String, Arc>()
              .getMinimumCostFlow(
                  new MinimumCostFlowProblemImpl<>(
                      graph, vertex -> 0, Arc::capacity, arc -> least[arc.index()]))
              .getFlowMap();
    } catch (IllegalArgumentException noFeasibleFlow) {
      return Outcome.INFEASIBLE;
    }
    int[] flows =
        network.arcs().stream().mapToInt(arc -> flow.getOrDefault(arc, 0.0).intValue()).toArray();
    search.offer(balancing.tableOf(MultipleFlow.of(network, flows)));
    if (!costs.provesOptima()) {
      search.offerBound(search.bestError() - costs.slip());
      return Outcome.STOPPED;
    }
    return Outcome.OPTIMAL;
  }
}
