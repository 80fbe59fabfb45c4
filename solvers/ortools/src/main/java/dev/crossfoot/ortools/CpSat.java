package dev.crossfoot.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.WholeCosts;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands an {@link OpenProblem} to CP-SAT: one worker, its full linear relaxation, and a limit in
 * work.
 *
 * <p>Numeric limits: costs become whole numbers that add up to less than 2⁶⁰. If that rounds them
 * by more than a proof allows, the search ends with a bound that takes the rounding off.
 */
final class CpSat {
  private static final long POLL_NANOS = 20_000_000;

  /** Units of budget in one of CP-SAT's deterministic seconds. */
  static final double UNITS_PER_SECOND = 4e8;

  /** What it takes to hand one cell over, in units of budget. */
  private static final long UNITS_PER_CELL = 15_000;

  /** How a search ended. */
  enum End {
    /** No table of the open problem beats the best one. */
    EXHAUSTED,
    /** It broke off at a table so much better that the prices can fix more cells. */
    IMPROVED,
    /** It ran out of budget, was stopped, or had costs too coarse for a proof. */
    UNDECIDED
  }

  private final OpenProblem left;
  private final Search search;
  private final WholeCosts costs;
  private final CpModel model = new CpModel();
  private final Literal[] up;
  private final CpSolver solver = new CpSolver();
  private volatile boolean improved;

  /** What a callback threw. It would abort the JVM if it reached the native code. */
  private volatile @Nullable Throwable failure;

  CpSat(Problem problem, OpenProblem left, Search search) {
    this.left = left;
    this.search = search;
    costs = WholeCosts.of(problem, (1L << 60) / Math.max(256, left.open.length));
    up = IntStream.of(left.open).mapToObj(cell -> model.newBoolVar("")).toArray(Literal[]::new);
    for (OpenProblem.Row row : left.rows) {
      OpenProblem.requireRunning(search);
      model.addLinearConstraint(
          LinearExpr.sum(
              IntStream.of(row.cells()).mapToObj(place -> up[place]).toArray(Literal[]::new)),
          row.low(),
          row.high());
    }
    long[] whole = IntStream.of(left.open).mapToLong(costs::cost).toArray();
    model.minimize(LinearExpr.weightedSum(up, whole));
    if (Double.isFinite(left.cutoff)) {
      long most = (long) Math.floor((left.cutoff - left.baseError() + costs.slip()) / costs.unit());
      long least = Arrays.stream(whole).filter(cost -> cost < 0).sum();
      model.getBuilder().getObjectiveBuilder().addDomain(Math.min(least, most)).addDomain(most);
    }
  }

  /**
   * Offers tables and bounds as it finds them. It breaks off at a table whose error is below {@code
   * enough}.
   */
  End solve(double enough) {
    if (search.prices().isPresent() && Double.isFinite(left.cutoff)) {
      // What prices leave open is small and reduced already. Of the cuts, only the {0, ½} ones and
      // those on cliques save more than they cost.
      solver
          .getParameters()
          .setAddLpConstraintsLazily(false)
          .setRootLpIterations(100_000)
          .setCpModelProbingLevel(0)
          .setSymmetryLevel(0)
          .setCpModelPresolve(false)
          .setAddCgCuts(false)
          .setAddMirCuts(false)
          .setAddRltCuts(false)
          .setMaxNumCuts(100);
    }
    solver
        .getParameters()
        .setNumWorkers(1)
        .setLinearizationLevel(2)
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setRandomSeed(Long.hashCode(search.seed()) & Integer.MAX_VALUE)
        .setStopAfterFirstSolution(search.goal() == Goal.FIRST)
        .setMaxDeterministicTime(search.budget() / UNITS_PER_SECOND);
    CpSolverStatus status = solveWhileWatching(enough);
    search.spend(
        UNITS_PER_CELL * left.open.length
            + (long) (solver.response().getDeterministicTime() * UNITS_PER_SECOND));
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (status == CpSolverStatus.INFEASIBLE
        || (status == CpSolverStatus.OPTIMAL && costs.provesOptima())) {
      return End.EXHAUSTED;
    }
    // A search that was stopped before it had any bound reports 0.
    if (status != CpSolverStatus.MODEL_INVALID
        && (status != CpSolverStatus.UNKNOWN || solver.bestObjectiveBound() != 0)) {
      offerBound(solver.bestObjectiveBound());
    }
    return improved ? End.IMPROVED : End.UNDECIDED;
  }

  private CpSolverStatus solveWhileWatching(double enough) {
    AtomicBoolean ended = new AtomicBoolean();
    Thread watch =
        new Thread(
            () -> {
              while (!ended.get()) {
                if (failure != null || search.cancelled()) {
                  solver.stopSearch();
                }
                LockSupport.parkNanos(POLL_NANOS);
              }
            },
            "crossfoot-ortools-watch");
    watch.setDaemon(true);
    watch.start();
    try {
      return solver.solve(
          model,
          new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
              try {
                search.offer(left.table(place -> booleanValue(up[place])));
                offerBound(bestObjectiveBound());
                if (search.bestError() < enough || search.goalMet()) {
                  improved = true;
                  stopSearch();
                }
              } catch (RuntimeException | Error e) {
                failure = e;
              }
            }
          });
    } finally {
      ended.set(true);
      LockSupport.unpark(watch);
      while (watch.isAlive()) {
        LockSupport.parkNanos(50_000);
      }
    }
  }

  /**
   * Takes a bound on the open cells' whole costs. Any table that is not among the open ones does
   * not beat the target.
   */
  private void offerBound(double whole) {
    double bound = left.baseError() - costs.slip() + (whole - 2 * Math.ulp(whole)) * costs.unit();
    if (left.isComplete && Double.isFinite(bound)) {
      search.offerBound(
          Math.min(bound, Math.min(left.target, search.bestError()) - Problem.PRECISION / 2));
    }
  }
}
