package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.spi.Goal;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how hard to look. */
final class SearchOptions {
  @Option(
      names = "--goal",
      paramLabel = "first|good|optimal",
      description =
          "Stop at the first balanced table, after a budget of work, or at a proof. Default: good.")
  Goal goal = Goal.GOOD;

  @Mixin TimeLimitOption time = new TimeLimitOption();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The source of all randomness. Default: 1, but a secret one under --random.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use; the output does not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin PluginOptions plugins = new PluginOptions();

  /** The facade with these settings, tied to the terminal's progress line and Ctrl-C. */
  Crossfoot crossfoot(Terminal terminal) {
    return applyTo(plugins.load(), terminal);
  }

  /** Applies these settings to a facade with other solvers. */
  Crossfoot applyTo(Crossfoot solvers, Terminal terminal) {
    if (threads < 1) {
      throw new InvalidInputException("--threads " + threads + " is too few; give 1 or more");
    }

    if (threads < Runtime.getRuntime().availableProcessors()) {
      // Long files are read and written on the common pool, which has not started yet.
      System.setProperty(
          "java.util.concurrent.ForkJoinPool.common.parallelism", String.valueOf(threads - 1));
    }
    Crossfoot crossfoot =
        solvers
            .goal(goal)
            .threads(threads)
            .stopWhen(terminal.interruption::isGiven)
            .onProgress(
                (solver, error, bound) ->
                    terminal.progress.show(Summary.progress(solver, error, bound)));
    Crossfoot seeded = seed == null ? crossfoot : crossfoot.seed(seed);
    return time.limit().map(seeded::timeLimit).orElse(seeded);
  }

  /**
   * Starts the time limit, for a command that calls the facade more than once. Each copy of the
   * facade that this gives has the time that is left.
   */
  static Supplier<Crossfoot> sharingTimeLimit(Crossfoot crossfoot) {
    long started = System.nanoTime();
    return () ->
        crossfoot
            .timeLimit()
            .map(
                limit ->
                    crossfoot.timeLimit(
                        Duration.ofNanos(
                            Math.max(1, limit.toNanos() - (System.nanoTime() - started)))))
            .orElse(crossfoot);
  }
}
