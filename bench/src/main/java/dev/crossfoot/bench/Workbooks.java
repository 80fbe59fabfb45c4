package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times the whole command on a workbook and on its CSV twin, each in a fresh process with 512 MB of
 * heap.
 */
final class Workbooks {

  private static final String HEAP = "-Xmx512m";

  /** Tidy tables of 50,000 and 200,000 rows, and of all but a full sheet. */
  private static final List<String> SHAPES = List.of("100x100x5", "100x100x20", "100x100x104");

  private final String launcher = System.getProperty("crossfoot.launcher");

  void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("crossfoot-bench");
    System.out.println(
        "| shape | format | process s | over CSV | peak MB |\n|---|---|--:|--:|--:|");
    for (String shape : SHAPES) {
      String csv = folder.resolve("in.csv").toString();
      Processes.quietly(List.of(launcher, "generate", "uniform", shape, "-o", csv)).waitFor();
      double twin = 0;
      for (String format : List.of("csv", "xlsx", "ods")) {
        String in = folder.resolve("in." + format).toString();
        if (!format.equals("csv")) {
          // The generator's values have four decimals, so this only converts the file.
          Processes.quietly(List.of(launcher, "round", csv, "--base", "0.0001", "-o", in))
              .waitFor();
        }
        Processes.Measured median =
            Processes.median(
                List.of(
                    "env",
                    "JAVA_OPTS=" + HEAP,
                    launcher,
                    "round",
                    in,
                    "--goal",
                    "first",
                    "-o",
                    folder.resolve("out." + format).toString()));
        twin = format.equals("csv") ? median.seconds() : twin;
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.1f | %s | %d |%n",
            shape,
            format,
            median.seconds(),
            median.exitCode() == 0
                ? String.format(Locale.ROOT, "%.1f", median.seconds() / twin)
                : "exit " + median.exitCode(),
            median.peakMegabytes());
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
