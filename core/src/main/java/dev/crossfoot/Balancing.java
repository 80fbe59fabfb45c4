package dev.crossfoot;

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
  private final Findings findings;

  Balancing(Model model, Plugins plugins, Request request, Brake brake, Progress progress) {
    this.model = model;
    this.request = request;
    this.brake = brake;
    this.plugins = plugins;
    session = new Session(plugins, brake);
    findings = new Findings(model.problem, progress::update);
  }

  Result round() {
    String id = request.solver();
    requireAny(
        id == null ? plugins.solvers() : List.of(plugins.find(id).orElseThrow()),
        "solver",
        "crossfoot-lagrange");
    if (!model.outOfReach.isEmpty()) {
      findings.refuted(new int[] {model.outOfReach.get(0)});
    }
    session.solve(findings, request);
    return result();
  }

  Result minimize(List<BigDecimal> rounded) {
    Verdict verdict = Checker.check(model.cells.table, model.cells.rules, rounded);
    if (!verdict.isBalanced()) {
      RoundedSum first =
          (verdict.badCells().isEmpty() ? verdict.movedSums() : verdict.badCells()).get(0);
      throw new InvalidInputException(
          "the table to minimise is not balanced: " + first + "; round the original instead");
    }
    requireAny(plugins.minimizers(), "minimiser", "crossfoot-minimize");
    findings.offer(model.problem.withBestSlack(model.cells.upIn(rounded)), "");
    session.minimize(findings, request);
    return result();
  }

  private void requireAny(List<Solver> candidates, String kind, String module) {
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
    throw new InvalidInputException(
        String.join("; ", refusals) + "; use another solver, such as lagrange");
  }

  private Result result() {
    Optional<boolean[]> best = findings.best();
    if (best.isPresent() && model.outOfReach.isEmpty()) {
      RoundedTable table = model.cells.round(best.get());
      return findings.isOptimal() || model.problem.cells() == 0
          ? new Result.Optimal(table, findings.error(), run(Run.StoppedBy.PROOF))
          : new Result.Feasible(table, findings.error(), findings.lowerBound(), run(whyStopped()));
    }
    List<Sum> conflict = findings.conflict().map(model::describe).orElse(List.of());
    Optional<boolean[]> relaxed = best.or(findings::relaxed);
    if (request.relax() && relaxed.isPresent()) {
      RoundedTable table = model.cells.round(relaxed.get());
      Verdict verdict = Checker.check(model.cells.table, model.cells.rules, table.values());
      return new Result.Relaxed(
          table, verdict.error(), verdict.movedSums(), conflict, run(whyStopped()));
    }
    return findings.isInfeasible()
        ? new Result.Infeasible(conflict, run(Run.StoppedBy.PROOF))
        : new Result.Unknown(findings.lowerBound(), run(whyStopped()));
  }

  private Run.StoppedBy whyStopped() {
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

  private Run run(Run.StoppedBy stoppedBy) {
    int broken =
        model.problem.breach(model.problem.withBestSlack(model.cells.plainRounding())).sums();
    return new Run(findings.finder(), stoppedBy, brake.elapsed(), broken, session.notes());
  }
}
