package dev.crossfoot.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts the command in a process of its own. */
public final class Main {
  /** How long Ctrl-C waits for the best table so far to be written. */
  private static final long MOST_SECONDS_TO_FINISH = 120;

  private Main() {}

  /** Runs one command and exits with its code. */
  @SuppressWarnings("SystemConsoleNull") // Only Windows gets this far, and progress is harmless.
  public static void main(String[] args) {
    prepareLibraries();
    boolean watched =
        Boolean.parseBoolean(
            System.getProperty("crossfoot.terminal", String.valueOf(System.console() != null)));
    Terminal terminal =
        new Terminal(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            new FileOutputStream(FileDescriptor.err),
            watched);
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(terminal, exit)));
    int code = CrossfootCommand.run(args, terminal);
    exit.complete(code);
    System.exit(code);
  }

  static void prepareLibraries() {
    // POI logs through Log4j, which would otherwise complain that it has no back end.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    System.setProperty("java.awt.headless", "true");
  }

  /**
   * On Ctrl-C during a search, lets the command hand in its best table, and exits with its code.
   */
  private static void finish(Terminal terminal, CompletableFuture<Integer> exit) {
    if (!exit.isDone() && terminal.interrupt()) {
      Runtime.getRuntime()
          .halt(exit.completeOnTimeout(130, MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS).join());
    }
    if (exit.isDone()
        && Thread.getAllStackTraces().keySet().stream()
            .anyMatch(thread -> thread.getName().startsWith("crossfoot-"))) {
      // A native solver that was left behind could crash while its library is unloaded.
      Runtime.getRuntime().halt(exit.join());
    }
  }
}
