package dev.crossfoot.run;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shrinks a set of sums that cannot all hold, by a deletion filter: drop some, and keep the rest if
 * they are still proved unable to hold. The result is always a true conflict. No single sum can be
 * dropped from it, unless the budget ran out first.
 */
final class ConflictShrinker {
  static final long BUDGET = 20_000_000;
  private static final long TOTAL_BUDGET = 1_000_000_000;
  private static final long SOLVER_BUDGET = 300_000_000;
  private static final int SOLVER_CALLS = 40;

  private final SolverRunner runner;
  private final Request request;
  private final FlatProblem problem;
  private long left = TOTAL_BUDGET;
  private int solverCalls;

  ConflictShrinker(SolverRunner runner, Request request, FlatProblem problem) {
    this.runner = runner;
    this.request = request;
    this.problem = problem;
  }

  /** Starts from a known conflict, or from all sums of a problem that is proved infeasible. */
  int[] shrink(Optional<int[]> known) {
    // A conflict among short sums is the easier to read, so long sums are also dropped first.
    int[] sums =
        IntStream.of(
                known
                    .filter(few -> few.length <= 3)
                    .or(() -> ConflictFinder.find(problem, new int[0], runner.stop::isStopped))
                    .or(() -> known)
                    .orElseGet(() -> IntStream.range(0, problem.sums()).toArray()))
            .boxed()
            .sorted(Comparator.comparingInt(problem::size).reversed())
            .mapToInt(i -> i)
            .toArray();
    for (int chunk = Integer.highestOneBit(sums.length / 2); chunk > 0; chunk /= 2) {
      for (int from = 0;
          from < sums.length && sums.length > chunk && left > 0 && !runner.stop.isStopped(); ) {
        int to = Math.min(sums.length, from + chunk);
        int[] rest =
            IntStream.concat(Arrays.stream(sums, 0, from), Arrays.stream(sums, to, sums.length))
                .toArray();
        if (cannotHold(rest)) {
          sums = rest;
        } else {
          from = to;
        }
      }
    }
    return sums;
  }

  private boolean cannotHold(int[] sums) {
    BackjumpingSearch search = new BackjumpingSearch(problem, sums);
    BackjumpingSearch.Answer answer = search.run(BUDGET, runner.stop::isStopped);
    left -= search.work() + 20L * IntStream.of(sums).map(problem::size).sum();
    if (answer != BackjumpingSearch.Answer.UNDECIDED || solverCalls++ >= SOLVER_CALLS) {
      return answer == BackjumpingSearch.Answer.CANNOT_HOLD;
    }
    FlatProblem part = DerivedProblems.restricted(problem, sums);
    return runner
        .solveDerived(part, request.strict(Goal.FIRST), SOLVER_BUDGET, Optional.empty())
        .isInfeasible();
  }
}
