package dev.crossfoot.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on standard error that says what is going on, and is drawn again in place. */
final class ProgressLine {
  private static final long QUIET_MILLIS = 700;

  private static final long REDRAW_MILLIS = 200;

  private final boolean watched;

  private final long started = System.nanoTime();

  private @Nullable Timer timer;

  private volatile String status = "";

  private int drawn;

  private final PrintWriter err;

  ProgressLine(PrintWriter err, boolean watched) {
    this.err = err;
    this.watched = watched;
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Says what is going on, once that has taken a while. */
  synchronized void show(String what) {
    status = what;
    if (watched && timer == null) {
      timer = new Timer("progress", true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          QUIET_MILLIS,
          REDRAW_MILLIS);
    }
  }

  private synchronized void draw() {
    if (!status.isEmpty()) {
      String line = String.format(Locale.ROOT, "%.0f s  %s", seconds(), status);
      line = line.substring(0, Math.min(79, line.length()));
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      err.flush();
      drawn = line.length();
    }
  }

  synchronized void clear() {
    status = "";
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn + 2) + "\r");
      err.flush();
      drawn = 0;
    }
  }
}
