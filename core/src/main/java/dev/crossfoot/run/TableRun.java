package dev.crossfoot.run;

import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.Choices;
import dev.crossfoot.model.Model;
import dev.crossfoot.model.MpsSolution;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.problem.ListRounding;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Takes one table from its model through the solvers to a conclusion. */
public final class TableRun {
  private final Model model;
  private final Request request;
  private final SolverRunner runner;

  /** How many sums every table of the latest problem is proved to break. */
  private int fewestMoved;

  /** The tie in a list, in words; empty if there is none. */
  private String tie = "";

  private TableRun(Model model, SolverRunner runner, Request request) {
    this.model = model;
    this.runner = runner;
    this.request = request;
  }

  /** Looks for the balanced table with the least error. */
  public static Conclusion round(
      TableData table, RuleSet rules, SolverRunner runner, Request request) {
    try {
      return new TableRun(new Model(table, rules, runner.stop::checkpoint), runner, request)
          .round();
    } catch (CancellationException stoppedWhileBuilding) {
      return Conclusion.unknown(0, runner.facts("", runner.stop.reason().orElseThrow(), 0));
    }
  }

  /** The same for one of many small tables. A list needs no solver, unless one is asked for. */
  static Conclusion roundGroup(
      TableData table, RuleSet rules, SolverRunner runner, Request request) {
    Model model = new Model(table, rules, runner.stop::checkpoint);
    Optional<boolean[]> sorted =
        request.solver() == null && model.outOfReach.isEmpty()
            ? ListRounding.of(model.problem)
            : Optional.empty();
    if (sorted.isEmpty()) {
      return new TableRun(model, runner, request).round();
    }
    double error = model.problem.preciseError(sorted.get());
    return Conclusion.balanced(
        Conclusion.Kind.OPTIMAL,
        model.round(model.decode(sorted.get())),
        error,
        error,
        runner
            .facts("", StopReason.PROOF, model.brokenByPlainRounding())
            .withTie(tieIn(model.problem, sorted.get())));
  }

  private static String tieIn(FlatProblem list, boolean[] up) {
    int[] tie = ListRounding.tie(list, up);
    return tie.length == 0 ? "" : RunFacts.tieOf(list.cellName(tie[0]), list.cellName(tie[1]));
  }

  /** Lowers the error of a balanced table, given as one value for each cell. */
  public static Conclusion minimize(
      TableData table,
      RuleSet rules,
      List<BigDecimal> rounded,
      SolverRunner runner,
      Request request) {
    return new TableRun(new Model(table, rules, () -> {}), runner, request).minimize(rounded);
  }

  /**
   * The model whose error {@link #round} minimises in the end. Solvers run only if some cells are
   * wanted at nearest.
   */
  public static Model finalModel(
      TableData table, RuleSet rules, SolverRunner runner, Request request) {
    Model model = new Model(table, rules, () -> {});
    return model
        .countingOffNearest()
        .map(counting -> new TableRun(model, runner, request).fewestOffNearest(counting, request))
        .filter(fewest -> fewest.best().isPresent())
        .map(fewest -> model.withOffNearest((int) Math.round(fewest.originalError())))
        .orElse(model);
  }

  /** The table in another solver's answer to a model's MPS file. */
  public static Conclusion ofSolution(
      Model model, String name, String solution, SolverRunner runner) {
    Choices choices = model.decode(MpsSolution.read(model.problem, name, solution));
    Rounding table = model.round(choices);
    CheckResult checked = Checker.check(model.table, model.rules, table.values());
    if (!checked.isBalanced()) {
      throw new InputException(
          name
              + " is no balanced table: "
              + firstFault(checked)
              + "; round without it, which names a conflict if there is one");
    }
    return Conclusion.balanced(
        Conclusion.Kind.FEASIBLE,
        table,
        checked.error(),
        0,
        runner.facts("", StopReason.GOAL, model.brokenByPlainRounding()));
  }

  private static Violation firstFault(CheckResult checked) {
    return (checked.badCells().isEmpty() ? checked.movedSums() : checked.badCells()).get(0);
  }

