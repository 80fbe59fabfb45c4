package dev.crossfoot.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches one {@link Contestant}, and times each line that it prints. */
final class Heat {
  private static final Pattern OURS = Pattern.compile("error (\\S+)");

  /**
   * HiGHS logs the bound, the best table and the gap; SCIP the bound and the table between bars.
   */
  private static final Pattern HIGHS =
      Pattern.compile(".*%\\s+\\S+\\s+(\\d[\\d.e+]*)\\s+(?:\\S+%|Large).*s");

  private static final Pattern SCIP =
      Pattern.compile(".*s\\|.*\\|\\s*(\\d\\.\\d+e[+-]\\d+)\\s*\\|[^|]*\\|[^|]*");
  private static final int GRACE_SECONDS = 2;

  double error = Double.POSITIVE_INFINITY;
  double seconds;
  double proofSeconds = Double.POSITIVE_INFINITY;

  /** The error at each time it fell. */
  private final TreeMap<Double, Double> history = new TreeMap<>();

  Heat(Path folder, Case chosen, String solver, int limit) {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            Contestant.class.getName(),
            folder.toString(),
            chosen.name(),
            solver,
            String.valueOf(limit));
    try {
      watch(new ProcessBuilder(command).redirectErrorStream(true).start(), limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void watch(Process process, int limit) throws IOException {
    long started = 0;
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals("start")) {
          started = System.nanoTime();
          CompletableFuture.delayedExecutor(limit + GRACE_SECONDS, TimeUnit.SECONDS)
              .execute(process.toHandle()::destroyForcibly);
        }
        seconds = (System.nanoTime() - started) / 1e9;
        proofSeconds = line.equals("proved") ? seconds : proofSeconds;
        for (Pattern pattern : List.of(OURS, HIGHS, SCIP)) {
          Matcher found = pattern.matcher(line.strip());
          if (found.matches()) {
            error = Double.parseDouble(found.group(1));
            history.put(seconds, error);
          }
        }
      }
    }
    if (started == 0) {
      throw new IOException("a solver did not start: " + process.info().commandLine().orElse(""));
    }
  }

  /** When the error first was at most this, or infinity. */
  double secondsTo(double target) {
    return history.entrySet().stream()
        .filter(step -> step.getValue() <= target)
        .mapToDouble(Map.Entry::getKey)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
