package dev.crossfoot.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The benchmark's command line; {@code bench/run} starts it. */
public final class Bench {
  private static final int SECONDS = 60;

  private Bench() {}

  /**
   * Takes a mode, a folder with {@code cases.tsv}, a pattern for the cases, and the mode's own
   * words.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2 || !List.of("peers", "process").contains(args[0])) {
      System.err.println(
          "usage: bench/run peers FOLDER [PATTERN [SECONDS]]\n"
              + "       bench/run process FOLDER [PATTERN [OPTION...]]");
      System.exit(2);
    }
    Path folder = Path.of(args[1]);
    List<Case> cases = Case.in(folder, args.length > 2 ? args[2] : "");
    if (args[0].equals("peers")) {
      new Peers(folder, args.length > 3 ? Integer.parseInt(args[3]) : SECONDS).run(cases);
    } else {
      Processes.run(cases, List.of(args).subList(Math.min(3, args.length), args.length));
    }
  }
}