  private Conclusion round() {
    requireAny(
        runner.plugins.solvers().stream().filter(request::allows).toList(),
        "solver",
        "crossfoot-lagrange",
        "use another solver, such as lagrange");
    // Equations are firm, so a relaxed table needs a problem in which their totals can move.
    boolean movesTotals = request.relax() && model.rules.totalCells.length > 0;
    Request first = movesTotals ? request.strict(request.goal()) : request;
    Conclusion result =
        model
            .countingOffNearest()
            .map(counting -> roundNearestFirst(counting, first))
            .orElseGet(() -> solve(model, first));
    return movesTotals && result.table() == null
        ? solve(model.withMovableTotals(), request)
        : result;
  }

  private Conclusion solve(Model solved, Request asked) {
    BestKnown known = new BestKnown(solved.problem, runner.progress);
    solve(solved, known, asked);
    if (known.isOptimal() && asked.solver() == null) {
      // Ties in a list fall by one rule, whichever solver has proved it.
      ListRounding.of(known.problem)
          .ifPresent(
              up -> {
                known.preferAmongEquals(up);
                tie = tieIn(known.problem, up);
              });
    }
    return conclude(solved, known, asked, true);
  }

  private void solve(Model solved, BestKnown known, Request asked) {
    if (!solved.outOfReach.isEmpty()) {
      known.refuted(new int[] {solved.outOfReach.get(0)});
    }
    runner.balance(known, asked);
    if (known.best().isEmpty()
        && !known.isInfeasible()
        && solved.withoutSumErrors.cells() < solved.problem.cells()) {
      // The sums' errors hide the table's groupings, without which the flow solver cannot take it.
      BestKnown shaped =
          runner.solveDerived(
              solved.withoutSumErrors,
              asked.strict(Goal.FIRST),
              SolverRunner.budget(solved.problem, Goal.GOOD),
              Optional.empty());
      shaped
          .best()
          .ifPresent(up -> known.offer(Arrays.copyOf(up, solved.problem.cells()), shaped.finder()));
    }
    if (known.best().isEmpty()) {
      runner.findConflict(known, asked);
    }
    if (known.best().isEmpty() && asked.relax()) {
      fewestMoved = new Relaxation(runner, asked, known).run();
    }
  }

  /** Finds how few cells must be off nearest, and then the least error with that few. */
  private Conclusion roundNearestFirst(FlatProblem counting, Request asked) {
    BestKnown fewest = fewestOffNearest(counting, asked);
    if (fewest.best().isEmpty()) {
      if (asked.relax()) {
        return solve(model, asked);
      }
      return fewest.isInfeasible()
          ? conclude(model, fewest, asked, true)
          : Conclusion.unknown(0, facts(fewest, whyStopped(fewest)));
    }
    Model bounded = model.withOffNearest((int) Math.round(fewest.originalError()));
    BestKnown known = new BestKnown(bounded.problem, runner.progress);
    known.offer(bounded.encode(model.decode(fewest.best().orElseThrow())), fewest.finder());
    runner.balance(known, asked);
    return conclude(bounded, known, asked, fewest.isOptimal());
  }

  private BestKnown fewestOffNearest(FlatProblem counting, Request asked) {
    BestKnown fewest = new BestKnown(counting, null);
    solve(model, fewest, asked.strict(asked.goal() == Goal.FIRST ? Goal.GOOD : asked.goal()));
    return fewest;
  }

  private Conclusion minimize(List<BigDecimal> rounded) {
    CheckResult checked = Checker.check(model.table, model.rules, rounded);
    if (!checked.isBalanced()) {

      throw new InputException(
          "the table to minimise is not balanced: "
              + firstFault(checked)
              + "; round the original instead");
    }
    requireAny(
        runner.plugins.minimizers(),
        "minimiser",
        "crossfoot-minimize",
        "round the original instead, which seeks the least error too");
    BestKnown known = new BestKnown(model.problem, runner.progress);
    known.offer(model.encode(model.choicesIn(rounded)), "");
    runner.minimize(known, request);
    return conclude(model, known, request, true);
  }

