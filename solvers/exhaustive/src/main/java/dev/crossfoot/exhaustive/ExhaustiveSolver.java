package dev.crossfoot.exhaustive;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.Optional;
import java.util.Set;

/** Proves optima and infeasibility on small tables by {@link Enumeration}. */
@AutoService(Solver.class)
public final class ExhaustiveSolver implements Solver {
  private static final int QUICK_CELLS = 40;
  private static final int MOST_CELLS = 2_000;

  /** Called by the service loader. */
  public ExhaustiveSolver() {}

  @Override
  public String id() {
    return "exhaustive";
  }

  @Override
  public String description() {
    return "complete enumeration with pruning; proves small tables";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.EXACT_PROOFS, Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return problem.cells() <= MOST_CELLS
        ? Optional.empty()
        : Optional.of(
            "it has "
                + problem.cells()
                + " cells to round, and enumeration takes at most "
                + MOST_CELLS);
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    if (problem.cells() <= QUICK_CELLS) {
      return 40;
    }
    return goal == Goal.OPTIMAL ? 10 : ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    return new Enumeration(problem, search).run();
  }
}
