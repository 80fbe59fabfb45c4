package dev.crossfoot.sheet.page;

import dev.crossfoot.Result;
import dev.crossfoot.Spread;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.plan.Sentences;
import java.util.ArrayList;
import java.util.List;

/**
 * How a run ended, in plain words.
 *
 * @param tone how the page sets it off
 * @param headline a few words
 * @param sentences what they mean
 */
public record StatusText(Tone tone, String headline, List<String> sentences) {
  enum Tone {
    GOOD,
    MIXED,
    BAD,
    NEUTRAL
  }

  private static final String BALANCED =
      "Every amount went only to its floor or ceiling, and every sum holds.";

  /** The same for a reading that has so many doubts, which is never plainly good. */
  StatusText withDoubts(int doubts) {
    return doubts == 0
        ? this
        : new StatusText(
            tone == Tone.GOOD ? Tone.MIXED : tone,
            headline + ", with " + Sentences.count(doubts, "doubt"),
            sentences.stream()
                .map(
                    sentence ->
                        sentence.equals(BALANCED)
                            ? "The sums that were found hold, but the reading is in doubt."
                            : sentence)
                .toList());
  }

  static StatusText notRounded() {
    return new StatusText(
        Tone.NEUTRAL,
        "Not rounded yet",
        List.of(
            "This is how the file was understood. Rounding it will keep the sums that are shown"
                + " here."));
  }

  static StatusText of(Result result, boolean prefersNearest) {
    String least =
        prefersNearest
            ? "the least possible with the most bottom lines at nearest."
            : "the least possible.";
    List<String> sentences = new ArrayList<>();
    StatusText status;
    if (result instanceof Result.Optimal optimal) {
      status = new StatusText(Tone.GOOD, "It adds up (optimal)", sentences);
      sentences.addAll(List.of(BALANCED, error(optimal.error()) + ", proved " + least));
    } else if (result instanceof Result.Feasible feasible) {
      status = new StatusText(Tone.GOOD, "It adds up (feasible)", sentences);
      sentences.addAll(
          List.of(
              BALANCED,
              error(feasible.error())
                  + (feasible.lowerBound() > 0
                      ? ", at most "
                          + Scale.steps(feasible.error() - feasible.lowerBound())
                          + " above "
                          + least
                      : ". It is not proved the least possible.")));
    } else if (result instanceof Result.Relaxed relaxed) {
      status =
          new StatusText(
              Tone.MIXED,
              "It adds up, with "
                  + Sentences.count(relaxed.movedSums().size(), "sum")
                  + " moved (relaxed)",
              sentences);
      sentences.addAll(
          List.of(
              "The moved sums went past their own floor or ceiling.",
              relaxed.conflict().isEmpty()
                  ? "A table that moves none was not found, but is not proved impossible."
                  : "It is proved that some sum has to move.",
              error(relaxed.error()) + "."));
    } else if (result instanceof Result.Infeasible) {
      status = new StatusText(Tone.BAD, "It cannot be balanced (infeasible)", sentences);
      sentences.add(
          "It is proved that no rounding keeps all of its sums at their floor or ceiling. No table"
              + " was written.");
    } else {
      status = new StatusText(Tone.BAD, "No balanced table was found (unknown)", sentences);
      sentences.add("Nor is it proved that there is none. No table was written.");
    }
    switch (result.run().stoppedBy()) {
      case TIME_LIMIT -> sentences.add("The time limit ended the search.");
      case INTERRUPT -> sentences.add("The search was interrupted.");
      default -> {}
    }
    return status;
  }

  static StatusText of(Verdict verdict, int faults) {
    return verdict.isBalanced() && faults == 0
        ? new StatusText(
            Tone.GOOD,
            "The rounded copy adds up (balanced)",
            List.of(BALANCED, error(verdict.error()) + "."))
        : new StatusText(
            Tone.BAD,
            "The rounded copy is not balanced",
            List.of(
                Sentences.count(verdict.badCells().size(), "cell")
                    + " and "
                    + Sentences.count((long) verdict.movedSums().size() + faults, "sum")
                    + " are off."));
  }

  static StatusText of(Spread.Planned spread) {
    long moved =
        spread.movedSums().stream().mapToLong(List::size).sum()
            + (spread.plan() instanceof Result.Relaxed relaxed ? relaxed.movedSums().size() : 0);
    return new StatusText(
        moved == 0 ? Tone.GOOD : Tone.MIXED,
        "Spread over "
            + Sentences.count(spread.periods().size(), "period")
            + (moved == 0 ? "" : ", with " + Sentences.count(moved, "sum") + " moved (relaxed)"),
        List.of(
            "The periods add up to the plan, cell by cell. In each, every cell and "
                + (moved == 0 ? "sum" : "every other sum")
                + " is the floor or ceiling of its share.",
            error(spread.error()) + " over all periods."));
  }

  static StatusText ofNoSpread(Result cause) {
    return cause instanceof Result.Infeasible
        ? new StatusText(
            Tone.BAD,
            "It cannot be spread (infeasible)",
            List.of(
                "It is proved that the plan has no spread in which every period is balanced. No"
                    + " table was written."))
        : of(cause, false);
  }

  private static String error(double error) {
    return "The error, which adds up how far the amounts moved, is "
        + Scale.steps(error)
        + " steps";
  }
}
