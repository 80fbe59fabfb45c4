package dev.crossfoot.run;

import dev.crossfoot.convert.Converted;
import dev.crossfoot.convert.Mirror;
import dev.crossfoot.convert.MovedTotals;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a table under any rules: splits it into groups, converts it, turns it to its positive
 * side, and picks the kind of run.
 */
public final class Rounder {
  private Rounder() {}

  /** How the rounding of a table ends. */
  public static Conclusion round(
      TableData table, RuleSet rules, SolverRunner runner, Request request) {
    if (!rules.each.isEmpty()) {
      return new GroupRun(table, rules, runner, request).round();
    }
    try {
      Converted converted = Converted.of(table, rules, request.relax(), runner.stop::checkpoint);
      note(converted.remark(), "the table", runner);
      return round(converted, runner, request, null).about(table);
    } catch (CancellationException stopped) {
      return Conclusion.unknown(0, runner.facts("", runner.stop.reason().orElseThrow(), 0));
    }
  }

  /** Tells of a remark on a table or on some groups. */
  static void note(Converted.Remark remark, String what, SolverRunner runner) {
    switch (remark) {
      case LEFT_AT_ZERO ->
          runner.note(
              "Warning: what adds up to zero cannot be scaled, and is left at zero: " + what + ".");
      case INEXACT_QUOTIENTS ->
          runner.note(
              "The divisors are too many for exact quotients, which are cut to 60 decimals in "
                  + what
                  + ".");
      case NONE -> {}
    }
  }

  /** Rounds a whole table, or the group with this name. */
  static Conclusion round(
      Converted converted, SolverRunner runner, Request request, @Nullable Supplier<String> group) {
    Conclusion own =
        SmallTables.round(converted.table(), converted.rules(), runner, request)
            .orElseGet(
                () ->
                    roundOnItsPositiveSide(
                        converted.table(), converted.rules(), runner, request, group));
    Rounding table = own.table();
    MovedTotals moved = converted.moved();
    return table == null || moved.totals().isEmpty()
        ? own
        : new Conclusion(
            Conclusion.Kind.RELAXED,
            table,
            own.error(),
            0,
            Stream.concat(moved.missedBy(table::value).stream(), own.movedSums().stream()).toList(),
            moved.conflict(),
            own.facts().withFewestMovedProved(moved.areFewest() && own.movedSums().isEmpty()));
  }

  private static Conclusion roundOnItsPositiveSide(
      TableData table,
      RuleSet rules,
      SolverRunner runner,
      Request request,
      @Nullable Supplier<String> group) {
    if (!Mirror.leansNegative(table)) {
      return roundAsItIs(table, rules, runner, request, group);
    }
    Conclusion mirrored;
    try {
      mirrored = roundAsItIs(Mirror.of(table), Mirror.of(rules), runner, request, group);
    } catch (InputException withNegatedFigures) {
      // The table itself is refused in the same way, with the figures that the user knows.
      return roundAsItIs(table, rules, runner, request, group);
    }
    return mirrored.translated(
        rounding -> Rounding.of(table, rules, cell -> rounding.value(cell).negate()),
        Mirror::of,
        Mirror::of);
  }

  private static Conclusion roundAsItIs(
      TableData table,
      RuleSet rules,
      SolverRunner runner,
      Request request,
      @Nullable Supplier<String> group) {
    if (rules.random) {
      return new RandomRun(table, rules, runner, request, group == null ? "" : group.get()).round();
    }
    return group == null
        ? TableRun.round(table, rules, runner, request)
        : TableRun.roundGroup(table, rules, runner, request);
  }
}
