package dev.crossfoot.run;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.spi.Outcome;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs a solver on a thread of its own, so that the caller can go on if it ignores the stop. Such a
 * solver is first interrupted and then left behind. Any other solver's thread has ended when {@link
 * #solve} returns.
 */
final class SolverThread {
  private static final long POLL_MILLIS = 20;
  private static final Duration INTERRUPT_AFTER = Duration.ofSeconds(1);
  private static final Duration LEAVE_AFTER = Duration.ofMillis(1_400);

  private final Thread thread;
  private final FutureTask<Outcome> task;
  private final StopSignal stop;

  SolverThread(String id, Callable<Outcome> solver, StopSignal stop) {
    this.stop = stop;
    task = new FutureTask<>(solver);
    thread = new Thread(task, "crossfoot-" + id);
    thread.setDaemon(true);
  }

  /**
   * Starts the solver and waits for it. Whatever it claims or throws after it had to be interrupted
   * counts as {@link Outcome#STOPPED}.
   *
   * @throws Throwable what the solver threw
   */
  Outcome solve() throws Throwable {
    thread.start();
    if (!endsBefore(INTERRUPT_AFTER)) {
      thread.interrupt();
      endsBefore(LEAVE_AFTER);
      return Outcome.STOPPED;
    }
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw requireNonNull(e.getCause());
    }
  }

  boolean isRunning() {
    return thread.isAlive();
  }

  /**
   * Waits until the thread ends or the run has been stopped this long. An interrupt of the caller
   * stops the run, and stays set.
   */
  private boolean endsBefore(Duration afterStop) {
    boolean interrupted = false;
    while (thread.isAlive() && !stop.isStoppedFor(afterStop)) {
      try {
        thread.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
        stop.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }
}
