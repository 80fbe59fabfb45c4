package dev.crossfoot.flow;

import com.google.auto.service.AutoService;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.CheapestCopies;
import dev.crossfoot.network.search.GroupingTrees;
import dev.crossfoot.spi.CloseEnough;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import dev.crossfoot.spi.WholeCosts;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Rounds a table optimally when its network is an ordinary one, as in one or two dimensions.
 *
 * <p>A balanced table is a flow whose value is the grand total and which fills the main arcs. Its
 * error is a constant plus the costs of the cells that carry flow. So a minimum-cost flow is an
 * optimal table (Smirnov, 2010). We start with each cell at its cheaper value, and bring the sums
 * within their bounds along cheapest cycles. It goes on past its budget, so such a table always
 * gets its rounding unless the run is stopped. Only the proof for a large table that is {@link
 * CloseEnough} already has a limit.
 *
 * <p>Numeric limits: costs become whole numbers that add up to less than 2⁵⁸, and the flow is exact
 * in those. If that rounds them by more than a proof allows, it ends with a bound that takes the
 * rounding off.
 */
@AutoService(Solver.class)
public final class FlowSolver implements Solver {
  private static final int QUICK_CELLS = 10_000;

  /**
   * Above this, a good table comes sooner from other solvers, and the flow only follows for the
   * proof.
   */
  private static final int SOONEST_CELLS = 500;

  /** With a budget, a larger table is solved only if no other solver has balanced it. */
  private static final int MOST_CELLS_TO_IMPROVE = 50_000;

  private static final long PROOF_BUDGET = 150_000_000;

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
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {

    return BalancingArcs.whyNot(problem)
        .or(
            () ->
                GroupingTrees.twoWillDo(problem.groupings())
                    ? Optional.empty()
                    : Optional.of(
                        "its sums cross in more than two ways, which no ordinary network can"
                            + " model"));
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return problem.cells() <= (goal == Goal.GOOD ? SOONEST_CELLS : QUICK_CELLS) ? 60 : 35;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    if (search.goal() != Goal.OPTIMAL
        && problem.cells() > MOST_CELLS_TO_IMPROVE
        && search.best().isPresent()) {
      return Outcome.STOPPED;
    }
    boolean onlyProves =
        search.goal() != Goal.OPTIMAL && CloseEnough.needsOnlyAShortSearch(problem, search);
    Search within = search.limitedTo(PROOF_BUDGET);
    try {
      return solve(
          problem,
          search,
          Budget.of(
              work -> onlyProves ? within.spend(work) : search.spend(work) || !search.cancelled(),
              search::count));
    } catch (CancellationException stopped) {
      return Outcome.STOPPED;
    }
  }

  private static Outcome solve(Problem problem, Search search, Budget budget) {
    WholeCosts costs = WholeCosts.of(problem, (1L << 58) / Math.max(64, problem.cells()));
    boolean[] cheapest = new boolean[problem.cells()];
    for (int cell = 0; cell < cheapest.length; cell++) {
      cheapest[cell] = costs.cost(cell) < 0;
    }
    BalancingArcs arcs = new BalancingArcs(problem, budget);
    CheapestCopies flow =
        new CheapestCopies(
            arcs.balancedCirculation(cheapest, budget), arcs.costs(costs::cost), budget);
    if (!flow.settleAll()) {
      return Outcome.INFEASIBLE;
    }
    int[] flows = flow.agreedFlows();
    search.offer(arcs.tableOf(arc -> flows[arc]));
    if (!costs.provesOptima()) {
      search.offerBound(search.bestError() - costs.slip());
      return Outcome.STOPPED;
    }
    return Outcome.OPTIMAL;
  }
}
