package dev.crossfoot.run;

import dev.crossfoot.exact.LargestRemainders;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.Column;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Rounds a short list or a small two-way table under the standard rules, without a model or a
 * solver. Building those would take many times as long as the rounding.
 */
final class SmallTables {
  /** What a run gives as its solver. */
  private static final String ID = "core";

  /** In so short a list, cells that the snap would hold go to nearest anyway. */
  private static final int LONGEST_LIST = 1_000;

  private static final int MOST_TWO_WAY_CELLS = 150;

  private SmallTables() {}

  /** The optimum; empty if the table or the request is not of this kind. */
  static Optional<Conclusion> round(
      TableData table, RuleSet rules, SolverRunner runner, Request request) {
    if (request.solver() != null
        || !runner.plugins.skipSmallTables()
        || !rules.isStandard()
        || table.size() == 0
        || runner.stop.isStopped()) {
      return Optional.empty();
    }
    if (table.columns().size() == 1
        && table.size() <= LONGEST_LIST
        && table.labelColumns().get(0).labels().size() == table.size()) {
      return Optional.of(list(table, rules, runner));
    }
    if (table.columns().size() == 2
        && table.dimensions().size() == 2
        && table.size() <= MOST_TWO_WAY_CELLS) {
      return TwoWayRounding.of(table, dividends(table, rules), rules.step())
          .map(
              found ->
                  optimum(
                      table,
                      rules,
                      found::rounded,
                      found.error(),
                      runner,
                      found.brokenByPlainRounding(),
                      ""));
    }
    return Optional.empty();
  }

  private static Conclusion list(TableData table, RuleSet rules, SolverRunner runner) {
    Column labels = table.labelColumns().get(0);
    LargestRemainders list =
        new LargestRemainders(
            dividends(table, rules),
            rules.step(),
            (one, other) -> labels.label(one).compareTo(labels.label(other)));
    int[] tie = list.tie();
    String column = table.columns().get(0) + "=";
    return optimum(
        table,
        rules,
        list::rounded,
        list.error(),
        runner,
        list.differsFromNearest() ? 1 : 0,
        tie.length == 0
            ? ""
            : RunFacts.tieOf(column + labels.label(tie[0]), column + labels.label(tie[1])));
  }

  private static BigDecimal[] dividends(TableData table, RuleSet rules) {
    BigDecimal[] dividends = new BigDecimal[table.size()];
    Arrays.setAll(dividends, cell -> table.value(cell).multiply(rules.multiplier));
    return dividends;
  }

  private static Conclusion optimum(
      TableData table,
      RuleSet rules,
      IntFunction<BigDecimal> steps,
      double error,
      SolverRunner runner,
      int broken,
      String tie) {
    runner.progress.changed(ID, error, error);
    return Conclusion.balanced(
        Conclusion.Kind.OPTIMAL,
        Rounding.of(table, rules, cell -> rules.valueOf(steps.apply(cell))),
        error,
        error,
        runner.facts(error == 0 ? "" : ID, StopReason.PROOF, broken).withTie(tie));
  }
}
