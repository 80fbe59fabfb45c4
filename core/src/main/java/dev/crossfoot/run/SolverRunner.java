package dev.crossfoot.run;

import dev.crossfoot.conflict.BackjumpingSearch;
import dev.crossfoot.conflict.ConflictFinder;
import dev.crossfoot.conflict.ConflictShrinker;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One call of the facade: gives solvers their turns, and outlives those that fail or never return.
 */
public final class SolverRunner {
  private static final long BASE_BUDGET = 5_000_000_000L;
  private static final long BUDGET_PER_MEMBERSHIP = 3_000;
  private static final long CONFLICT_BUDGET = 300_000_000;
  private static final long POLL_MILLIS = 20;

  /** How many polls a solver gets to hand in its table once the stop is on. */
  private static final int GRACE_POLLS = 25;

  final Plugins plugins;
  final StopSignal stop;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Set<String> failed = new HashSet<>();

  /** Starts a run with these solvers. */
  public SolverRunner(Plugins plugins, StopSignal stop) {
    this.plugins = plugins;
    this.stop = stop;
    notes.addAll(plugins.notes());
  }

  /** What the user should be told. */
  public List<String> notes() {
    synchronized (notes) {
      return List.copyOf(notes);
    }
  }

  void note(String message) {
    notes.add(message);
  }

  /** Looks for a balanced table; failing that, for a conflict, and a relaxed table if asked to. */
  public void solve(BestKnown known, Request request) {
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
  public void minimize(BestKnown known, Request request) {
    for (Solver minimizer : plugins.minimizers()) {
      if (whyNot(minimizer, known.problem).isEmpty()) {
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
    BestKnown known = new BestKnown(problem, (solver, error, bound) -> {});
    start.ifPresent(up -> known.offerRelaxed(problem.withBestSlack(up), ""));
    balance(known, request, budget);
    return known;
  }

  private void balance(BestKnown known, Request request, long budget) {
    if (known.problem.cells() == 0 || known.problem.sums() == 0) {
      boolean[] up = new boolean[known.problem.cells()];
      for (int cell = 0; cell < up.length; cell++) {
        up[cell] = known.problem.cost(cell) < 0;
      }
      known.offer(up, "");
      known.conclude(Outcome.OPTIMAL, "");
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
          && whyNot(solver, problem).isEmpty()) {
        guarded(solver, () -> solver.priority(problem, request.goal()))
            .ifPresent(p -> entries.add(new Entry(solver, p)));
      }
    }
    if (entries.stream().anyMatch(entry -> entry.priority > Solver.ON_REQUEST)) {
      entries.removeIf(entry -> entry.priority <= Solver.ON_REQUEST);
    }
    entries.sort(Comparator.comparingInt(Entry::priority).reversed());
    return entries.stream().map(Entry::solver).toList();
  }

  /** Why a solver cannot take a problem, or empty if it can. */
  public Optional<String> whyNot(Solver solver, Problem problem) {
    return guarded(solver, () -> solver.declines(problem)).orElse(Optional.of("it failed"));
  }

  private void run(Solver solver, BestKnown known, Request request, long budget) {
    if (known.meets(request.goal()) || stop.isStopped()) {
      return;
    }
    double earlierBound = known.claimedBound();
    SolverSearch search = new SolverSearch(this, request, known, solver.id(), budget, null);
    Supplier<Outcome> work =
        () -> {
          Outcome outcome =
              stop.canBeGiven()
                  ? solveOnOwnThread(solver, known.problem, search)
                  : solver.solve(known.problem, search);
          known.conclude(outcome, solver.id());
          if (outcome == Outcome.INFEASIBLE && known.conflict().isEmpty()) {
            confirmInfeasible(known);
          }
          return outcome;
        };
    try {
      if (guarded(solver, work).isEmpty()) {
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

  /** Solves on a thread of its own, which is left behind if it ignores the stop. */
  private Outcome solveOnOwnThread(Solver solver, Problem problem, SolverSearch search) {
    FutureTask<Outcome> task = new FutureTask<>(() -> solver.solve(problem, search));
    Thread thread = new Thread(task, "crossfoot-" + solver.id());
    thread.setDaemon(true);
    thread.start();
    for (int polls = 0; polls < GRACE_POLLS; ) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        polls += stop.isStopped() ? 1 : 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        polls += stop.isStopped() ? 1 : 0;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e.getCause());
      }
    }
    thread.interrupt();
    return Outcome.STOPPED;
  }

  /** The result of a call into a plugin; empty, with a note, if this or an earlier one failed. */
  private <T> Optional<T> guarded(Solver solver, Supplier<T> call) {
    if (failed.contains(solver.id())) {
      return Optional.empty();
    }
    try {
      return Optional.of(call.get());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      failed.add(solver.id());
      String what = e instanceof FalseReportException ? e.getMessage() : "threw " + e;
      note(
          "The solver '"
              + solver.id()
              + "' "
              + what
              + ". It is left out of this run; tell its author, or remove it.");
      return Optional.empty();
    }
  }

  /** Whether the solver with this id has thrown or been caught in a false report. */
  public boolean hasFailed(String id) {
    return failed.contains(id);
  }
}
