package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.write.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A command's standard streams, its line of progress, and its Ctrl-C. */
final class Terminal {
  private static final long QUIET_MILLIS = 700;
  private static final long REDRAW_MILLIS = 200;

  final InputStream in;
  final OutputStream out;
  final PrintWriter err;

  private final boolean watched;
  private final long started = System.nanoTime();
  private @Nullable Timer timer;
  private volatile String status = "";
  private volatile boolean searching;
  private volatile boolean interrupted;
  private int drawn;

  /** Progress is shown only if someone is watching standard error. */
  Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.watched = watched;
  }

  double seconds() {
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

  /** A line on standard error. Control characters from a file's labels are not passed on. */
  synchronized void say(String line) {
    clear();
    err.println(line.replaceAll("\\p{Cc}", " "));
  }

  /** A file, or standard input for {@code -}. */
  Input read(String name) {
    try {
      return name.equals("-")
          ? Input.of("standard input", in.readAllBytes())
          : Input.read(Path.of(name));
    } catch (IOException e) {
      throw new InvalidInputException("cannot read standard input: " + e.getMessage());
    }
  }

  /** Lines of data on standard output. */
  void print(List<String> lines) {
    clear();
    new Output(null, out)
        .write(stream -> stream.write((String.join("\n", lines) + "\n").getBytes(UTF_8)));
  }

  /** From now on, Ctrl-C asks for the best table so far instead of ending the process. */
  void startSearching() {
    searching = true;
  }

  /** Gives the signal, and says whether the command will answer it. */
  boolean interrupt() {
    interrupted = true;
    return searching;
  }

  boolean isInterrupted() {
    return interrupted;
  }
}
