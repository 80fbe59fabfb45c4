package dev.crossfoot.run;

import dev.crossfoot.conflict.BackjumpingSearch;
import dev.crossfoot.conflict.ConflictShrinker;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Trait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs solvers one after another on the problems of one call of the facade, each with its budget of
 * work.
 */
public final class SolverRunner {
  /** Budgets are in the units of {@link Search#budget}. */
  private static final long BASE_BUDGET = 5_000_000_000L;

  private static final long BUDGET_PER_MEMBERSHIP = 3_000;

  /**
   * For an exact solver to close a gap that is only roundoff. So small a gain is worth no long
   * search.
   */
  private static final long EXACT_PROOF_BUDGET = 500_000_000;

  private static final long CONFLICT_BUDGET = 300_000_000;

  /**
   * Where prices leave more cells open than this, a better table saves an exact search more than it
   * costs.
   */
  private static final int FEW_OPEN_CELLS = 4_000;

  /** A prompt solver is done with so few cells, or heeds the stop, before a thread would pay. */
  private static final int FEW_CELLS = 200;

  final Plugins plugins;
  public final StopSignal stop;
  final PluginGuard guard;
  final ProgressListener progress;
  final Listeners listeners;

  /**
   * The solvers that had to hand over in this call. They go last on the problems that core makes,
   * of which a spread has hundreds.
   */
  private final Set<String> stalledBefore = new HashSet<>();

  private final AtomicLong solverNanos = new AtomicLong();
  private final Map<String, Long> counters = new ConcurrentHashMap<>();

  /**
   * Starts a call with these solvers. The listeners hear of the user's own problems, and not of
   * those derived from them.
   */
  public SolverRunner(Plugins plugins, StopSignal stop, Listeners listeners) {
    this.listeners = listeners;
    this.plugins = plugins;
    this.stop = stop;
    this.progress =
        (solver, error, bound) ->
            stop.callListener(() -> listeners.progress().changed(solver, error, bound));
    guard = new PluginGuard(plugins, stop);
  }

  /** The facts about the call so far. */
  public RunFacts facts(String solver, StopReason stoppedBy, int brokenByPlainRounding) {
    return new RunFacts(
        solver,
        stoppedBy,
        stop.elapsed(),
        Duration.ofNanos(solverNanos.get()),
        Map.copyOf(counters),
        brokenByPlainRounding,
        RandomRun.withOneVerdict(guard.notes()),
        "",
        guard.failures(),
        false,
        List.of(),
        List.of());
  }

  /** Why none of the solvers that a request allows can take a problem; empty if one can. */
  public Optional<String> declines(Problem problem, Request request) {
    List<Optional<String>> reasons =
        plugins.solvers().stream()
            .filter(request::allows)
            .map(plugin -> guard.whyNot(plugin, problem))
            .toList();
    return reasons.stream().anyMatch(Optional::isEmpty)
        ? Optional.empty()
        : Optional.of(
            reasons.stream()
                .flatMap(Optional::stream)
                .reduce((one, other) -> one + "; " + other)
                .orElse("no solver is installed"));
  }

  /** Runs the minimisers on the best table. */
  void minimize(BestKnown known, Request request) {
    for (Plugin minimizer : plugins.minimizers()) {
      if (guard.whyNot(minimizer, known.problem).isEmpty()) {
        run(minimizer, known, request, budget(known.problem, request.goal()), Turn.whole());
      }
    }
  }

  /** Looks for a balanced table, unless it is known that there is none. */
  void balance(BestKnown known, Request request) {
    if (!known.isInfeasible()) {
      balance(known, request, budget(known.problem, request.goal()));
    }
  }

