package dev.crossfoot.gomory;

import com.google.auto.service.AutoService;
import dev.crossfoot.simplex.Constraint;
import dev.crossfoot.simplex.CuttingPlanes;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import dev.crossfoot.spi.WholeCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Rounds a table optimally by Gomory's first algorithm, {@link CuttingPlanes}, with a 0/1 variable
 * for each cell and two constraints for each sum.
 *
 * <p>Numeric limits: costs become whole numbers of at most 2⁶⁰, and all else is exact. If the costs
 * are rounded by more than a proof allows, it ends with a bound that takes the rounding off.
 */
@AutoService(Solver.class)
public final class GomorySolver implements Solver {
  private static final int MOST_CELLS = 1_000;

  /** Called by the service loader. */
  public GomorySolver() {}

  @Override
  public String id() {
    return "gomory";
  }

  @Override
  public String description() {
    return "Gomory's first algorithm in exact arithmetic; proves small tables";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return problem.cells() <= MOST_CELLS
        ? Optional.empty()
        : Optional.of(
            "it has "
                + problem.cells()
                + " cells to round, and the exact tableau is too slow beyond "
                + MOST_CELLS);
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    WholeCosts costs = WholeCosts.of(problem, 1L << 60);
    List<Constraint> constraints = new ArrayList<>();
    for (int sum = 0; sum < problem.sums(); sum++) {
      constraints.add(new Constraint(-problem.low(sum), problem.cellsOf(sum), new int[0]));
      constraints.add(new Constraint(problem.high(sum), new int[0], problem.cellsOf(sum)));
    }
    CuttingPlanes program =
        new CuttingPlanes(
            IntStream.range(0, problem.cells()).mapToLong(costs::cost).toArray(),
            LongStream.generate(() -> 1).limit(problem.cells()).toArray(),
            constraints,
            search::cancelled);
    CuttingPlanes.Answer answer = program.solveWhole(search::spend);
    program.countInto(search::count);
    if (answer != CuttingPlanes.Answer.OPTIMAL) {
      return answer == CuttingPlanes.Answer.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.STOPPED;
    }
    boolean[] up = new boolean[problem.cells()];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = program.value(cell) == 1;
    }
    search.offer(up);
    if (!costs.provesOptima()) {
      search.offerBound(search.bestError() - costs.slip());
      return Outcome.STOPPED;
    }
    return Outcome.OPTIMAL;
  }
}
