package dev.crossfoot.run;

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
public final class Session {
  private static final long BASE_BUDGET = 5_000_000_000L;
  private static final long BUDGET_PER_MEMBERSHIP = 3_000;
  private static final long POLL_MILLIS = 20;

  /** How many polls a solver gets to hand in its table once the brake is on. */
  private static final int GRACE_POLLS = 25;

  final Plugins plugins;
  final Brake brake;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Set<String> failed = new HashSet<>();

  /** Starts a run with these solvers. */
  public Session(Plugins plugins, Brake brake) {
    this.plugins = plugins;
    this.brake = brake;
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
  public void solve(Findings findings, Request request) {
    if (!findings.isInfeasible()) {
      balance(findings, request, budget(findings.problem, request.goal()));
    }
    if (findings.best().isPresent()) {
      return;
    }
    if (findings.isInfeasible()) {
      findings.refuted(new Conflicts(this, request, findings.problem).shrink(findings.conflict()));
    } else if (request.solver() == null) {
      Knots.find(findings.problem, new int[0], brake::isOn).ifPresent(findings::refuted);
    }
    if (request.relax()) {
      new Relaxation(this, request, findings).run();
    }
  }

  /** Runs the minimisers on the best table. */
  public void minimize(Findings findings, Request request) {
    for (Solver minimizer : plugins.minimizers()) {
      if (whyNot(minimizer, findings.problem).isEmpty()) {
        run(minimizer, findings, request, budget(findings.problem, request.goal()));
      }
    }
  }

  static long budget(FlatProblem problem, Goal goal) {
    return goal == Goal.OPTIMAL
        ? Long.MAX_VALUE
        : BASE_BUDGET + BUDGET_PER_MEMBERSHIP * problem.memberships();
  }

  /** What the solvers find out about a derived problem, starting from a table if one is given. */
  Findings balanceAside(
      FlatProblem problem, Request request, long budget, Optional<boolean[]> start) {
    Findings findings = new Findings(problem, (solver, error, bound) -> {});
    start.ifPresent(up -> findings.offerRelaxed(problem.withBestSlack(up), ""));
    balance(findings, request, budget);
    return findings;
  }

  private void balance(Findings findings, Request request, long budget) {
    if (findings.problem.cells() == 0 || findings.problem.sums() == 0) {
      boolean[] up = new boolean[findings.problem.cells()];
      for (int cell = 0; cell < up.length; cell++) {
        up[cell] = findings.problem.cost(cell) < 0;
      }
      findings.offer(up, "");
      findings.conclude(Outcome.OPTIMAL, "");
      return;
    }
    List<Solver> lineUp = lineUp(findings.problem, request);
    if (request.goal() == Goal.OPTIMAL) {
      // A search without a budget may never end, so the solvers that usually go before it do so
      // now.
      Request good =
          new Request(
              Goal.GOOD, request.seed(), request.threads(), request.solver(), request.relax());
      lineUp(findings.problem, good).stream()
          .takeWhile(solver -> lineUp.indexOf(solver) != 0)
          .forEach(solver -> run(solver, findings, good, budget(findings.problem, Goal.GOOD)));
    }
    for (Solver solver : lineUp) {
      run(solver, findings, request, budget);
    }
    boolean unbounded = findings.lowerBound() == 0 || request.goal() == Goal.OPTIMAL;
    if (findings.best().isPresent() && unbounded) {
      minimize(findings, request);
    }
  }

  private List<Solver> lineUp(FlatProblem problem, Request request) {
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

  private void run(Solver solver, Findings findings, Request request, long budget) {
    if (findings.meets(request.goal()) || brake.isOn()) {
      return;
    }
    double earlierBound = findings.claimedBound();
    Turn turn = new Turn(this, request, findings, solver.id(), budget, null);
    Supplier<Outcome> work =
        () -> {
          Outcome outcome =
              brake.isArmed()
                  ? solveAside(solver, findings.problem, turn)
                  : solver.solve(findings.problem, turn);
          findings.conclude(outcome, solver.id());
          if (outcome == Outcome.INFEASIBLE && findings.conflict().isEmpty()) {
            secondOpinion(findings);
          }
          return outcome;
        };
    try {
      if (guarded(solver, work).isEmpty()) {
        findings.withdrawClaims(earlierBound);
      }
    } finally {
      turn.end();
    }
  }

  /** A short exact search, which confirms most claims of infeasibility or exposes a false one. */
  private void secondOpinion(Findings findings) {
    Refuter refuter =
        new Refuter(findings.problem, IntStream.range(0, findings.problem.sums()).toArray());
    if (refuter.run(Conflicts.EFFORT, brake::isOn) == Refuter.Answer.CAN_HOLD) {
      throw new Fault("claimed that no balanced table exists, but one does");
    }
    refuter.conflict().ifPresent(findings::refuted);
  }

  /** Solves on a thread of its own, which is left behind if it ignores the brake. */
  private Outcome solveAside(Solver solver, Problem problem, Turn turn) {
    FutureTask<Outcome> task = new FutureTask<>(() -> solver.solve(problem, turn));
    Thread thread = new Thread(task, "crossfoot-" + solver.id());
    thread.setDaemon(true);
    thread.start();
    for (int polls = 0; polls < GRACE_POLLS; ) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        polls += brake.isOn() ? 1 : 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        polls += brake.isOn() ? 1 : 0;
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
      String what = e instanceof Fault ? e.getMessage() : "threw " + e;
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
