package dev.crossfoot.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Makes one call into a plugin on a thread of its own, so that the caller can go on if the plugin
 * ignores the stop. Such a call is first interrupted and then left behind. Any other call's thread
 * has ended when {@link #call} returns.
 */
final class PluginThread<T> {
  private static final long POLL_MILLIS = 20;
  private static final Duration INTERRUPT_AFTER = Duration.ofSeconds(1);
  private static final Duration LEAVE_AFTER = Duration.ofMillis(1_400);

  private final Thread thread;
  private final FutureTask<T> task;
  private final StopSignal stop;
  private final Duration started;

  PluginThread(String id, Callable<T> call, StopSignal stop) {
    this.stop = stop;
    started = stop.elapsed();
    task = new FutureTask<>(call);
    thread = new Thread(task, "crossfoot-" + id);
    thread.setDaemon(true);
  }

  /**
   * Starts the call and waits for its answer. It is empty if the call had to be interrupted,
   * whatever it then answers or throws.
   *
   * @throws Throwable what the plugin threw
   */
  Optional<T> call() throws Throwable {
    thread.start();
    if (!endsWithin(INTERRUPT_AFTER)) {
      thread.interrupt();
      endsWithin(LEAVE_AFTER);
      return Optional.empty();
    }
    try {
      return Optional.of(task.get());
    } catch (ExecutionException e) {
      throw requireNonNull(e.getCause());
    }
  }

  boolean isRunning() {
    return thread.isAlive();
  }

  /**
   * Waits until the thread ends, or has gone on for this long in a stopped run. An interrupt of the
   * caller stops the run, and stays set.
   */
  private boolean endsWithin(Duration grace) {
    boolean interrupted = false;
    while (thread.isAlive()
        && !(stop.isStoppedFor(grace) && stop.elapsed().minus(started).compareTo(grace) >= 0)) {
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
