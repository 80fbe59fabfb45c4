package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times the whole command on a long tidy file, beside awk adding up its values. */
final class LargeFile {
  private static final int RUNS = 3;

  private LargeFile() {}

  /** Takes the file, and the heap as Java's {@code -Xmx} does. */
  static void run(String file, String heap) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("crossfoot-bench");
    Path out = folder.resolve("out.csv");
    Path report = Files.createTempFile("crossfoot-bench", ".json");
    List<String> round =
        List.of(
            "env",
            "JAVA_OPTS=-Xmx" + heap,
            System.getProperty("crossfoot.launcher"),
            "round",
            file,
            "-o",
            out.toString(),
            "--report",
            report.toString());
    double[][] seconds = new double[4][RUNS];
    for (int run = 0; run < RUNS; run++) {
      seconds[0][run] =
          Processes.measure(List.of("awk", "-F,", "{s+=$4}END{print s}", file)).seconds();
      long started = System.nanoTime();
      Process process = Processes.quietly(round);
      while (!hasBytes(folder) && process.isAlive()) {
        Thread.sleep(20);
      }
      long writing = System.nanoTime();
      if (process.waitFor() != 0) {
        throw new IOException("the command ended with exit " + process.exitValue());
      }
      seconds[1][run] =
          Double.parseDouble(Processes.field(Files.readString(report), "read_seconds"));
      seconds[2][run] = (System.nanoTime() - writing) / 1e9;
      seconds[3][run] = (System.nanoTime() - started) / 1e9;
      Files.delete(out);
    }
    System.out.println("| | s | over awk |\n|---|--:|--:|");
    List<String> names = List.of("awk", "reading", "writing", "the whole command");
    for (int line = 0; line < names.size(); line++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f |%n",
          names.get(line),
          Processes.median(seconds[line]),
          Processes.median(seconds[line]) / Processes.median(seconds[0]));
    }
    String json = Files.readString(report);
    System.out.printf(
        Locale.ROOT,
        "%nThe error is %.4f%% above its bound.%n",
        100
            * (Double.parseDouble(Processes.field(json, "error"))
                    / Double.parseDouble(Processes.field(json, "lower_bound"))
                - 1));
    Files.delete(report);
    Files.delete(folder);
  }

  /** Whether the writing has begun. The command tries an empty file before it starts. */
  private static boolean hasBytes(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> file.toFile().length() > 0);
    }
  }
}