  private void requireAny(List<Plugin> candidates, String kind, String module, String advice) {
    if (candidates.isEmpty()) {
      throw refusal(
          "no "
              + kind
              + " is installed; add "
              + module
              + " to the class path or module path, and in a shaded jar keep its classes and its"
              + " META-INF/services");
    }
    List<String> refusals = new ArrayList<>();
    for (Plugin solver : candidates) {
      Optional<String> why = runner.guard.whyNot(solver, model.problem);
      if (why.isEmpty() || runner.guard.hasFailed(solver.id())) {
        return;
      }
      refusals.add("the " + kind + " '" + solver.id() + "' cannot take this table: " + why.get());
    }
    throw refusal(String.join("; ", refusals) + "; " + advice);
  }

  /** A refusal for lack of a solver, with the reasons why any were left out. */
  private InputException refusal(String message) {
    return new InputException(
        runner.plugins.notes().isEmpty()
            ? message
            : message + ". " + String.join(" ", runner.plugins.notes()));
  }

  /** The result of what was found for a model, which is optimal only if {@code mayBeOptimal}. */
  private Conclusion conclude(Model solved, BestKnown known, Request asked, boolean mayBeOptimal) {
    Optional<boolean[]> best = known.best();
    if (best.isPresent() && solved.outOfReach.isEmpty()) {
      Choices choices = solved.decode(best.get());
      Rounding table = model.round(choices);
      double error = solved.problem.preciseError(solved.encode(choices));
      if (!known.isOptimal()
          && !known.problem.isProvableInDoubles()
          && asked.goal() != Goal.FIRST) {
        runner.guard.note(
            "The weights are so large that floating point may hide a millionth of a step, which a"
                + " proof needs. Weights with fewer digits would help.");
      }
      // A huge error may have been rounded up, and a bound must not be.
      double highestBound =
          solved.problem.isHeavy() ? Math.max(0, error - 2 * Math.ulp(error)) : error;
      return mayBeOptimal && (known.isOptimal() || solved.problem.cells() == 0)
          ? Conclusion.balanced(
              Conclusion.Kind.OPTIMAL, table, error, error, facts(known, StopReason.PROOF))
          : Conclusion.balanced(
              Conclusion.Kind.FEASIBLE,
              table,
              error,
              Math.min(highestBound, known.originalBound()),
              facts(known, whyStopped(known)));
    }
    List<SumBounds> conflict = known.conflict().map(solved::describe).orElse(List.of());
    Optional<boolean[]> relaxed = best.or(known::relaxed);
    if (asked.relax() && relaxed.isPresent() && !solved.missesAnEquation()) {
      Rounding table = model.round(solved.decode(relaxed.get()));
      CheckResult checked = Checker.check(model.table, model.rules, table.values());
      return new Conclusion(
          Conclusion.Kind.RELAXED,
          table,
          checked.error(),
          0,
          checked.movedSums(),
          conflict,
          facts(known, whyStopped(known))
              .withFewestMovedProved(isFewest(solved, checked.movedSums().size())));
    }
    return known.isInfeasible()
        ? Conclusion.infeasible(conflict, facts(known, StopReason.PROOF))
        : Conclusion.unknown(known.originalBound(), facts(known, whyStopped(known)));
  }

  private StopReason whyStopped(BestKnown known) {
    String id = request.solver();
    if (id != null && runner.guard.hasFailed(id)) {
      return StopReason.FAILURE;
    }
    if (request.goal() == Goal.FIRST && known.best().isPresent()) {
      return StopReason.GOAL;
    }
    return runner.stop.reason().orElse(StopReason.BUDGET);
  }

  private RunFacts facts(BestKnown known, StopReason stoppedBy) {
    return runner.facts(known.finder(), stoppedBy, model.brokenByPlainRounding()).withTie(tie);
  }

  /**
   * Whether no table moves fewer sums. The problem's own count proves that, with two exceptions: it
   * lets a total cell move only two further steps, and it does not count sums that are out of
   * reach. Where either applies, only a count of one is proved.
   */
  private boolean isFewest(Model solved, int moved) {
    boolean countsEveryTable = solved.outOfReach.isEmpty() && solved.rules.totalCells.length == 0;
    return moved <= (countsEveryTable ? fewestMoved : Math.min(1, fewestMoved));
  }
}
