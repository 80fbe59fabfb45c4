package dev.crossfoot.sheet.grid;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Works on a long range in chunks, side by side on Java's common pool of threads. */
public final class Chunks {
  /** Work on the indexes from one to before another. */
  public interface Task {
    /** Works on one chunk. */
    void run(int from, int to);
  }

  /** The number of rows in a chunk. A shorter range stays on the caller's thread. */
  public static final int ROWS = 1 << 16;

  private static final int MOST_IN_A_WAVE = 64;

  private Chunks() {}

  /** Runs a task on all indexes below the count. */
  public static void ofRows(int count, Task task) {
    each(
        (count + ROWS - 1) / ROWS,
        chunk -> task.run(chunk * ROWS, Math.min(count, (chunk + 1) * ROWS)));
  }

  /** How many of these chunks to take at once, so that progress can be told in between. */
  static int wave(int chunks) {
    return Math.max(1, Math.min(MOST_IN_A_WAVE, chunks / 8));
  }

  /** Runs a task for each of this many chunks. */
  public static void each(int chunks, IntConsumer task) {
    if (chunks == 1) {
      task.accept(0);
    } else {
      IntStream.range(0, chunks).parallel().forEach(task);
    }
  }
}
