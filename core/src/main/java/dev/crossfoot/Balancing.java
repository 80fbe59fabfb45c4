package dev.crossfoot;

import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.run.BestKnown;
import dev.crossfoot.run.Plugins;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One table's way from its model through the solvers to a result. */
final class Balancing {
  private final Model model;
  private final Request request;
  private final StopSignal stop;
  private final Plugins plugins;
  private final SolverRunner runner;
  private final Progress progress;

  Balancing(Model model, Plugins plugins, Request request, StopSignal stop, Progress progress) {
    this.model = model;
    this.request = request;
    this.stop = stop;
    this.plugins = plugins;
    runner = new SolverRunner(plugins, stop);
    this.progress = progress;
  }

  Result round() {
    String id = request.solver();
    requireAny(
        id == null ? plugins.solvers() : List.of(plugins.find(id).orElseThrow()),
        "solver",
        "crossfoot-lagrange",
        "use another solver, such as lagrange");
    // Equations are firm, so a relaxed table needs a problem in which their totals can move.
    boolean movesTotals = request.relax() && model.cells.rules.terms.totalCells.length > 0;
    Request first = movesTotals ? request.strict(request.goal()) : request;
    Result result =
        model
            .countingOffNearest()
            .map(counting -> roundNearestFirst(counting, first))
            .orElseGet(() -> solve(model, first));
    return movesTotals && !(result instanceof Result.Rounded)
        ? solve(model.withMovableTotals(), request)
        : result;
  }

  private Result solve(Model solved, Request asked) {
    BestKnown known = new BestKnown(solved.problem, progress::update);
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
  private Result roundNearestFirst(FlatProblem counting, Request asked) {
    BestKnown fewest = new BestKnown(counting, (solver, error, bound) -> {});
    solve(model, fewest, asked.strict(asked.goal() == Goal.FIRST ? Goal.GOOD : asked.goal()));
    if (fewest.best().isEmpty()) {
      if (asked.relax()) {
        return solve(model, asked);
      }
      return fewest.isInfeasible()
          ? result(model, fewest, asked, true)
          : new Result.Unknown(0, run(fewest, whyStopped(fewest)));
    }
    Model bounded = model.withOffNearest((int) Math.round(fewest.error()));
    BestKnown known = new BestKnown(bounded.problem, progress::update);
    known.offer(bounded.encode(model.decode(fewest.best().orElseThrow())), fewest.finder());
    runner.solve(known, asked);
    return result(bounded, known, asked, fewest.isOptimal());
  }

  Result minimize(List<BigDecimal> rounded) {
    Verdict verdict = Checker.check(model.cells.table, model.cells.rules, rounded);
    if (!verdict.isBalanced()) {
      RoundedSum first =
          (verdict.badCells().isEmpty() ? verdict.movedSums() : verdict.badCells()).get(0);
      throw new InvalidInputException(
          "the table to minimise is not balanced: " + first + "; round the original instead");
    }
    requireAny(
        plugins.minimizers(),
        "minimiser",
        "crossfoot-minimize",
        "round the original instead, which seeks the least error too");
    BestKnown known = new BestKnown(model.problem, progress::update);
    known.offer(model.encode(model.cells.choicesIn(rounded)), "");
    runner.minimize(known, request);
    return result(model, known, request, true);
  }

  private void requireAny(List<Solver> candidates, String kind, String module, String advice) {
    if (candidates.isEmpty()) {
      throw new InvalidInputException(
          "no " + kind + " is installed; add " + module + " to the class path or module path");
    }
    List<String> refusals = new ArrayList<>();
    for (Solver solver : candidates) {
      Optional<String> why = runner.whyNot(solver, model.problem);
      if (why.isEmpty() || runner.hasFailed(solver.id())) {
        return;
      }
      refusals.add("the " + kind + " '" + solver.id() + "' cannot take this table: " + why.get());
    }
    throw new InvalidInputException(String.join("; ", refusals) + "; " + advice);
  }

  /** The result of what was found for a model, which is optimal only if {@code mayBeOptimal}. */
  private Result result(Model solved, BestKnown known, Request asked, boolean mayBeOptimal) {
    Optional<boolean[]> best = known.best();
    if (best.isPresent() && solved.outOfReach.isEmpty()) {
      Choices choices = solved.decode(best.get());
      RoundedTable table = model.round(choices);
      double error = solved.problem.error(solved.encode(choices));
      return mayBeOptimal && (known.isOptimal() || solved.problem.cells() == 0)
          ? new Result.Optimal(table, error, run(known, Run.StoppedBy.PROOF))
          : new Result.Feasible(table, error, known.lowerBound(), run(known, whyStopped(known)));
    }
    List<Sum> conflict = known.conflict().map(solved::describe).orElse(List.of());
    Optional<boolean[]> relaxed = best.or(known::relaxed);
    if (asked.relax() && relaxed.isPresent() && !solved.missesAnEquation()) {
      RoundedTable table = model.round(solved.decode(relaxed.get()));
      Verdict verdict = Checker.check(model.cells.table, model.cells.rules, table.values());
      return new Result.Relaxed(
          table, verdict.error(), verdict.movedSums(), conflict, run(known, whyStopped(known)));
    }
    return known.isInfeasible()
        ? new Result.Infeasible(conflict, run(known, Run.StoppedBy.PROOF))
        : new Result.Unknown(known.lowerBound(), run(known, whyStopped(known)));
  }

  private Run.StoppedBy whyStopped(BestKnown known) {
    String id = request.solver();
    if (id != null && runner.hasFailed(id)) {
      return Run.StoppedBy.FAILURE;
    }
    if (request.goal() == Goal.FIRST && known.best().isPresent()) {
      return Run.StoppedBy.GOAL;
    }
    if (stop.interrupted()) {
      return Run.StoppedBy.INTERRUPT;
    }
    return stop.timedOut() ? Run.StoppedBy.TIME_LIMIT : Run.StoppedBy.BUDGET;
  }

  private Run run(BestKnown known, Run.StoppedBy stoppedBy) {
    return new Run(
        known.finder(), stoppedBy, stop.elapsed(), model.brokenByPlainRounding(), runner.notes());
  }
}
