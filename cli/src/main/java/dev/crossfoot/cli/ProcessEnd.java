package dev.crossfoot.cli;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.io.Output;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Decides how the process ends, as a shutdown hook. Java starts a thread for each signal, named as
 * in "SIGINT handler", and each waits for this hook. So those threads tell which signal came, and
 * whether a second one has.
 */
final class ProcessEnd implements Runnable {
  private static final String SIGNAL_THREAD = "SIG[A-Z]+ handler";
  private static final long POLL_NANOS = 20_000_000;

  private final Terminal terminal;
  private volatile @Nullable Integer exitCode;

  ProcessEnd(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Ends the process, now that the command has. */
  void exit(int code) {
    exitCode = code;
    System.exit(code);
  }

  @Override
  public void run() {
    List<String> signals = threadsNamed(SIGNAL_THREAD);
    if (exitCode == null && signals.isEmpty()) {
      terminal.say("crossfoot: a plugin ended the process; tell its author, or remove it");
      halt(CrossfootCommand.INTERNAL_FAULT);
    } else if (exitCode == null) {
      awaitCommand(terminal.interruption.give());
      halt(Objects.requireNonNullElse(exitCode, codeOf(signals.get(0))));
    } else if (!signals.isEmpty() || !threadsNamed("crossfoot-.*").isEmpty()) {
      // A native solver that was left behind could crash while its library is unloaded.
      halt(requireNonNull(exitCode));
    }
  }

  private void awaitCommand(long nanos) {
    long started = System.nanoTime();
    while (exitCode == null
        && System.nanoTime() - started < nanos
        && threadsNamed(SIGNAL_THREAD).size() < 2) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** 128 and the signal's number, as shells have it. */
  private static int codeOf(String signal) {
    return signal.startsWith("SIGTERM") ? 143 : signal.startsWith("SIGHUP") ? 129 : 130;
  }

  private static List<String> threadsNamed(String pattern) {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.matches(pattern))
        .toList();
  }

  /** Ends the process at once, and leaves no draft behind. */
  static void halt(int code) {
    Output.discardUnfinished();
    Runtime.getRuntime().halt(code);
  }
}
