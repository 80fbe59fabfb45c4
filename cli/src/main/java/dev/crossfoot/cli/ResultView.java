package dev.crossfoot.cli;

import dev.crossfoot.Result;
import dev.crossfoot.RoundedSum;
import dev.crossfoot.Run;
import dev.crossfoot.Sum;
import dev.crossfoot.sheet.RoundedSheet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A result as the summary and the report tell it.
 *
 * @param status how it ended
 * @param error null without a table
 * @param lowerBound null where none is proved
 * @param moved the sums past their floor or ceiling
 * @param fewestMoved whether it is proved that no table moves fewer sums
 * @param conflict sums that cannot all hold
 * @param run facts about the run
 */
record ResultView(
    Result.Status status,
    @Nullable Double error,
    @Nullable Double lowerBound,
    List<Moved> moved,
    boolean fewestMoved,
    List<Sum> conflict,
    Run run) {

  /**
   * A moved sum.
   *
   * @param period its period in a spread, from 1; else 0
   * @param sum the sum and its value
   * @param text the same in words
   */
  record Moved(int period, RoundedSum sum, String text) {
    Moved(int period, RoundedSum sum) {
      this(period, sum, sum.toString());
    }

    @Override
    public String toString() {
      return (period > 0 ? "period " + period + ": " : "") + text;
    }
  }

  static ResultView of(Result result) {
    if (result instanceof Result.Optimal optimal) {
      return new ResultView(
          Result.Status.OPTIMAL,
          optimal.error(),
          optimal.error(),
          List.of(),
          false,
          List.of(),
          result.run());
    }
    if (result instanceof Result.Feasible feasible) {
      return new ResultView(
          Result.Status.FEASIBLE,
          feasible.error(),
          feasible.lowerBound(),
          List.of(),
          false,
          List.of(),
          result.run());
    }
    if (result instanceof Result.Relaxed relaxed) {
      List<Moved> moved = relaxed.movedSums().stream().map(sum -> new Moved(0, sum)).toList();
      return new ResultView(
          Result.Status.RELAXED,
          relaxed.error(),
          null,
          moved,
          relaxed.movesFewestSums(),
          relaxed.conflict(),
          result.run());
    }
    if (result instanceof Result.Infeasible infeasible) {
      return new ResultView(
          Result.Status.INFEASIBLE,
          null,
          null,
          List.of(),
          false,
          infeasible.conflict(),
          result.run());
    }
    double bound = ((Result.Unknown) result).lowerBound();
    return new ResultView(
        Result.Status.UNKNOWN,
        null,
        bound > 0 ? bound : null,
        List.of(),
        false,
        List.of(),
        result.run());
  }

  /** The same with the moved sums in the sheet's own words. */
  static ResultView of(RoundedSheet rounded) {
    ResultView view = of(rounded.result());
    List<String> texts = rounded.movedSums();
    return new ResultView(
        view.status,
        view.error,
        view.lowerBound,
        IntStream.range(0, texts.size())
            .mapToObj(at -> new Moved(0, view.moved.get(at).sum, texts.get(at)))
            .toList(),
        view.fewestMoved,
        view.conflict,
        view.run);
  }

  List<String> notes() {
    return run.notes();
  }

  /** An enum constant as the user reads it. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  int exitCode() {
    return switch (status) {
      case OPTIMAL, FEASIBLE, RELAXED -> 0;
      case INFEASIBLE -> CrossfootCommand.INFEASIBLE;
      case UNKNOWN -> CrossfootCommand.UNKNOWN;
    };
  }
}
