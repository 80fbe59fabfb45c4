package dev.crossfoot.run;

import dev.crossfoot.problem.Derived;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shrinks a set of sums that cannot all hold, by a deletion filter: drop some, and keep the rest if
 * they are still proved unable to hold. The result is always a true conflict. No single sum can be
 * dropped from it, unless the effort ran out first.
 */
final class Conflicts {
  static final long EFFORT = 20_000_000;
  private static final long TOTAL_EFFORT = 1_000_000_000;
  private static final long SOLVER_BUDGET = 300_000_000;
  private static final int SOLVER_CALLS = 40;

  private final Session session;
  private final Request request;
  private final FlatProblem problem;
  private long left = TOTAL_EFFORT;
  private int solverCalls;

  Conflicts(Session session, Request request, FlatProblem problem) {
    this.session = session;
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
                    .or(() -> Knots.find(problem, new int[0], session.brake::isOn))
                    .or(() -> known)
                    .orElseGet(() -> IntStream.range(0, problem.sums()).toArray()))
            .boxed()
            .sorted(Comparator.comparingInt(problem::size).reversed())
            .mapToInt(i -> i)
            .toArray();
    for (int chunk = Integer.highestOneBit(sums.length / 2); chunk > 0; chunk /= 2) {
      for (int from = 0;
          from < sums.length && sums.length > chunk && left > 0 && !session.brake.isOn(); ) {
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
    Refuter refuter = new Refuter(problem, sums);
    Refuter.Answer answer = refuter.run(EFFORT, session.brake::isOn);
    left -= refuter.work() + 20L * IntStream.of(sums).map(problem::size).sum();
    if (answer != Refuter.Answer.UNDECIDED || solverCalls++ >= SOLVER_CALLS) {
      return answer == Refuter.Answer.CANNOT_HOLD;
    }
    FlatProblem part = Derived.restricted(problem, sums);
    return session
        .balanceAside(part, request.strict(Goal.FIRST), SOLVER_BUDGET, Optional.empty())
        .isInfeasible();
  }
}
