package dev.crossfoot.cli;

import dev.crossfoot.Rules;
import dev.crossfoot.Run;
import dev.crossfoot.Sum;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Results in plain words. */
final class Summary {
  private static final int MOST_LISTED = 12;

  private Summary() {}

  /** {@code suggestRelax} says whether the command has --relax, and was not given it. */
  static List<String> of(ResultView view, Rules rules, boolean suggestRelax, boolean inDoubt) {
    String least =
        "the least possible"
            + (rules.prefersNearest() ? " with the most bottom lines at nearest" : "");
    List<String> lines = new ArrayList<>();
    String balanced =
        inDoubt
            ? "the sums that were found hold, but the reading is in doubt. "
            : "the table is balanced. ";
    String error = view.error() == null ? "" : "The error is " + steps(view.error()) + " steps";
    switch (view.status()) {
      case OPTIMAL -> lines.add("optimal: " + balanced + error + ", proved " + least + ".");
      case FEASIBLE -> lines.add("feasible: " + balanced + error + distance(view, least) + ".");
      case RELAXED -> {
        lines.add(
            "relaxed: the table adds up, with "
                + count(view.moved().size(), "sum")
                + " past floor or ceiling. "
                + error
                + ".");
        lines.addAll(listed(view.moved()));
        // A proof about a spread's periods is among the run's notes.
        if (view.moved().stream().anyMatch(moved -> moved.period() == 0)) {
          lines.add(
              view.conflict().isEmpty()
                  ? "Strict balance was not found, but is not proved impossible."
                  : "Strict balance is proved impossible.");
        }
        lines.add(
            view.fewestMoved()
                ? "No table moves fewer sums, unless it takes one two steps off."
                : "It is not proved that no table moves fewer sums.");
      }
      case INFEASIBLE -> {
        lines.add(
            view.conflict().isEmpty()
                ? "infeasible: it is proved that no spread has every period balanced."
                : "infeasible: no balanced table exists. These sums cannot all hold:");
        lines.addAll(listed(view.conflict()));
        if (suggestRelax) {
          lines.add(
              view.conflict().stream().anyMatch(Sum::isPinned)
                  ? "Remove one of these pins or given totals, or add --relax, which moves only"
                      + " sums that are not pinned."
                  : "Add --relax for a table that still adds up, with as few sums moved as"
                      + " possible.");
        }
      }
      case UNKNOWN -> {
        lines.add("unknown: no balanced table was found, and no proof that there is none.");
        if (suggestRelax && view.run().stoppedBy() == Run.StoppedBy.BUDGET) {
          lines.add("Add --relax for a table that still adds up, or --goal optimal to search on.");
        }
      }
    }
    switch (view.run().stoppedBy()) {
      case TIME_LIMIT ->
          lines.add(
              "The time limit ended the search."
                  + (view.error() == null ? " Give it longer." : ""));
      case INTERRUPT -> lines.add("The search was interrupted.");
      default -> {}
    }
    if (view.error() != null) {
      lines.add(
          "Plain rounding would have broken "
              + count(view.run().brokenByPlainRounding(), "sum")
              + ".");
    }
    return lines;
  }

  /** The last words of a run that has doubts. */
  static List<String> ofDoubts(int doubts, boolean withheld) {
    String warnings = doubts == 1 ? "the warning" : "the warnings";
    return doubts == 0
        ? List.of()
        : List.of(
            count(doubts, "doubt")
                + (withheld
                    ? ": no table is written under --strict. Settle " + warnings + " above."
                    : ": read " + warnings + " above before you rely on the table."));
  }

  private static String distance(ResultView view, String least) {
    Double bound = view.lowerBound();
    Double error = view.error();
    if (bound == null || error == null || bound <= 0) {
      return "; how far that is from the least possible is not known";
    }
    return ", at most " + steps(error - bound) + " (" + percent(error, bound) + ") above " + least;
  }

  static String runningDeviation(List<Double> afterEachPeriod) {
    return "No running total of a cell or sum is more than "
        + steps(Collections.max(afterEachPeriod))
        + " steps from its ideal.";
  }

  static String progress(String solver, double error, double bound) {
    if (Double.isInfinite(error)) {
      return solver + ": no balanced table yet, bound " + steps(bound);
    }
    return solver
        + ": error "
        + steps(error)
        + (bound > 0 ? ", bound " + steps(bound) + ", gap " + percent(error, bound) : "");
  }

  private static String percent(double error, double bound) {
    return BigDecimal.valueOf(100 * Math.max(0, error / bound - 1))
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** The first few items, indented. */
  static List<String> listed(List<?> items) {
    List<String> lines =
        new ArrayList<>(items.stream().limit(MOST_LISTED).map(item -> "  " + item).toList());
    if (items.size() > MOST_LISTED) {
      lines.add("  and " + (items.size() - MOST_LISTED) + " more, which --report lists");
    }
    return lines;
  }

  static String steps(double amount) {
    return BigDecimal.valueOf(amount)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String count(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
