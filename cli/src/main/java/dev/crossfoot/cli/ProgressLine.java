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

  private volatile double share = -1;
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
    share = -1;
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

  /** Says what share of that is done. Once all is, what is left has no known length. */
  void showShare(double done) {
    share = done < 1 ? done : -1;
  }

  private synchronized void draw() {
    if (!status.isEmpty()) {
      String line =
          String.format(
              Locale.ROOT,
              "%.0f s  %s%s",
              seconds(),
              share < 0 ? "" : (int) (100 * share) + "%  ",
              status);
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
