package dev.crossfoot.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/**
 * Notices that the heap is too small. Java itself says so only after it has collected garbage in
 * vain for a long time.
 */
final class HeapWatch {
  private static final long WINDOW_MILLIS = 2_000;
  private static final long POLL_NANOS = 200_000_000;
  private static final int FULL_COLLECTIONS = 5;
  private static final double HOPELESS_SHARE = 0.9;
  private static final int MOST_SAMPLES = 1_000;

  /**
   * How long the collectors have stopped the program until some time, and how often for the whole
   * heap.
   */
  record Sample(long millis, long collectingMillis, long fullCollections) {}

  private final Deque<Sample> samples = new ArrayDeque<>();

  /**
   * Runs an action once the heap is seen to be too small. A short command ends before the first
   * look.
   */
  static void start(Runnable action) {
    Thread thread =
        new Thread(
            () -> {
              LockSupport.parkNanos(WINDOW_MILLIS * 1_000_000);
              HeapWatch watch = new HeapWatch();
              try {
                while (!watch.isHopeless(now())) {
                  LockSupport.parkNanos(POLL_NANOS);
                }
                action.run();
              } catch (OutOfMemoryError full) {
                // The command is about to meet the same error, and reports it.
              }
            },
            "heap watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether several full collections in a row have left the program almost no time. */
  boolean isHopeless(Sample now) {
    if (samples.size() == MOST_SAMPLES) {
      samples.removeLast();
    }
    samples.addFirst(now);
    return samples.stream()
        .filter(
            then ->
                now.millis - then.millis >= WINDOW_MILLIS
                    && now.fullCollections - then.fullCollections >= FULL_COLLECTIONS)
        .findFirst()
        .filter(
            then ->
                now.collectingMillis - then.collectingMillis
                    >= HOPELESS_SHARE * (now.millis - then.millis))
        .isPresent();
  }

  private static Sample now() {
    long collecting = 0;
    long full = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collecting += collector.getCollectionTime();
      full +=
          collector.getName().contains("MarkSweep") || collector.getName().contains("Old")
              ? collector.getCollectionCount()
              : 0;
    }
    return new Sample(System.nanoTime() / 1_000_000, collecting, full);
  }
}
