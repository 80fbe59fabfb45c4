package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times reading with the search for sums, beside reading without it. Each run is a fresh process.
 */
final class ReadingTimes {
  private static final int RUNS = 3;

  private final String launcher = System.getProperty("crossfoot.launcher");
  private final Path folder;

  ReadingTimes() throws IOException {
    folder = Files.createTempDirectory("crossfoot-bench");
    folder.toFile().deleteOnExit();
    System.out.println(
        "| file | with the search s | without s | more s | ratio |\n|---|--:|--:|--:|--:|");
  }

  private String temporary(String name) {
    folder.resolve(name).toFile().deleteOnExit();
    return folder.resolve(name).toString();
  }

  /** Beside reading by the sheet's own guide. A file may end in # and the name of a sheet. */
  void besideGuide(String file) throws IOException, InterruptedException {
    String[] parts = file.split("#", 2);
    List<String> input = parts.length == 1 ? List.of(file) : List.of(parts[0], "--sheet", parts[1]);
    String guide = temporary("guide.txt");
    Processes.quietly(joined(List.of(launcher, "explain", "-o", guide), input)).waitFor();
    compare(
        file,
        joined(List.of(launcher, "round"), input),
        joined(List.of(launcher, "round", "--guide", guide), input));
  }

  /** Made-up sheets with ten times the rows, and ten times the columns. */
  void growth() throws IOException, InterruptedException {
    for (int[] size :
        new int[][] {{300, 10}, {3_000, 10}, {30_000, 10}, {300, 100}, {300, 1_000}}) {
      String file = temporary(size[0] + "x" + size[1] + ".csv");
      Files.writeString(Path.of(file), new NestedSheet(size[0], size[1]).csv());
      besideGuide(file);
    }
  }

  private void compare(String file, List<String> searching, List<String> plain)
      throws IOException, InterruptedException {
    double[] with = new double[RUNS];
    double[] without = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      with[run] = readSeconds(searching);
      without[run] = readSeconds(plain);
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.2f |%n",
        Path.of(file).getFileName(),
        Processes.median(with),
        Processes.median(without),
        Processes.median(with) - Processes.median(without),
        Processes.median(with) / Processes.median(without));
  }

  private double readSeconds(List<String> round) throws IOException, InterruptedException {
    String report = temporary("report.json");
    Files.writeString(Path.of(report), "");
    Processes.quietly(
            joined(round, List.of("--goal", "first", "--time-limit", "0.01", "--report", report)))
        .waitFor();
    String seconds = Processes.field(Files.readString(Path.of(report)), "read_seconds");
    return seconds.isEmpty() ? Double.NaN : Double.parseDouble(seconds);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
