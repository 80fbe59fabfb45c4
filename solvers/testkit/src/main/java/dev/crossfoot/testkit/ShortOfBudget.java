package dev.crossfoot.testkit;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;

/**
 * A solver with a budget of about a tenth of a second, so that a test can give it a large table.
 */
record ShortOfBudget(Solver solver) implements Solver {
  private static final long BUDGET = 50_000_000;

  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return solver.declines(problem);
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    return solver.solve(problem, search.limitedTo(BUDGET));
  }
}
