package dev.crossfoot.run;

import dev.crossfoot.conflict.FewestBroken;
import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a table that keeps the firm sums and breaks few others, once no balanced one was found.
 * Tables are ranked by whether any sum is two steps off, then by their broken sums, then by how far
 * those are off, and then by error.
 *
 * <p>It starts from the best near miss that the solvers offered. If there is none, it widens every
 * sum until a solver succeeds, and if the near miss has a sum two steps off, it tries to bring all
 * within one cell. A small table is then solved again with a penalty on each broken sum, which
 * gives the best table among those with no sum more than one cell off. {@link FewestBroken} looks
 * for one with fewer, and for the proof that there is none. Last, the error is lowered with the
 * same sums broken.
 */
final class Relaxation {
  private static final int MOST_CELLS_WITH_PENALTIES = 400;
  private static final int MOST_MEMBERSHIPS_TO_PROVE = 300_000;

  /** The budget for a lower error, where a table is in hand. */
  private static final long MOST_TO_LOWER_ERROR = 1_300_000_000;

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

  /** Returns a number of sums that the best table in that order is proved to break. */
  int run() {
    for (int width = 1;
        width < 2L * problem.cells() && known.relaxed().isEmpty() && !runner.stop.isStopped();
        width += 1 + width / 4) {
      int each = width;
      solve(DerivedProblems.widened(problem, sum -> each), Goal.FIRST);
    }
    if (known.relaxed().isEmpty()) {
      known.offerRelaxed(runningTotal(), "");
    }
    if (mayComeNearer()) {
      int[] excesses = excesses();
      solve(DerivedProblems.widened(problem, sum -> Math.min(1, excesses[sum])), Goal.FIRST);
    }
    if (mayComeNearer()) {
      solve(DerivedProblems.widened(problem, sum -> 1), Goal.FIRST);
    }
    if (mayImprove() && problem.cells() <= MOST_CELLS_WITH_PENALTIES) {
      solve(DerivedProblems.withPenalties(problem), Goal.GOOD);
    }
    int lowerBound = known.isInfeasible() ? 1 : 0;
    boolean noneIsNear = false;
    if (mayImprove() && problem.memberships() <= MOST_MEMBERSHIPS_TO_PROVE) {
      int near =
          fewestBroken(1, known.broken().isFar() ? FewestBroken.UNLIMITED : known.broken().sums());
      noneIsNear = near == FewestBroken.UNLIMITED;
      lowerBound =
          Math.max(
              lowerBound,
              known.broken().isFar()
                  ? Math.max(
                      Math.min(1, near),
                      fewestBroken(FewestBroken.UNLIMITED, known.broken().sums()))
                  : near);
    }
    if (lowerBound > 0 && !known.isInfeasible()) {
      known.refuted(IntStream.range(0, problem.sums()).toArray());
      runner.findConflict(known, request);
    }
    if (mayImprove() && known.relaxed().isPresent()) {
      narrowAndLowerError();
    }
    return known.broken().isFar() && !noneIsNear ? 0 : lowerBound;
  }

  private int fewestBroken(int width, int below) {
    return new FewestBroken(problem, width, runner.stop::isStopped)
        .improveOn(below, up -> known.offerRelaxed(up, known.finder()));
  }

  private boolean mayComeNearer() {
    return known.best().isEmpty()
        && known.relaxed().isPresent()
        && known.broken().isFar()
        && !runner.stop.isStopped();
  }

  private boolean mayImprove() {
    return known.best().isEmpty() && request.goal() != Goal.FIRST && !runner.stop.isStopped();
  }

  /**
   * Keeps the choice of broken sums. Brings them as near to their bounds as it can, and then lowers
   * the error.
   */
  private void narrowAndLowerError() {
    int[] first = excesses();
    for (int width = 1;
        width < IntStream.of(excesses()).max().orElse(0) && mayImprove();
        width += 1 + width / 4) {
      int each = width;
      solve(DerivedProblems.widened(problem, sum -> Math.min(each, first[sum])), Goal.FIRST);
    }
    int[] narrowed = excesses();
    solve(DerivedProblems.widened(problem, sum -> narrowed[sum]), Goal.GOOD);
  }

  private int[] excesses() {
    return problem.excesses(known.relaxed().orElseThrow());
  }

  private void solve(FlatProblem derived, Goal goal) {
    long usual = SolverRunner.budget(problem, Goal.GOOD) / 4;
    long budget = goal == Goal.GOOD ? Math.min(usual, MOST_TO_LOWER_ERROR) : usual;
    BestKnown found = runner.solveDerived(derived, request.strict(goal), budget, known.relaxed());
    String finder = found.finder().isEmpty() ? known.finder() : found.finder();
    found.best().ifPresent(up -> known.offerRelaxed(Arrays.copyOf(up, problem.cells()), finder));
  }

  /**
   * A table that needs no solver and no time, for when there is no other: it rounds the running
   * total of the first sum's cells, which is the grand total if one is kept.
   */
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
