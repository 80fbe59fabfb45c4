package dev.crossfoot.run;

import dev.crossfoot.problem.BrokenSums;
import dev.crossfoot.problem.FlatProblem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best table so far among those that break sums. Not safe for several threads. */
final class BestRelaxed {
  private final FlatProblem problem;
  private boolean @Nullable [] table;
  private BrokenSums broken = new BrokenSums(0, true, Integer.MAX_VALUE, Long.MAX_VALUE);
  private double error;

  BestRelaxed(FlatProblem problem) {
    this.problem = problem;
  }

  /** Keeps a table, and says so, if it breaks less, or as much with a lower error. */
  boolean offer(boolean[] up, BrokenSums itsBroken) {
    int order = itsBroken.compareTo(broken);
    boolean better =
        order < 0
            || (order == 0
                && table != null
                && problem.isBetter(up, problem.error(up), table, error));
    if (better) {
      table = up;
      broken = itsBroken;
      error = problem.error(up);
    }
    return better;
  }

  Optional<boolean[]> table() {
    return Optional.ofNullable(table);
  }

  BrokenSums broken() {
    return broken;
  }
}
