package dev.crossfoot.minimize;

import com.google.auto.service.AutoService;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.NegativeCycleSearch;
import dev.crossfoot.network.trace.FlowTrace;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Trait;
import dev.crossfoot.spi.WholeCosts;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Lowers a balanced table's error by adding negative multiple cycles to its flow.
 *
 * <p>The dissertation's (Smirnov, 2010, Theorems 8 and 9): passing through a cell with the fraction
 * a costs 1 − 2a if it is down, and 2a − 1 if it is up. A multiple cycle of negative cost that
 * keeps the main arcs full lowers the error by that much, and a table that is not optimal has one.
 * So cycles are added until none is left.
 *
 * <p>Ours: how the cycles are found. Two families of them take only polynomial time, and {@link
 * Slices} exhausts those first. The complete search is the {@link NegativeCycleSearch} that also
 * gives a network's least-cost flow, and is exponential at worst. The dissertation uses a variant
 * of labeling's third stage instead. Every table on the way is balanced and better than the last,
 * so it can be stopped at any time.
 *
 * <p>Numeric limits: costs become whole numbers of at most 2⁴⁶. If that rounds them by more than a
 * proof allows, it ends with a bound that takes the rounding off.
 */
@AutoService(Minimizer.class)
public final class CycleMinimizer implements Minimizer {
  private static final int MOST_CELLS = 300_000;

  /** Called by the service loader. */
  public CycleMinimizer() {}

  @Override
  public String id() {
    return "cycles";
  }

  @Override
  public String description() {
    return "cancels negative cycles in a balanced table";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return problem.cells() > MOST_CELLS
        ? Optional.of(
            "it has "
                + problem.cells()
                + " cells to round, and cycle cancelling takes at most "
                + MOST_CELLS)
        : BalancingArcs.whyNot(problem);
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    try {
      return minimize(problem, search);
    } catch (CancellationException stopped) {
      return Outcome.STOPPED;
    }
  }

  private static Outcome minimize(Problem problem, Search search) {
    WholeCosts costs =
        WholeCosts.of(problem, Math.min(1L << 46, (1L << 56) / Math.max(1, problem.cells())));
    Budget budget = Budget.of(search::spend, search::count);
    FlowTrace trace = new FlowTrace(problem, search);
    Slices slices = new Slices(problem, costs, search, trace);
    boolean[] best = slices.improve(search.best().orElseThrow());
    BalancingArcs arcs = new BalancingArcs(problem, budget);
    NegativeCycleSearch cycles =
        new NegativeCycleSearch(
            arcs.balancedCirculation(best, budget), arcs.costs(costs::cost), budget);
    search.offerBound(
        Math.min(
            search.bestError(),
            problem.baseError() + cycles.lowerBound() * costs.unit() - costs.slip() - 1e-9));
    trace.startAt(FlowEvent.Stage.ALL_CYCLES, best);
    Optional<int[]> cheaper = cycles.cheaperThan(arcs.flowsOf(best));
    while (cheaper.isPresent()) {
      int[] flows = cheaper.get();
      best = arcs.tableOf(arc -> flows[arc]);
      trace.changedTo(best);
      search.offer(best);
      best = slices.improve(best);
      trace.startAt(FlowEvent.Stage.ALL_CYCLES, best);
      cheaper = cycles.cheaperThan(arcs.flowsOf(best));
    }
    if (!costs.provesOptima()) {
      search.offerBound(search.bestError() - costs.slip());
      return Outcome.STOPPED;
    }
    return Outcome.OPTIMAL;
  }
}
