package dev.crossfoot.run;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a table that keeps the firm sums and breaks few others, once no balanced one was found.
 *
 * <p>It starts from the best near miss that the solvers offered. If that has a sum more than one
 * cell off, or there is none, it widens every sum until a solver succeeds. A small table is then
 * solved again with a penalty on each broken sum, which gives the fewest. A large one keeps its
 * broken sums and has its error lowered.
 */
final class Relaxation {
  private static final int SMALL = 400;

  private final SolverRunner runner;
  private final Request request;
  private final BestKnown known;
  private final FlatProblem problem;

  Relaxation(SolverRunner runner, Request request, BestKnown known) {
    this.runner = runner;
    this.request = request;
    this.known = known;
    this.problem = known.problem;
  }

  void run() {
    for (int width = 1;
        width < 2L * problem.cells() && !isWithin(width) && !runner.stop.isStopped();
        width += 1 + width / 4) {
      int each = width;
      solve(DerivedProblems.widened(problem, sum -> each), Goal.FIRST);
    }
    if (known.relaxed().isEmpty()) {
      known.offerRelaxed(runningTotal(), "");
    }
    if (known.relaxed().isEmpty()
        || known.best().isPresent()
        || request.goal() == Goal.FIRST
        || runner.stop.isStopped()) {
      return;
    }
    if (problem.cells() <= SMALL && known.broken().beyond() == 0) {
      solve(DerivedProblems.withPenalties(problem), Goal.GOOD);
    }
    boolean[] table = known.relaxed().orElseThrow();
    solve(DerivedProblems.widened(problem, sum -> problem.excess(sum, table)), Goal.GOOD);
  }

  private boolean isWithin(int width) {
    return known
        .relaxed()
        .filter(
            up ->
                IntStream.range(0, problem.sums())
                    .allMatch(sum -> problem.excess(sum, up) <= width))
        .isPresent();
  }

  private void solve(FlatProblem derived, Goal goal) {
    long budget = SolverRunner.budget(problem, Goal.GOOD) / 4;
    BestKnown found = runner.solveDerived(derived, request.strict(goal), budget, known.relaxed());
    String finder = found.finder().isEmpty() ? known.finder() : found.finder();
    found.best().ifPresent(up -> known.offerRelaxed(Arrays.copyOf(up, problem.cells()), finder));
  }

  /** The last resort, which needs no solver and no time: rounds the running total of the cells. */
  private boolean[] runningTotal() {
    boolean[] up = new boolean[problem.cells()];
    int[] cells = problem.cellsOf(0);
    double exact = 0;
    int count = 0;
    for (int k = 0; k < cells.length; k++) {
      exact += problem.fraction(cells[k]);
      boolean needed = count + cells.length - k <= problem.low(0);
      up[cells[k]] = needed || (count < problem.high(0) && exact - count > 0.5);
      count += up[cells[k]] ? 1 : 0;
    }
    return up;
  }
}
