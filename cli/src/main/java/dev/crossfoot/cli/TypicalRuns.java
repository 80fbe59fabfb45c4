package dev.crossfoot.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs two typical commands, so that the launcher can keep their classes ready for Java's start-up.
 */
final class TypicalRuns {
  private TypicalRuns() {}

  /** Needs a working folder that holds the examples, and can be written to. */
  public static void main(String[] args) throws IOException {
    Main.prepareLibraries();
    Path workbook = Path.of("typical-run.xlsx");
    run(
        "round",
        "examples/wagon-plan.csv",
        "--divide-by",
        "30",
        "--report",
        "/dev/null",
        "--solver",
        "lagrange");
    run(
        "round",
        "examples/statement.xlsx",
        "--base",
        "1000",
        "--solver",
        "lagrange",
        "-o",
        workbook.toString());
    Files.deleteIfExists(workbook);
  }

  private static void run(String... args) {
    CrossfootCommand.run(
        args,
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false));
  }
}
