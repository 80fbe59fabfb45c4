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
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Hands a {@link OpenProblem} to CP-SAT: one worker, its full linear relaxation, and a limit in
 * work.
 */
final class CpSat {
  /** Units of budget in one of CP-SAT's deterministic seconds. */
  private static final double UNITS_PER_SECOND = 4e8;

  private static final Pattern BOUND = Pattern.compile("#Bound .* next:\\[(-?\\d[\\d.e+]*),");

  private final OpenProblem problemLeft;
  private final Search search;
  private final WholeCosts costs;
  private final CpModel model = new CpModel();
  private final Literal[] up;

  CpSat(Problem problem, OpenProblem problemLeft, Search search) {
    this.problemLeft = problemLeft;
    this.search = search;
    costs = WholeCosts.of(problem, (1L << 60) / Math.max(256, problemLeft.open.length));
    up =
        IntStream.of(problemLeft.open)
            .mapToObj(cell -> model.newBoolVar(""))
            .toArray(Literal[]::new);
    for (OpenProblem.Row row : problemLeft.rows) {
      model.addLinearConstraint(
          LinearExpr.sum(
              IntStream.of(row.cells()).mapToObj(place -> up[place]).toArray(Literal[]::new)),
          row.low(),
          row.high());
    }
    long[] whole = IntStream.of(problemLeft.open).mapToLong(costs::cost).toArray();
    model.minimize(LinearExpr.weightedSum(up, whole));
    if (Double.isFinite(problemLeft.cutoff)) {
      long most =
          (long)
              Math.floor(
                  (problemLeft.cutoff - problemLeft.baseError() + costs.slip()) / costs.unit());
      long least = Arrays.stream(whole).filter(cost -> cost < 0).sum();
      model.getBuilder().getObjectiveBuilder().addDomain(Math.min(least, most)).addDomain(most);
    }
  }

  /**
   * Offers tables and bounds as it finds them, and says whether the whole problemLeft was searched.
   */
  boolean solve() {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setLinearizationLevel(2)
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setRandomSeed(Long.hashCode(search.seed()) & Integer.MAX_VALUE)
        .setStopAfterFirstSolution(search.goal() == Goal.FIRST)
        .setMaxDeterministicTime(search.budget() / UNITS_PER_SECOND);

    // The Java binding's own callback for bounds crashes the JVM, so they are read from the log.
    solver.getParameters().setLogSearchProgress(true).setLogToStdout(false);
    solver.setLogCallback(this::offerBoundIn);
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    Runnable look =
        () -> {
          if (search.cancelled()) {
            solver.stopSearch();
          }
        };
    Future<?> looking = watch.scheduleWithFixedDelay(look, 0, 20, TimeUnit.MILLISECONDS);
    try {
      CpSolverStatus status =
          solver.solve(
              model,
              new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                  search.offer(problemLeft.table(place -> booleanValue(up[place])));
                }
              });
      boolean searched = status == CpSolverStatus.OPTIMAL && costs.provesOptima();
      return searched || status == CpSolverStatus.INFEASIBLE;
    } finally {
      looking.cancel(false);
      watch.shutdown();
    }
  }

  private void offerBoundIn(String logLine) {
    Matcher line = BOUND.matcher(logLine);
    if (line.lookingAt() && Double.isFinite(search.bestError())) {
      double logged = Double.parseDouble(line.group(1));
      // The log keeps nine digits. Outside the problemLeft, no table is better than the best one.
      double bound =
          problemLeft.baseError()
              - costs.slip()
              + (logged - 1e-8 * Math.abs(logged)) * costs.unit();
      search.offerBound(Math.min(bound, search.bestError()));
    }
  }
}
