package dev.crossfoot.run;

import dev.crossfoot.problem.FlatProblem;

/**
 * The work of one solver on one problem, and whether it has gone on too long without improving
 * anything. That is when its work since the last improvement exceeds both all its work before, and
 * a least amount for the problem's size. Safe for several threads.
 */
final class Turn {
  private static final long LEAST_WAIT = 100_000;
  private static final long WAIT_PER_MEMBERSHIP = 200;

  private final long leastWait;
  private long work;
  private long workAtImprovement;
  private boolean stalled;

  private Turn(long leastWait) {
    this.leastWait = leastWait;
  }

  /** A turn that only the budget ends. */
  static Turn whole() {
    return new Turn(Long.MAX_VALUE);
  }

  /** A turn while other solvers wait. */
  static Turn untilStalled(FlatProblem problem) {
    return new Turn(LEAST_WAIT + WAIT_PER_MEMBERSHIP * problem.memberships());
  }

  /** Counts work, and says whether to go on. */
  synchronized boolean spend(long more) {
    work += Math.min(more, Long.MAX_VALUE - work);
    stalled |= work - workAtImprovement > Math.max(leastWait, workAtImprovement);
    return !stalled;
  }

  synchronized void improved() {
    workAtImprovement = work;
  }

  synchronized boolean hasStalled() {
    return stalled;
  }

  synchronized long work() {
    return work;
  }
}
