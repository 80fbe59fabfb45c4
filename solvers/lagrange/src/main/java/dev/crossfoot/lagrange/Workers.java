package dev.crossfoot.lagrange;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent pieces of work on several threads. Which thread takes a piece changes nothing.
 */
final class Workers implements AutoCloseable {
  /** Runs everything on the calling thread. */
  static final Workers CALLER_ONLY = new Workers(1);

  /** Below this many memberships, waking a thread takes longer than a pass. */
  private static final int PIECE = 30_000;

  /** A loop over the indexes from one to before another. */
  interface Loop {
    void run(int from, int to);
  }

  private final int helpers;
  private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
  private final @Nullable ForkJoinPool pool;

  Workers(int threads) {
    helpers = Math.min(threads, Runtime.getRuntime().availableProcessors()) - 1;
    pool = helpers > 0 ? new ForkJoinPool(helpers, this::newThread, null, false) : null;
  }

  private ForkJoinWorkerThread newThread(ForkJoinPool owner) {
    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
    thread.setName("crossfoot-lagrange-worker");
    started.add(thread);
    return thread;
  }

  /** Runs a loop over cells or sums, in pieces of about equal numbers of memberships. */
  void split(int[] start, int count, Loop loop) {
    int pieces = Math.min(start[count] / PIECE, 8 * (helpers + 1));
    if (pool == null || pieces < 2) {
      loop.run(0, count);
    } else {
      each(
          pieces,
          piece ->
              loop.run(edge(start, count, piece, pieces), edge(start, count, piece + 1, pieces)));
    }
  }

  private static int edge(int[] start, int count, int piece, int pieces) {
    if (piece == 0 || piece == pieces) {
      return piece == 0 ? 0 : count;
    }
    int found = Arrays.binarySearch(start, 0, count, (int) ((long) start[count] * piece / pieces));
    return found >= 0 ? found : -found - 1;
  }

  /** Runs the task for each index below the count, and returns when all are done. */
  void each(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch done = new CountDownLatch(count);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
              task.accept(index);
            } catch (RuntimeException | Error e) {
              failure.set(e);
            }
            done.countDown();
          }
        };
    for (int helper = 0; pool != null && helper < Math.min(helpers, count - 1); helper++) {
      pool.execute(worker);
    }
    worker.run();
    await(done);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void await(CountDownLatch done) {
    for (int spins = 0; done.getCount() > 0; spins++) {
      if (spins < 20_000) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(100_000);
      }
    }
  }

  /** Returns once all threads have ended. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
    while ((pool != null && !pool.isTerminated()) || started.stream().anyMatch(Thread::isAlive)) {
      LockSupport.parkNanos(50_000);
    }
  }
}
