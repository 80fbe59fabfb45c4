package dev.crossfoot.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts the command in a process of its own. */
public final class Main {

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
    ProcessEnd end = new ProcessEnd(terminal);
    Runtime.getRuntime().addShutdownHook(new Thread(end));
    HeapWatch.start(() -> ProcessEnd.halt(CrossfootCommand.fail(new OutOfMemoryError(), terminal)));
    end.exit(CrossfootCommand.run(args, terminal));
  }

  static void prepareLibraries() {
    // POI logs errors that it also throws, and those are reported in other words.
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    System.setProperty("java.awt.headless", "true");
  }
}
