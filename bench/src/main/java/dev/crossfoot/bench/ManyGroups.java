package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the whole command on 200,000 groups of five, beside one table of as many cells. */
final class ManyGroups {
  private ManyGroups() {}

  static void run() throws IOException, InterruptedException {
    String launcher = System.getProperty("crossfoot.launcher");
    Path in = Files.createTempFile("crossfoot-bench", ".csv");
    Path out = Files.createTempFile("crossfoot-bench", ".csv");
    System.out.println(
        "| shape and options | process s | over one table | peak MB |\n|---|--:|--:|--:|");
    double oneTable = 0;
    for (String each :
        List.of(
            "100x100x100",
            "200000x5 --each a",
            "200000x5 --each a --scale-to 100",
            "200000x5 --each a --scale-to due")) {
      List<String> words = List.of(each.split(" ", -1));
      Processes.quietly(List.of(launcher, "generate", "uniform", words.get(0), "-o", in.toString()))
          .waitFor();
      if (words.contains("due")) {
        addTotals(in);
      }
      List<String> round =
          new ArrayList<>(List.of(launcher, "round", in.toString(), "-o", out.toString()));
      round.addAll(words.subList(1, words.size()));
      Processes.Measured median = Processes.median(round);
      oneTable = words.size() == 1 ? median.seconds() : oneTable;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %s | %d |%n",
          each,
          median.seconds(),
          median.exitCode() == 0
              ? String.format(Locale.ROOT, "%.1f", median.seconds() / oneTable)
              : "exit " + median.exitCode(),
          median.peakMegabytes());
    }
    Files.delete(in);
    Files.delete(out);
  }

  /** Adds the column "due", with another total for each label of the first column. */
  private static void addTotals(Path file) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines
        .subList(1, lines.size())
        .replaceAll(
            line ->
                line
                    + ","
                    + (1 + Math.floorMod(line.substring(0, line.indexOf(',')).hashCode(), 9_973)));
    lines.set(0, lines.get(0) + ",due");
    Files.write(file, lines);
  }
}
