package dev.crossfoot.labeling;

import com.google.auto.service.AutoService;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.trace.FlowTrace;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Balances a table by {@link Labeling} on its multiple network. It pays no heed to the least error.
 */
@AutoService(Solver.class)
public final class LabelingSolver implements Solver {
  private static final int MOST_CELLS = 300_000;

  /** Called by the service loader. */
  public LabelingSolver() {}

  @Override
  public String id() {
    return "labeling";
  }

  @Override
  public String description() {
    return "generalised labeling on the multiple network; finds a table or proves there is none";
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
                + " cells to round, and labeling takes at most "
                + MOST_CELLS)
        : BalancingArcs.whyNot(problem);
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    try {
      Optional<boolean[]> table =
          new Labeling(
                  problem,
                  search.seed(),
                  Budget.of(search::spend, search::count),
                  new FlowTrace(problem, search))
              .run();
      table.ifPresent(search::offer);
      return table.isPresent() ? Outcome.STOPPED : Outcome.INFEASIBLE;
    } catch (CancellationException stopped) {
      return Outcome.STOPPED;
    }
  }
}
