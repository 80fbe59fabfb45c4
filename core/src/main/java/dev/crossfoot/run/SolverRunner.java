package dev.crossfoot.run;

import dev.crossfoot.conflict.BackjumpingSearch;
import dev.crossfoot.conflict.ConflictFinder;
import dev.crossfoot.conflict.ConflictShrinker;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.problem.bound.ExactProofs;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One call of the facade: gives solvers their turns, and outlives those that fail or never return.
 */
final class SolverRunner {
  private static final long BASE_BUDGET = 5_000_000_000L;
  private static final long BUDGET_PER_MEMBERSHIP = 3_000;

  /**
   * For an exact solver to close a gap that is only roundoff, which no better table may be worth a
   * long search.
   */
  private static final long EXACT_PROOF_BUDGET = 500_000_000;

  private static final long CONFLICT_BUDGET = 300_000_000;

  final Plugins plugins;
  final StopSignal stop;
  final PluginGuard guard;

  /** Starts a run with these solvers. */
  SolverRunner(Plugins plugins, StopSignal stop) {
    this.plugins = plugins;
    this.stop = stop;
    guard = new PluginGuard(plugins);
  }

  /** Looks for a balanced table; failing that, for a conflict, and a relaxed table if asked to. */
  void solve(BestKnown known, Request request) {
    if (!known.isInfeasible()) {
      balance(known, request, budget(known.problem, request.goal()));
    }
    if (known.best().isPresent()) {
      return;
    }
    if (known.isInfeasible()) {
      known.refuted(
          new ConflictShrinker(
                  known.problem,
                  stop::isStopped,
                  sums ->
                      solveDerived(
                              sums, request.strict(Goal.FIRST), CONFLICT_BUDGET, Optional.empty())
                          .isInfeasible())
              .shrink(known.conflict()));
    } else if (request.solver() == null) {
      ConflictFinder.find(known.problem, new int[0], stop::isStopped).ifPresent(known::refuted);
    }
    if (request.relax()) {
      new Relaxation(this, request, known).run();
    }
  }

  /** Runs the minimisers on the best table. */
  void minimize(BestKnown known, Request request) {
    for (Solver minimizer : plugins.minimizers()) {
      if (guard.whyNot(minimizer, known.problem).isEmpty()) {
        run(minimizer, known, request, budget(known.problem, request.goal()));
      }
    }
  }

  static long budget(FlatProblem problem, Goal goal) {
    return goal == Goal.OPTIMAL
        ? Long.MAX_VALUE
        : BASE_BUDGET + BUDGET_PER_MEMBERSHIP * problem.memberships();
  }

  /** What the solvers find out about a derived problem, starting from a table if one is given. */
  BestKnown solveDerived(
      FlatProblem problem, Request request, long budget, Optional<boolean[]> start) {
    BestKnown known = new BestKnown(problem, null);
    start.ifPresent(up -> known.offerRelaxed(problem.withBestSlack(up), ""));
    balance(known, request, budget);
    return known;
  }

  private void balance(BestKnown known, Request request, long budget) {
    if (known.problem.cells() == 0 || known.problem.sums() == 0) {
      boolean[] up = new boolean[known.problem.cells()];
      for (int cell = 0; cell < up.length; cell++) {
        up[cell] = known.problem.lowersError(cell);
      }
      known.offer(up, "");
      known.conclude(Outcome.OPTIMAL, "", true);
      return;
    }
    List<Solver> runningOrder = runningOrder(known.problem, request);
    if (request.goal() == Goal.OPTIMAL) {
      // A search without a budget may never end, so the solvers that usually go before it do so
      // now.
      Request good =
          new Request(
              Goal.GOOD, request.seed(), request.threads(), request.solver(), request.relax());
      runningOrder(known.problem, good).stream()
          .takeWhile(solver -> runningOrder.indexOf(solver) != 0)
          .forEach(solver -> run(solver, known, good, budget(known.problem, Goal.GOOD)));
    }
    for (Solver solver : runningOrder) {
      run(solver, known, request, budget);
    }
    for (Solver solver : plugins.solvers()) {
      boolean allowed = request.solver() == null && !runningOrder.contains(solver);
      if (allowed
          && solver instanceof ExactProofs
          && known.isWithinRoundoff()
          && guard.whyNot(solver, known.problem).isEmpty()) {
        run(solver, known, request, budget);
      }
    }
    boolean unbounded = known.lowerBound() == 0 || request.goal() == Goal.OPTIMAL;
    if (known.best().isPresent() && unbounded) {
      minimize(known, request);
    }
  }

  private List<Solver> runningOrder(FlatProblem problem, Request request) {
    record Entry(Solver solver, int priority) {}
    List<Entry> entries = new ArrayList<>();
    for (Solver solver : plugins.solvers()) {
      if ((request.solver() == null || solver.id().equals(request.solver()))
          && guard.whyNot(solver, problem).isEmpty()) {
        guard
            .call(solver, () -> solver.priority(problem, request.goal()))
            .ifPresent(p -> entries.add(new Entry(solver, p)));
      }
    }
    if (entries.stream().anyMatch(entry -> entry.priority > Solver.ON_REQUEST)) {
      entries.removeIf(entry -> entry.priority <= Solver.ON_REQUEST);
    }
    entries.sort(Comparator.comparingInt(Entry::priority).reversed());
    return entries.stream().map(Entry::solver).toList();
  }

  private void run(Solver solver, BestKnown known, Request request, long budget) {
    boolean exact = solver instanceof ExactProofs;
    if (known.meets(request.goal(), exact) || stop.isStopped()) {
      return;
    }
    double earlierBound = known.claimedBound();
    SolverSearch search =
        new SolverSearch(
            this,
            request,
            known,
            solver.id(),
            exact,
            known.isWithinRoundoff() ? Math.min(budget, EXACT_PROOF_BUDGET) : budget,
            null);
    Supplier<Outcome> work =
        () -> {
          Outcome outcome =
              stop.canBeGiven()
                  ? SolverThread.solve(solver, known.problem, search, stop)
                  : solver.solve(known.problem, search);
          known.conclude(outcome, solver.id(), exact);
          if (outcome == Outcome.INFEASIBLE && known.conflict().isEmpty()) {
            confirmInfeasible(known);
          }
          return outcome;
        };
    try {
      if (guard.call(solver, work).isEmpty()) {
        known.withdrawClaims(earlierBound);
      }
    } finally {
      search.end();
    }
  }

  /** A short exact search, which confirms most claims of infeasibility or exposes a false one. */
  private void confirmInfeasible(BestKnown known) {
    BackjumpingSearch search =
        new BackjumpingSearch(known.problem, IntStream.range(0, known.problem.sums()).toArray());
    if (search.run(ConflictShrinker.BUDGET, stop::isStopped) == BackjumpingSearch.Answer.CAN_HOLD) {
      throw new FalseReportException("claimed that no balanced table exists, but one does");
    }
    search.conflict().ifPresent(known::refuted);
  }
}
