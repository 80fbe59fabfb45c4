package dev.crossfoot.run;

import dev.crossfoot.problem.Derived;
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

  private final Session session;
  private final Request request;
  private final Findings findings;
  private final FlatProblem problem;

  Relaxation(Session session, Request request, Findings findings) {
    this.session = session;
    this.request = request;
    this.findings = findings;
    this.problem = findings.problem;
  }

  void run() {
    for (int width = 1;
        width < 2L * problem.cells() && !isWithin(width) && !session.brake.isOn();
        width += 1 + width / 4) {
      int each = width;
      solve(Derived.widened(problem, sum -> each), Goal.FIRST);
    }
    if (findings.relaxed().isEmpty()) {
      findings.offerRelaxed(runningTotal(), "");
    }
    if (findings.relaxed().isEmpty()
        || findings.best().isPresent()
        || request.goal() == Goal.FIRST
        || session.brake.isOn()) {
      return;
    }
    if (problem.cells() <= SMALL && findings.breach().beyond() == 0) {
      solve(Derived.withPenalties(problem), Goal.GOOD);
    }
    boolean[] table = findings.relaxed().orElseThrow();
    solve(Derived.widened(problem, sum -> problem.excess(sum, table)), Goal.GOOD);
  }

  private boolean isWithin(int width) {
    return findings
        .relaxed()
        .filter(
            up ->
                IntStream.range(0, problem.sums())
                    .allMatch(sum -> problem.excess(sum, up) <= width))
        .isPresent();
  }

  private void solve(FlatProblem derived, Goal goal) {
    long budget = Session.budget(problem, Goal.GOOD) / 4;
    Findings found =
        session.balanceAside(derived, request.strict(goal), budget, findings.relaxed());
    String finder = found.finder().isEmpty() ? findings.finder() : found.finder();
    found.best().ifPresent(up -> findings.offerRelaxed(Arrays.copyOf(up, problem.cells()), finder));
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
