package dev.crossfoot.lagrange;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.SumGraph;
import dev.crossfoot.spi.Trait;
import java.util.Optional;
import java.util.Set;

/**
 * The default solver: any problem, any size, in time and memory linear in its {@link SumGraph}.
 *
 * <p>With cells x in {0,1}, costs c, and sums bounded by [low, high], it works in three stages.
 *
 * <ol>
 *   <li>A first table: {@link ErrorDiffusion}, mended by the {@link BreakoutSearch}.
 *   <li>Prices for the sums, by {@link Pricing}. A large table gets some before its first table.
 *       Any prices give a true Lagrangian bound, which core works out again for itself.
 *   <li>A table close to that bound: {@link ConcaveRounding}, then {@link EjectionChains}.
 * </ol>
 *
 * <p>It is not complete. A table is proved optimal only when it meets the bound. A problem is
 * proved infeasible only when the bound exceeds every table's error, or core confirms a conflict.
 *
 * <p>Numeric limits: doubles only guide the search. Counts of cells decide every sum, and core
 * allows for roundoff in the bound, so no weights can make a result false. The search takes costs
 * in proportion to their mean, so it hardly sees a cost below a thousandth of that.
 */
@AutoService(Solver.class)
public final class LagrangeSolver implements Solver {
  /** Called by the service loader. */
  public LagrangeSolver() {}

  @Override
  public String id() {
    return "lagrange";
  }

  @Override
  public String description() {
    return "the fast solver for any size, with a proved bound on the error";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return Optional.empty();
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return goal == Goal.OPTIMAL ? 5 : 50;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    try (Workers workers = new Workers(search.threads())) {
      return new SolveLoop(new WholeProblem(problem), search, workers).run();
    }
  }
}
