package dev.crossfoot.run;

import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.Model;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.random.RandomCosts;
import dev.crossfoot.random.TotalsAsSubsets;
import dev.crossfoot.random.UnbiasedDraw;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Rounds a table at random: by an exact draw where there is one, and else by solving with random
 * costs.
 */
final class RandomRun {
  private static final int MOST_CORRECTIONS = 4;
  private static final long BASE_BUDGET = 30_000_000;
  private static final long BUDGET_PER_MEMBERSHIP = 3_000;

  private static final String EXACT =
      "It is rounded at random: each cell went up with the probability of its fraction.";
  private static final String APPROXIMATE =
      "It is rounded at random. With these sums, a cell's chance of going up is only close to its"
          + " fraction.";

  private static final String NOT_RANDOM =
      "Warning: no table was found with random choices, so this one is not random, and may be"
          + " biased.";

  private final TableData table;
  private final RuleSet rules;
  private final SolverRunner runner;
  private final Request request;
  private final Random random;
  private final Model model;

  /** The name tells the draws of different groups apart. */
  RandomRun(TableData table, RuleSet rules, SolverRunner runner, Request request, String name) {
    this.table = table;
    this.rules = rules;
    this.runner = runner;
    this.request = request;
    random = UnbiasedDraw.source(request.seed(), name);
    model = modelOf(table, rules);
  }

  /** The sums' errors would only add cells that no draw needs. */
  private Model modelOf(TableData own, RuleSet ownRules) {
    return new Model(
        own,
        ownRules.with(
            draft -> {
              draft.countsSums = false;
              draft.countsCells = true;
              draft.weights = List.of();
            }),
        runner.stop::checkpoint);
  }

  Conclusion round() {
    Optional<List<BigDecimal>> exact =
        rules.equations.isEmpty()
            ? draw(model).map(Rounding::values)
            : TotalsAsSubsets.of(table, rules)
                .flatMap(flat -> draw(modelOf(flat.table(), flat.rules())).map(flat::values));
    return exact.flatMap(values -> balanced(values, "", EXACT)).orElseGet(this::solve);
  }

  private Optional<Rounding> draw(Model drawn) {
    return !drawn.outOfReach.isEmpty()
        ? Optional.empty()
        : UnbiasedDraw.of(drawn.problem, drawn.freeFractions(), random, runner.stop::checkpoint)
            .map(up -> drawn.round(drawn.decode(up)));
  }

  private Optional<Conclusion> balanced(List<BigDecimal> values, String solver, String note) {
    CheckResult checked = Checker.check(table, rules, values);
    if (!checked.isBalanced()) {
      return Optional.empty();
    }
    runner.note(note);
    return Optional.of(
        Conclusion.balanced(
            Conclusion.Kind.FEASIBLE,
            Rounding.of(table, rules, values::get),
            checked.error(),
            0,
            runner.facts(
                solver,
                runner.stop.reason().orElse(StopReason.GOAL),
                model.brokenByPlainRounding())));
  }

  private Conclusion solve() {
    RandomCosts costs = new RandomCosts(model.problem, model.freeCells(), random);
    Request seeded = request.withGoal(Goal.FIRST).withSeed(random.nextLong());
    boolean[] best = null;
    String solver = "";
    for (int round = 0; model.outOfReach.isEmpty() && round <= MOST_CORRECTIONS; round++) {
      FlatProblem drawn = costs.problem();
      SolverRunner.Attempt attempt =
          runner.solveSoon(
              drawn, seeded, BASE_BUDGET + BUDGET_PER_MEMBERSHIP * model.problem.memberships());
      if (attempt.isUndecided()) {
        attempt = runner.solveWithin(drawn, seeded, Long.MAX_VALUE);
      }
      if (attempt.up() == null || (best != null && runner.stop.isStopped())) {
        break;
      }
      best = attempt.up();
      solver = attempt.solver();
      if (!costs.correct(best)) {
        break;
      }
    }
    if (best != null) {
      return balanced(model.round(model.decode(best)).values(), solver, APPROXIMATE).orElseThrow();
    }
    // The usual run names a conflict, or gives a relaxed table.
    Conclusion usual = TableRun.round(table, rules, runner, seeded);
    if (usual.table() != null) {
      runner.note(NOT_RANDOM);
    }
    RunFacts facts =
        runner
            .facts(
                usual.facts().solver(),
                usual.facts().stoppedBy(),
                usual.facts().brokenByPlainRounding())
            .withFewestMovedProved(usual.facts().fewestMovedProved());
    return new Conclusion(
        usual.kind() == Conclusion.Kind.OPTIMAL ? Conclusion.Kind.FEASIBLE : usual.kind(),
        usual.table(),
        usual.error(),
        0,
        usual.movedSums(),
        usual.conflict(),
        facts);
  }

  /** The notes of a run, which is unbiased only if all its groups are. */
  static List<String> withOneVerdict(List<String> notes) {
    return notes.contains(APPROXIMATE) || notes.contains(NOT_RANDOM)
        ? notes.stream().filter(note -> !note.equals(EXACT)).toList()
        : notes;
  }
}
