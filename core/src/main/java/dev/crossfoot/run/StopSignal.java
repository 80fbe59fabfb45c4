package dev.crossfoot.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Says when a run must end: at its time limit, at the caller's signal or interrupt, or because the
 * caller's own code has thrown. The first reason stays. Safe for several threads.
 */
public final class StopSignal {
  /** How long after the stop core still works on what it has, before it ends without a table. */
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(1);

  /** Why and when the run was stopped, as the time since its start. */
  private record Stop(StopReason reason, Duration at) {}

  private final LongSupplier nanos;
  private final long started;
  private final Thread caller = Thread.currentThread();
  private final @Nullable Duration limit;
  private final @Nullable BooleanSupplier signal;
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
  private final AtomicReference<@Nullable Throwable> callersFailure = new AtomicReference<>();

  /**
   * Starts the clock, which counts nanoseconds. Interrupting the calling thread counts as the
   * signal.
   */
  public StopSignal(
      @Nullable Duration limit, @Nullable BooleanSupplier signal, LongSupplier nanos) {
    this.limit = limit;
    this.signal = signal;
    this.nanos = nanos;
    started = nanos.getAsLong();
  }

  /** Looks at the clock and the signal. */
  public boolean isStopped() {
    if (stop.get() == null) {
      if (caller.isInterrupted() || isSignalled()) {
        interrupt();
      } else if (limit != null && elapsed().compareTo(limit) >= 0) {
        stop.compareAndSet(null, new Stop(StopReason.TIME_LIMIT, limit));
      }
    }
    return stop.get() != null;
  }

  private boolean isSignalled() {
    try {
      return signal != null && signal.getAsBoolean();
    } catch (Throwable thrown) {
      fail(thrown);
      return true;
    }
  }

  /** Stops the run as the signal does. */
  void interrupt() {
    stop.compareAndSet(null, new Stop(StopReason.INTERRUPT, elapsed()));
  }

  /** Whether the run was stopped at least this long ago. */
  boolean isStoppedFor(Duration time) {
    return isStopped() && elapsed().minus(requireNonNull(stop.get()).at).compareTo(time) >= 0;
  }

  /**
   * Breaks off core's own long work once the run has been stopped for a second.
   *
   * @throws CancellationException if it has
   */
  public void checkpoint() {
    if (isStoppedFor(TIME_TO_FINISH)) {
      throw new CancellationException();
    }
  }

  /** Why the run was stopped, if {@link #isStopped} has found that it was. */
  public Optional<StopReason> reason() {
    return Optional.ofNullable(stop.get()).map(Stop::reason);
  }

  /** The time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(nanos.getAsLong() - started);
  }

  /**
   * Whether the caller has asked for a way to stop. Only then do plugins get threads of their own.
   */
  boolean hasLimitOrSignal() {
    return limit != null || signal != null;
  }

  /**
   * Calls a listener of the caller's. If it throws, the run stops and no listener is called again.
   * The solver at work never sees the exception.
   */
  public void callListener(Runnable listener) {
    try {
      if (callersFailure.get() == null) {
        listener.run();
      }
    } catch (Throwable thrown) {
      // A slow listener may get the interrupt that was meant for its solver.
      if (!(isStopped() && comesOfInterrupt(thrown))) {
        fail(thrown);
      }
    }
  }

  /** Whether an interrupt, whose flag is then cleared, is among a throwable's first causes. */
  static boolean comesOfInterrupt(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < 10; depth++, cause = cause.getCause()) {
      if (cause instanceof InterruptedException) {
        return true;
      }
    }
    return false;
  }

  private void fail(Throwable thrown) {
    callersFailure.compareAndSet(null, thrown);
    interrupt();
  }

  /**
   * Throws what the caller's listener or signal threw, if either did, whether it is checked or not.
   */
  @SuppressWarnings("unchecked")
  public <T extends Throwable> void rethrowCallersFailure() throws T {
    Throwable thrown = callersFailure.get();
    if (thrown != null) {
      throw (T) thrown;
    }
  }
}
