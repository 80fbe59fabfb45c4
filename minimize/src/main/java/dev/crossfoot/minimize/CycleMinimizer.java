package dev.crossfoot.minimize;

import com.google.auto.service.AutoService;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.WholeCosts;
import java.util.Optional;

/**
 * Lowers a balanced table's error by adding negative multiple cycles to its flow (Smirnov, 2010,
 * Theorems 8 and 9).
 *
 * <p>Passing through a cell costs 1 − 2a if it is down and 2a − 1 if it is up, so a cycle of
 * negative cost lowers the error by that much, and a table that is not optimal has one. Two
 * families of cycles take only polynomial time, and are exhausted first by {@link Slices}; that
 * step is ours. The complete {@link CycleSearch} follows, and is exponential at worst. Every table
 * on the way is balanced and better than the last, so it can be stopped at any time.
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
  public Optional<String> declines(Problem problem) {
    return problem.cells() > MOST_CELLS
        ? Optional.of(
            "it has "
                + problem.cells()
                + " cells to round, and cycle cancelling takes at most "
                + MOST_CELLS)
        : BalancingNetwork.whyNot(problem);
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    WholeCosts costs = WholeCosts.of(problem, 1L << 40);
    Slices slices = new Slices(problem, costs, search);
    slices.exhaust();
    boolean complete =
        search.spend(0) && new CycleSearch(problem, costs, search, slices::exhaust).run();
    return complete && costs.provesOptima() ? Outcome.OPTIMAL : Outcome.STOPPED;
  }
}
