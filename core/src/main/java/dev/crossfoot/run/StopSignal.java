package dev.crossfoot.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Says when the clock or the user has ended a run. Once on, it stays on. */
public final class StopSignal {
  private final long started = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final @Nullable Duration limit;
  private final @Nullable BooleanSupplier signal;
  private volatile boolean timedOut;
  private volatile boolean interrupted;

  /** Starts the clock. Interrupting the calling thread counts as the signal. */
  public StopSignal(@Nullable Duration limit, @Nullable BooleanSupplier signal) {
    this.limit = limit;
    this.signal = signal;
  }

  /** Looks at the clock and the signal. */
  public boolean isStopped() {
    if (!timedOut && !interrupted) {
      interrupted = caller.isInterrupted() || (signal != null && signal.getAsBoolean());
      timedOut = !interrupted && limit != null && elapsed().compareTo(limit) >= 0;
    }
    return timedOut || interrupted;
  }

  /** Whether a look has found the time limit passed. */
  public boolean timedOut() {
    return timedOut;
  }

  /** Whether a look has found the signal given. */
  public boolean interrupted() {
    return interrupted;
  }

  /** The time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Whether the caller expects to be able to stop even a solver that never looks. */
  boolean canBeGiven() {
    return limit != null || signal != null;
  }
}
