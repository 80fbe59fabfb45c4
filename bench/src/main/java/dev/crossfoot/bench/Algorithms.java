package dev.crossfoot.bench;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.spi.Goal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The dissertation's experiment: labeling beside Gomory's algorithm, timed without core's own work,
 * in one warm process.
 */
final class Algorithms {
  private static final int TABLES = 9;
  private static final Duration LIMIT = Duration.ofSeconds(2);
  private static final List<String> CASES =
      List.of(
          "uniform-3x3x3",
          "uniform-5x5x5",
          "uniform-7x7x7",
          "days-6x6x6",
          "counts-6x6x6",
          "halves-6x6x6",
          "tight-6x6x6",
          "planted-6x6x6",
          "matching-12x12x12",
          "modular-4x4x4",
          "modular-6x6x6",
          "modular-8x8x8");

  private Algorithms() {}

  static void run() {
    for (int pass = 0; pass < 20; pass++) {
      for (String solver : List.of("labeling", "gomory")) {
        results(solver, "days-4x4x4");
        results(solver, "modular-4x4x4");
      }
    }
    System.out.println(
        "| family | without a solution | labeling ms | Gomory ms | Gomory over labeling | time-outs"
            + " |\n"
            + "|---|--:|--:|--:|--:|--:|");
    for (String name : CASES) {
      List<Result> labeling = results("labeling", name);
      List<Result> gomory = results("gomory", name);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %d | %.2f | %.2f | %.2f | %d, %d |%n",
          name,
          Math.max(
              count(labeling, Result.Status.INFEASIBLE), count(gomory, Result.Status.INFEASIBLE)),
          medianMillis(labeling),
          medianMillis(gomory),
          medianMillis(gomory) / medianMillis(labeling),
          count(labeling, Result.Status.UNKNOWN),
          count(gomory, Result.Status.UNKNOWN));
    }
  }

  private static List<Result> results(String solver, String name) {
    Crossfoot crossfoot = Crossfoot.load().solver(solver).goal(Goal.FIRST).timeLimit(LIMIT);
    String[] words = name.split("-", 2);
    return IntStream.rangeClosed(1, TABLES)
        .mapToObj(seed -> Synthetic.parse(words[0], words[1], seed))
        .map(made -> crossfoot.round(made.table(), made.rules()))
        .toList();
  }

  private static long count(List<Result> results, Result.Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }

  private static double medianMillis(List<Result> results) {
    return results.stream()
        .mapToDouble(result -> result.run().solverTime().toNanos() / 1e6)
        .sorted()
        .toArray()[TABLES / 2];
  }
}
