package dev.crossfoot.labeling;

import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.search.ArcCopies;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.Change;
import dev.crossfoot.network.search.LinkedCirculation;
import dev.crossfoot.network.search.PathSearch;
import dev.crossfoot.network.search.Pieces;
import dev.crossfoot.network.trace.FlowTrace;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The generalised labeling algorithm (Smirnov, 2010, Theorem 6).
 *
 * <p>A balanced table is a multiple flow of value k·d₀ on the balancing network that saturates
 * every main arc. Three stages reach one:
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
 *
 * <p>Numeric limits: none. It counts cells in ints, and uses the costs only to order stage 1.
 */
final class Labeling {

  private final Problem problem;
  private final Budget budget;
  private final BalancingArcs arcs;
  private final ArcCopies layout;
  private final LinkedCirculation network;
  private final PathSearch search;
  private final FlowTrace trace;

  /** This and {@link #run} throw {@link CancellationException} if the budget ends. */
  Labeling(Problem problem, long seed, Budget budget, FlowTrace trace) {
    this.trace = trace;
    this.problem = problem;
    this.budget = budget;
    arcs = new BalancingArcs(problem, budget);
    layout = arcs.copies(budget);
    network = new LinkedCirculation(layout);
    search = new PathSearch(network, seed, budget);
  }

  /** A balanced table, or empty if there is none. */
  Optional<boolean[]> run() {
    trace.start(FlowEvent.Stage.COMPLETE_FLOW, network::flows);
    new CompleteFlow(arcs, layout, network).build(problem, this::add, budget);
    return augment() && correct() ? Optional.of(arcs.tableOf(network::flow)) : Optional.empty();
  }

  private boolean augment() {
    trace.start(FlowEvent.Stage.AUGMENTATION, network::flows);
    int total = arcs.returnArc();
    while (network.flow(total) < problem.low(0)) {
      Optional<Change> change =
          search.find(total, network.flow(total) + 1, network.flow(total) + 1);
      if (change.isEmpty()) {
        return false;
      }
      add(new Pieces(layout, budget).withoutCycles(change.get()));
    }
    network.setBounds(total, problem.low(0), problem.high(0));
    return true;
  }

  private boolean correct() {
    trace.start(FlowEvent.Stage.CORRECTION, network::flows);
    List<Integer> open =
        new ArrayList<>(arcs.ties().stream().map(BalancingArcs.Tie::main).toList());
    Predicate<Integer> isFull = main -> network.flow(main) == layout.capacity(main);
    while (true) {
      // The table's own flow has moved all that it can from additional arcs on to main ones.
      add(Change.between(network.flows(), arcs.flowsOf(arcs.tableOf(network::flow))));
      open.stream()
          .filter(isFull)
          .forEach(main -> network.setBounds(main, layout.capacity(main), layout.capacity(main)));
      open.removeIf(isFull);
      if (open.isEmpty()) {
        return true;
      }
      budget.spend(20L * layout.arcs());
      int main = open.get(0);
      Optional<Change> cycle = search.find(main, network.flow(main) + 1, layout.capacity(main));
      if (cycle.isEmpty()) {
        return false;
      }
      add(cycle.get());
    }
  }

  private void add(Change change) {
    network.add(change);
    trace.changed(change);
  }
}
