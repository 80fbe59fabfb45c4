package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the whole command on each case, checks its output, and prints its times and peak memory.
 * Without a time limit it takes the middle one of three runs.
 */
final class Processes {
  private Processes() {}

  static void run(List<Case> cases, List<String> options) throws IOException, InterruptedException {
    String launcher = System.getProperty("crossfoot.launcher");
    Path output = Files.createTempFile("crossfoot-bench", ".csv");
    Path report = Files.createTempFile("crossfoot-bench", ".json");
    String statement = Path.of(launcher).resolveSibling("examples/statement.xlsx").toString();
    Path workbook = Files.createTempFile("crossfoot-bench", ".xlsx");
    double first =
        median(List.of(launcher, "round", statement, "--base", "1000", "-o", workbook.toString()))
            .seconds;
    Files.delete(workbook);
    System.out.printf(Locale.ROOT, "The README's first command takes %.2f s.%n%n", first);
    System.out.println(
        "| case | status | error | over best | bound | moved | read s | solve s | process s | over"
            + " that command | peak MB | check |\n"
            + "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|---|");
    for (Case each : cases) {
      List<String> round =
          new ArrayList<>(
              List.of(
                  launcher,
                  "round",
                  each.file().toString(),
                  "-o",
                  output.toString(),
                  "--report",
                  report.toString()));
      round.addAll(each.options());
      round.addAll(options);
      Files.writeString(report, "");
      Measured measured = options.contains("--time-limit") ? measure(round) : median(round);
      String json = Files.readString(report);
      List<String> check =
          new ArrayList<>(List.of(launcher, "check", each.file().toString(), output.toString()));
      check.addAll(each.options());
      String error = field(json, "error");
      double over =
          error.isEmpty() ? Double.NaN : 100 * (Double.parseDouble(error) / each.bestError() - 1);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %s | %s | %d | %s | %s | %.1f | %.1f | %d | %s |%n",
          each.name(),
          field(json, "status"),
          error,
          Double.isNaN(over) ? "" : String.format(Locale.ROOT, "%+.3f%%", over),
          field(json, "lower_bound"),
          Pattern.compile("\"value\" :").matcher(json).results().count(),
          field(json, "read_seconds"),
          field(json, "solve_seconds"),
          measured.seconds,
          measured.seconds / first,
          measured.peakMegabytes,
          error.isEmpty() ? "" : quietly(check).waitFor() == 0 ? "balanced" : "not balanced");
    }
    Files.delete(output);
    Files.delete(report);
  }

  /** A process's time, its most resident memory, and how it ended. */
  record Measured(double seconds, long peakMegabytes, int exitCode) {}

  static Measured measure(List<String> command) throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process process = quietly(command);
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    return new Measured((System.nanoTime() - started) / 1e9, peak / 1024, process.exitValue());
  }

  static Process quietly(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** The most resident memory so far, where Linux tells it; else 0. */
  private static long peakKilobytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  static String field(String json, String name) {
    Matcher found = Pattern.compile("\"" + name + "\" : \"?([\\w.]+)").matcher(json);
    return found.find() && !found.group(1).equals("null") ? found.group(1) : "";
  }

  /** The middle one of three runs of a command. */
  static Measured median(List<String> command) throws IOException, InterruptedException {
    List<Measured> runs =
        new ArrayList<>(List.of(measure(command), measure(command), measure(command)));
    runs.sort(Comparator.comparingDouble(Measured::seconds));
    return runs.get(1);
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
