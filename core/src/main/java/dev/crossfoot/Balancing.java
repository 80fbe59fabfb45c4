package dev.crossfoot;

import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.run.Brake;
import dev.crossfoot.run.Findings;
import dev.crossfoot.run.Plugins;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.Session;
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
  private final Brake brake;
  private final Plugins plugins;
  private final Session session;
  private final Progress progress;

  Balancing(Model model, Plugins plugins, Request request, Brake brake, Progress progress) {
    this.model = model;
    this.request = request;
    this.brake = brake;
    this.plugins = plugins;
    session = new Session(plugins, brake);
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
    Findings findings = new Findings(solved.problem, progress::update);
    solve(solved, findings, asked);
    return result(solved, findings, asked, true);
  }

  private void solve(Model solved, Findings findings, Request asked) {
    if (!solved.outOfReach.isEmpty()) {
      findings.refuted(new int[] {solved.outOfReach.get(0)});
    }
    session.solve(findings, asked);
  }

  /** Finds how few cells must be off nearest, and then the least error with that few. */
  private Result roundNearestFirst(FlatProblem counting, Request asked) {
    Findings fewest = new Findings(counting, (solver, error, bound) -> {});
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
    Findings findings = new Findings(bounded.problem, progress::update);
    findings.offer(bounded.encode(model.decode(fewest.best().orElseThrow())), fewest.finder());
    session.solve(findings, asked);
    return result(bounded, findings, asked, fewest.isOptimal());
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
    Findings findings = new Findings(model.problem, progress::update);
    findings.offer(model.encode(model.cells.choicesIn(rounded)), "");
    session.minimize(findings, request);
    return result(model, findings, request, true);
  }

  private void requireAny(List<Solver> candidates, String kind, String module, String advice) {
    if (candidates.isEmpty()) {
      throw new InvalidInputException(
          "no " + kind + " is installed; add " + module + " to the class path or module path");
    }
    List<String> refusals = new ArrayList<>();
    for (Solver solver : candidates) {
      Optional<String> why = session.whyNot(solver, model.problem);
      if (why.isEmpty() || session.hasFailed(solver.id())) {
        return;
      }
      refusals.add("the " + kind + " '" + solver.id() + "' cannot take this table: " + why.get());
    }
    throw new InvalidInputException(String.join("; ", refusals) + "; " + advice);
  }

  /** The result of what was found for a model, which is optimal only if {@code mayBeOptimal}. */
  private Result result(Model solved, Findings findings, Request asked, boolean mayBeOptimal) {
    Optional<boolean[]> best = findings.best();
    if (best.isPresent() && solved.outOfReach.isEmpty()) {
      Choices choices = solved.decode(best.get());
      RoundedTable table = model.round(choices);
      double error = solved.problem.error(solved.encode(choices));
      return mayBeOptimal && (findings.isOptimal() || solved.problem.cells() == 0)
          ? new Result.Optimal(table, error, run(findings, Run.StoppedBy.PROOF))
          : new Result.Feasible(
              table, error, findings.lowerBound(), run(findings, whyStopped(findings)));
    }
    List<Sum> conflict = findings.conflict().map(solved::describe).orElse(List.of());
    Optional<boolean[]> relaxed = best.or(findings::relaxed);
    if (asked.relax() && relaxed.isPresent() && !solved.missesAnEquation()) {
      RoundedTable table = model.round(solved.decode(relaxed.get()));
      Verdict verdict = Checker.check(model.cells.table, model.cells.rules, table.values());
      return new Result.Relaxed(
          table,
          verdict.error(),
          verdict.movedSums(),
          conflict,
          run(findings, whyStopped(findings)));
    }
    return findings.isInfeasible()
        ? new Result.Infeasible(conflict, run(findings, Run.StoppedBy.PROOF))
        : new Result.Unknown(findings.lowerBound(), run(findings, whyStopped(findings)));
  }

  private Run.StoppedBy whyStopped(Findings findings) {
    String id = request.solver();
    if (id != null && session.hasFailed(id)) {
      return Run.StoppedBy.FAILURE;
    }
    if (request.goal() == Goal.FIRST && findings.best().isPresent()) {
      return Run.StoppedBy.GOAL;
    }
    if (brake.interrupted()) {
      return Run.StoppedBy.INTERRUPT;
    }
    return brake.timedOut() ? Run.StoppedBy.TIME_LIMIT : Run.StoppedBy.BUDGET;
  }

  private Run run(Findings findings, Run.StoppedBy stoppedBy) {
    return new Run(
        findings.finder(),
        stoppedBy,
        brake.elapsed(),
        model.brokenByPlainRounding(),
        session.notes());
  }
}
