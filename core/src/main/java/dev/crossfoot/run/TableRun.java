package dev.crossfoot.run;

import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.Choices;
import dev.crossfoot.model.Model;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.table.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One table's way from its model through the solvers to a result. */
public final class TableRun {
  private final Model model;
  private final Request request;
  private final StopSignal stop;
  private final Plugins plugins;
  private final SolverRunner runner;
  private final ProgressListener progress;

  public TableRun(
      Model model, Plugins plugins, Request request, StopSignal stop, ProgressListener progress) {
    this.model = model;
    this.request = request;
    this.stop = stop;
    this.plugins = plugins;
    runner = new SolverRunner(plugins, stop);
    this.progress = progress;
  }

  public Conclusion round() {
    String id = request.solver();
    requireAny(
        id == null ? plugins.solvers() : List.of(plugins.find(id).orElseThrow()),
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
    BestKnown known = new BestKnown(solved.problem, progress);
    solve(solved, known, asked);
    return result(solved, known, asked, true);
  }

  private void solve(Model solved, BestKnown known, Request asked) {
    if (!solved.outOfReach.isEmpty()) {
      known.refuted(new int[] {solved.outOfReach.get(0)});
    }
    runner.solve(known, asked);
  }

  /** Finds how few cells must be off nearest, and then the least error with that few. */
  private Conclusion roundNearestFirst(FlatProblem counting, Request asked) {
    BestKnown fewest = new BestKnown(counting, null);
    solve(model, fewest, asked.strict(asked.goal() == Goal.FIRST ? Goal.GOOD : asked.goal()));
    if (fewest.best().isEmpty()) {
      if (asked.relax()) {
        return solve(model, asked);
      }
      return fewest.isInfeasible()
          ? result(model, fewest, asked, true)
          : Conclusion.unknown(0, run(fewest, whyStopped(fewest)));
    }
    Model bounded = model.withOffNearest((int) Math.round(fewest.originalError()));
    BestKnown known = new BestKnown(bounded.problem, progress);
    known.offer(bounded.encode(model.decode(fewest.best().orElseThrow())), fewest.finder());
    runner.solve(known, asked);
    return result(bounded, known, asked, fewest.isOptimal());
  }

  public Conclusion minimize(List<BigDecimal> rounded) {
    CheckResult verdict = Checker.check(model.table, model.rules, rounded);
    if (!verdict.isBalanced()) {
      Violation first =
          (verdict.badCells().isEmpty() ? verdict.movedSums() : verdict.badCells()).get(0);
      throw new InputException(
          "the table to minimise is not balanced: " + first + "; round the original instead");
    }
    requireAny(
        plugins.minimizers(),
        "minimiser",
        "crossfoot-minimize",
        "round the original instead, which seeks the least error too");
    BestKnown known = new BestKnown(model.problem, progress);
    known.offer(model.encode(model.choicesIn(rounded)), "");
    runner.minimize(known, request);
    return result(model, known, request, true);
  }

  private void requireAny(List<Solver> candidates, String kind, String module, String advice) {
    if (candidates.isEmpty()) {
      throw new InputException(
          "no " + kind + " is installed; add " + module + " to the class path or module path");
    }
    List<String> refusals = new ArrayList<>();
    for (Solver solver : candidates) {
      Optional<String> why = runner.guard.whyNot(solver, model.problem);
      if (why.isEmpty() || runner.guard.hasFailed(solver.id())) {
        return;
      }
      refusals.add("the " + kind + " '" + solver.id() + "' cannot take this table: " + why.get());
    }
    throw new InputException(String.join("; ", refusals) + "; " + advice);
  }

  /** The result of what was found for a model, which is optimal only if {@code mayBeOptimal}. */
  private Conclusion result(Model solved, BestKnown known, Request asked, boolean mayBeOptimal) {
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
      return mayBeOptimal && (known.isOptimal() || solved.problem.cells() == 0)
          ? Conclusion.balanced(
              Conclusion.Kind.OPTIMAL, table, error, error, run(known, StopReason.PROOF))
          : Conclusion.balanced(
              Conclusion.Kind.FEASIBLE,
              table,
              error,
              Math.min(error, known.originalBound()),
              run(known, whyStopped(known)));
    }
    List<SumBounds> conflict = known.conflict().map(solved::describe).orElse(List.of());
    Optional<boolean[]> relaxed = best.or(known::relaxed);
    if (asked.relax() && relaxed.isPresent() && !solved.missesAnEquation()) {
      Rounding table = model.round(solved.decode(relaxed.get()));
      CheckResult verdict = Checker.check(model.table, model.rules, table.values());
      return new Conclusion(
          Conclusion.Kind.RELAXED,
          table,
          verdict.error(),
          0,
          verdict.movedSums(),
          conflict,
          run(known, whyStopped(known)));
    }
    return known.isInfeasible()
        ? Conclusion.infeasible(conflict, run(known, StopReason.PROOF))
        : Conclusion.unknown(known.originalBound(), run(known, whyStopped(known)));
  }

  private StopReason whyStopped(BestKnown known) {
    String id = request.solver();
    if (id != null && runner.guard.hasFailed(id)) {
      return StopReason.FAILURE;
    }
    if (request.goal() == Goal.FIRST && known.best().isPresent()) {
      return StopReason.GOAL;
    }
    if (stop.interrupted()) {
      return StopReason.INTERRUPT;
    }
    return stop.timedOut() ? StopReason.TIME_LIMIT : StopReason.BUDGET;
  }

  private RunFacts run(BestKnown known, StopReason stoppedBy) {
    return new RunFacts(
        known.finder(),
        stoppedBy,
        stop.elapsed(),
        model.brokenByPlainRounding(),
        runner.guard.notes());
  }
}