  /** For a problem without a table, looks for a small set of sums that cannot all hold. */
  void findConflict(BestKnown known, Request request) {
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
      known.findConflict(new int[0], stop::isStopped).ifPresent(known::refuted);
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

  /** A good table soon, for a problem that core has made: the later solvers are left out. */
  public Attempt solveSoon(FlatProblem problem, Request request, long budget) {
    BestKnown known = new BestKnown(problem, null);
    Request good = request.strict(Goal.GOOD);
    if (problem.cells() > 0 && problem.sums() > 0) {
      runInTurn(
          throughFirstWithOwnLimits(RunningOrder.of(plugins, guard, known.problem, good)),
          known,
          good,
          budget);
    } else {
      balance(known, good);
    }
    return Attempt.of(known);
  }

  /**
   * Any balanced table, for a problem that core has made. Each solver has this budget, or its usual
   * one if that is less.
   */
  public Attempt solveWithin(FlatProblem problem, Request request, long budget) {
    BestKnown known =
        solveDerived(
            problem,
            request.strict(Goal.FIRST),
            Math.min(budget, budget(problem, Goal.FIRST)),
            Optional.empty());
    return Attempt.of(known);
  }

  /**
   * Any balanced table, for a problem that core has made. Under {@link Goal#OPTIMAL} the search has
   * no budget.
   */
  public Attempt solveAny(FlatProblem problem, Request request) {
    BestKnown known =
        solveDerived(
            problem, request.strict(Goal.FIRST), budget(problem, Goal.GOOD), Optional.empty());
    if (request.goal() == Goal.OPTIMAL && known.best().isEmpty()) {
      balance(known, request.strict(Goal.OPTIMAL));
    }
    return Attempt.of(known);
  }

  /** A table that keeps the firm sums and breaks few others, for a problem that core has made. */
  public Attempt solveRelaxed(FlatProblem problem, Request request) {
    BestKnown known = new BestKnown(problem, null);
    balance(known, request);
    if (known.best().isEmpty()) {
      new Relaxation(this, request, known).run();
    }
    return new Attempt(known.best().or(known::relaxed).orElse(null), false, known.finder());
  }

  /**
   * What came of a problem that core has made.
   *
   * @param up the table, if one was found
   * @param infeasible whether it is proved that there is none
   * @param solver the id of the solver behind either; may be empty
   */
  public record Attempt(boolean @Nullable [] up, boolean infeasible, String solver) {
    private static Attempt of(BestKnown known) {
      return new Attempt(known.best().orElse(null), known.isInfeasible(), known.finder());
    }

    /** Whether it has neither a table nor a proof. */
    public boolean isUndecided() {
      return up == null && !infeasible;
    }
  }

  /** A runner for one of several threads. It has the same stop, and nobody listens to it. */
  SolverRunner forWorker() {
    return new SolverRunner(plugins, stop, Listeners.NONE);
  }

  /** Takes over the time, the notes and the failures of a worker that has ended. */
  void absorb(SolverRunner worker) {
    solverNanos.addAndGet(worker.solverNanos.get());
    worker.counters.forEach(this::count);
    guard.absorb(worker.guard);
  }

  void count(String counter, long times) {
    counters.merge(
        counter, times, (before, more) -> before + Math.min(more, Long.MAX_VALUE - before));
  }

  /** Tells the user something. */
  public void note(String message) {
    guard.note(message);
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
    List<Plugin> order = RunningOrder.of(plugins, guard, known.problem, request);
    if (request.goal() == Goal.OPTIMAL) {
      // A search without a budget may never end, so the solvers that precede it in the default run
      // go first.
      Request good = request.withGoal(Goal.GOOD);
      List<Plugin> first = throughFirstWithOwnLimits(order);
      List<Plugin> preceding =
          RunningOrder.of(plugins, guard, known.problem, good).stream()
              .takeWhile(
                  plugin ->
                      order.isEmpty() || !plugin.id().equals(first.get(first.size() - 1).id()))
              .toList();
      long usual = budget(known.problem, Goal.GOOD);
      preceding.forEach(plugin -> run(plugin, known, good, usual, turnBeforeOthers(plugin, known)));
      if (known.cellsLeftOpen() > FEW_OPEN_CELLS) {
        preceding.forEach(
            plugin -> run(plugin, known, request, 2 * usual, turnBeforeOthers(plugin, known)));
      }
    }
    runInTurn(order, known, request, budget);
    for (Plugin plugin : plugins.solvers()) {
      boolean hasRun = order.stream().anyMatch(each -> each.id().equals(plugin.id()));
      if (plugin.provesExactly()
          && known.isWithinRoundoff()
          && !hasRun
          && request.allows(plugin)
          && guard.whyNot(plugin, known.problem).isEmpty()) {
        run(plugin, known, request, budget, Turn.whole());
      }
    }
    // Minimisers follow solvers that give no bound, and any solvers if a proof is wanted.
    boolean mayGain = known.lowerBound() == 0 || request.goal() == Goal.OPTIMAL;
    if (known.best().isPresent() && mayGain) {
      minimize(known, request);
    }
  }

  /** The solvers up to the first that does not hand over. */
  private static List<Plugin> throughFirstWithOwnLimits(List<Plugin> order) {
    return order.stream()
        .limit(1 + order.stream().takeWhile(plugin -> !plugin.has(Trait.OWN_LIMITS)).count())
        .toList();
  }

  private static Turn turnBeforeOthers(Plugin plugin, BestKnown known) {
    return plugin.has(Trait.OWN_LIMITS) ? Turn.whole() : Turn.untilStalled(known.problem);
  }

  /**
   * Those that had to hand over run again if there is still no table, or no proof that is wanted.
   */
  private void runInTurn(List<Plugin> order, BestKnown known, Request request, long budget) {
    List<Plugin> stalled = new ArrayList<>();
    for (Plugin plugin : order) {
      if (order.size() > 1 && !known.isUsersOwn() && stalledBefore.contains(plugin.id())) {
        stalled.add(plugin);
        continue;
      }
      Turn turn = order.size() == 1 ? Turn.whole() : turnBeforeOthers(plugin, known);
      run(plugin, known, request, budget, turn);
      if (turn.hasStalled()) {
        stalled.add(plugin);
        stalledBefore.add(plugin.id());
      }
    }
    for (Plugin plugin : stalled) {
      if (known.best().isEmpty() || request.goal() == Goal.OPTIMAL) {
        run(plugin, known, request, budget, Turn.whole());
      }
    }
  }

  private void run(Plugin plugin, BestKnown known, Request request, long budget, Turn turn) {
    if (known.meets(request.goal(), plugin.provesExactly()) || stop.isStopped()) {
      return;
    }
    double earlierBound = known.claimedBound();
    SolverSearch search =
        new SolverSearch(
            this,
            request,
            known,
            plugin,
            known.isWithinRoundoff() ? Math.min(budget, EXACT_PROOF_BUDGET) : budget,
            turn,
            null);
    try {
      if (guard.call(plugin, () -> solveAndCheck(plugin, known, search)).isEmpty()) {
        search.end();
        known.withdrawClaims(earlierBound);
      }
    } finally {
      search.end();
      if (known.isUsersOwn()) {
        count(RunFacts.WORK, turn.work());
      }
    }
  }

  private Outcome solveAndCheck(Plugin plugin, BestKnown known, SolverSearch search)
      throws Throwable {
    Callable<Outcome> solver =
        () -> {
          long started = System.nanoTime();
          try {
            return FalseReportException.unlessNull(plugin.solver().solve(known.problem, search));
          } finally {
            solverNanos.addAndGet(known.isUsersOwn() ? System.nanoTime() - started : 0);
          }
        };
    boolean isQuick = plugin.has(Trait.PROMPT) && known.problem.cells() <= FEW_CELLS;
    Outcome outcome =
        stop.hasLimitOrSignal() && !isQuick ? solveOnOwnThread(plugin.id(), solver) : solver.call();
    known.conclude(outcome, plugin.id(), plugin.provesExactly());
    if (outcome == Outcome.INFEASIBLE && known.conflict().isEmpty()) {
      confirmInfeasible(known);
    }
    return outcome;
  }

  private Outcome solveOnOwnThread(String id, Callable<Outcome> solver) throws Throwable {
    PluginThread<Outcome> thread = new PluginThread<>(id, solver, stop);
    Outcome outcome = thread.call().orElse(Outcome.STOPPED);
    if (thread.isRunning()) {
      guard.note("The solver '" + id + "' did not stop in time, and was left to end on its own.");
    }
    return outcome;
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
