package dev.crossfoot.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Facts about a run, whatever its result.
 *
 * @param solver the id of the solver behind the table or the proof; empty if it took none
 * @param stoppedBy why the run ended
 * @param elapsed how long it took
 * @param solverTime how much of that the solvers spent on the user's own problem
 * @param counters what they counted there, with their {@link #WORK}
 * @param brokenByPlainRounding how many sums break if each cell goes to nearest
 * @param notes what the user should be told
 * @param tie two cells of a list that had equal claims, in words; empty if there are none
 * @param failures what the plugins threw that were left out
 * @param fewestMovedProved whether the table is relaxed, and no table moves fewer sums
 * @param periodWeights in a spread, each period's weight
 * @param runningDeviations in a spread, the largest running deviation after each period
 */
public record RunFacts(
    String solver,
    StopReason stoppedBy,
    Duration elapsed,
    Duration solverTime,
    Map<String, Long> counters,
    int brokenByPlainRounding,
    List<String> notes,
    String tie,
    Map<String, Throwable> failures,
    boolean fewestMovedProved,
    List<BigDecimal> periodWeights,
    List<Double> runningDeviations) {
  /** The counter of the work that solvers spend. */
  public static final String WORK = "work";

  RunFacts withFewestMovedProved(boolean proved) {
    return with(tie, proved, periodWeights, runningDeviations);
  }

  RunFacts withTie(String words) {
    return with(words, fewestMovedProved, periodWeights, runningDeviations);
  }

  /** The notes, with one on the tie. */
  public List<String> allNotes() {
    return tie.isEmpty()
        ? notes
        : Stream.concat(
                notes.stream(),
                Stream.of("There is a tie: " + tie + ". The labels' order decided it."))
            .toList();
  }

  /** The same facts about a spread. */
  public RunFacts withSpread(List<BigDecimal> weights, List<Double> deviations) {
    return with(tie, fewestMovedProved, weights, List.copyOf(deviations));
  }

  /** A copy with the facts that are known only after the solvers have run. */
  private RunFacts with(
      String words, boolean proved, List<BigDecimal> weights, List<Double> deviations) {
    return new RunFacts(
        solver,
        stoppedBy,
        elapsed,
        solverTime,
        counters,
        brokenByPlainRounding,
        notes,
        words,
        failures,
        proved,
        weights,
        deviations);
  }

  static String tieOf(String cell, String other) {
    return cell + " and " + other + " have the same remainder, and go different ways";
  }
}
