package dev.crossfoot.conflict;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Shrinks a set of sums that cannot all hold, by a deletion filter: drop some, and keep the rest if
 * they are still proved unable to hold. The result is always a true conflict. No single sum can be
 * dropped from it, unless the budget ran out first.
 */
public final class ConflictShrinker {
  public static final long BUDGET = 20_000_000;
  private static final long TOTAL_BUDGET = 1_000_000_000;

  private static final int SOLVER_CALLS = 40;

  private final BooleanSupplier cancelled;
  private final Predicate<FlatProblem> solversRefute;
  private final FlatProblem problem;
  private long left = TOTAL_BUDGET;
  private int solverCalls;

  /** {@code solversRefute} says whether the installed solvers prove a problem infeasible. */
  public ConflictShrinker(
      FlatProblem problem, BooleanSupplier cancelled, Predicate<FlatProblem> solversRefute) {
    this.cancelled = cancelled;
    this.solversRefute = solversRefute;
    this.problem = problem;
  }

  /** Starts from a known conflict, or from all sums of a problem that is proved infeasible. */
  public int[] shrink(Optional<int[]> known) {
    // A conflict among short sums is the easier to read, so long sums are also dropped first.
    int[] sums =
        IntStream.of(
                known
                    .filter(few -> few.length <= 3)
                    .or(() -> new ConflictFinder(problem).find(new int[0], cancelled))
                    .or(() -> known)
                    .orElseGet(() -> IntStream.range(0, problem.sums()).toArray()))
            .boxed()
            .sorted(Comparator.comparingInt(problem::size).reversed())
            .mapToInt(i -> i)
            .toArray();
    for (int chunk = Integer.highestOneBit(sums.length / 2); chunk > 0; chunk /= 2) {
      for (int from = 0;
          from < sums.length && sums.length > chunk && left > 0 && !cancelled.getAsBoolean(); ) {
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
    BackjumpingSearch.Answer answer = search.run(BUDGET, cancelled);
    left -= search.work() + 20L * IntStream.of(sums).map(problem::size).sum();
    if (answer != BackjumpingSearch.Answer.UNDECIDED || solverCalls++ >= SOLVER_CALLS) {
      return answer == BackjumpingSearch.Answer.CANNOT_HOLD;
    }
    return solversRefute.test(DerivedProblems.restricted(problem, sums));
  }
}
