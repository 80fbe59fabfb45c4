package dev.crossfoot.run;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a solver on a thread of its own, so that the caller can go on if it never returns. */
final class SolverThread {
  private static final long POLL_MILLIS = 20;

  /** How many polls a solver gets to hand in its table once the stop is on. */
  private static final int GRACE_POLLS = 25;

  private SolverThread() {}

  /** Solves on a thread of its own, which is left behind if it ignores the stop. */
  static Outcome solve(Solver solver, Problem problem, SolverSearch search, StopSignal stop) {
    FutureTask<Outcome> task = new FutureTask<>(() -> solver.solve(problem, search));
    Thread thread = new Thread(task, "crossfoot-" + solver.id());
    thread.setDaemon(true);
    thread.start();
    for (int polls = 0; polls < GRACE_POLLS; ) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        polls += stop.isStopped() ? 1 : 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        polls += stop.isStopped() ? 1 : 0;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e.getCause());
      }
    }
    thread.interrupt();
    return Outcome.STOPPED;
  }
}
