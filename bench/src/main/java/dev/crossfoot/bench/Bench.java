package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The benchmark's command line; {@code bench/run} starts it. */
public final class Bench {
  private static final int SECONDS = 60;

  private Bench() {}

  /** Takes a mode, and the mode's own words. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    String mode = args.length == 0 ? "" : args[0];
    if (mode.equals("algorithms")) {
      Algorithms.run();
    } else if (mode.equals("workbooks")) {
      new Workbooks().run();
    } else if (mode.equals("networks")) {
      Networks.run();
    } else if (mode.equals("small")) {
      SmallCalls.run();
    } else if (mode.equals("groups")) {
      ManyGroups.run();
    } else if (mode.equals("large") && args.length == 3) {
      LargeFile.run(args[1], args[2]);
    } else if (mode.equals("score") && args.length > 1) {
      new Score().run(Path.of(args[1]), args.length > 2 ? args[2] : "");
    } else if (mode.equals("growth")) {
      new ReadingTimes().growth();
    } else if (mode.equals("sums") && args.length > 1) {
      ReadingTimes reading = new ReadingTimes();
      for (int at = 1; at < args.length; at++) {
        reading.besideGuide(args[at]);
      }

    } else if (List.of("peers", "process").contains(mode) && args.length > 1) {
      solve(args);
    } else {
      System.err.println(
          """
          usage: bench/run peers FOLDER [PATTERN [SECONDS]]
                 bench/run process FOLDER [PATTERN [OPTION...]]
                 bench/run score FOLDER [PATTERN]
                 bench/run sums FILE[#SHEET]...
                 bench/run large FILE HEAP
                 bench/run algorithms
                 bench/run workbooks
                 bench/run groups
                 bench/run small
                 bench/run networks
                 bench/run growth\
          """);
      System.exit(2);
    }
  }

  private static void solve(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[1]);
    List<Case> cases = Case.in(folder, args.length > 2 ? args[2] : "");
    if (args[0].equals("peers")) {
      new Peers(folder, args.length > 3 ? Integer.parseInt(args[3]) : SECONDS).run(cases);
    } else {
      Processes.run(cases, List.of(args).subList(Math.min(3, args.length), args.length));
    }
  }
}
