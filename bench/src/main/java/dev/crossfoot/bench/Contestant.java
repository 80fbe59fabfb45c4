package dev.crossfoot.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Runs one solver on one case in a fresh process. It prints "start" once the table is read, then
 * "error E" for each better table and "proved" for a proof, or lets the native solver log them.
 * Peers get the plain 0/1 model, built before the start, default settings and no gap.
 */
public final class Contestant {
  private Contestant() {}

  /** Takes the folder, the case, the solver and the seconds. */
  public static void main(String[] args) throws IOException {
    Case chosen = Case.in(Path.of(args[0]), "^" + Pattern.quote(args[1]) + "$").get(0);
    Table table = chosen.table();
    int seconds = Integer.parseInt(args[3]);
    switch (args[2]) {
      case "java" -> ours(Crossfoot.load().solver("lagrange"), table, chosen, seconds);
      case "default" -> ours(Crossfoot.load(), table, chosen, seconds);
      case "proof" -> ours(Crossfoot.load().goal(Goal.OPTIMAL), table, chosen, seconds);
      case "CP-SAT" -> cpSat(Crossfoot.problem(table, chosen.rules()), seconds);
      default -> mip(Crossfoot.problem(table, chosen.rules()), args[2].equals("SCIP"), seconds);
    }
    System.out.flush();
    Runtime.getRuntime().halt(0);
  }

  private static void ours(Crossfoot crossfoot, Table table, Case chosen, int seconds) {
    System.out.println("start");
    Result result =
        crossfoot
            .timeLimit(Duration.ofSeconds(seconds))
            .onProgress((solver, error, bound) -> System.out.println("error " + error))
            .round(table, chosen.rules());
    if (result instanceof Result.Rounded rounded) {
      System.out.println("error " + rounded.error());
    }
    System.out.println(
        result instanceof Result.Optimal || result instanceof Result.Infeasible
            ? "proved"
            : "stopped");
  }

  private static void cpSat(Problem problem, int seconds) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    Literal[] up =
        IntStream.range(0, problem.cells())
            .mapToObj(cell -> model.newBoolVar(""))
            .toArray(Literal[]::new);
    for (int sum = 0; sum < problem.sums(); sum++) {
      model.addLinearConstraint(
          LinearExpr.sum(
              IntStream.of(problem.cellsOf(sum))
                  .mapToObj(cell -> up[cell])
                  .toArray(Literal[]::new)),
          problem.low(sum),
          problem.high(sum));
    }
    model.minimize(
        DoubleLinearExpr.weightedSumWithOffset(
            up,
            IntStream.range(0, up.length).mapToDouble(problem::cost).toArray(),
            problem.baseError()));
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(seconds)
        .setNumWorkers(Runtime.getRuntime().availableProcessors());
    System.out.println("start");
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                System.out.println("error " + objectiveValue());
              }
            });
    System.out.println(
        status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE
            ? "proved"
            : "stopped");
  }

  private static void mip(Problem problem, boolean scip, int seconds) {
    Loader.loadNativeLibraries();
    MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(problem.baseError());
    for (int cell = 0; cell < problem.cells(); cell++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(0)
              .setUpperBound(1)
              .setIsInteger(true)
              .setObjectiveCoefficient(problem.cost(cell)));
    }
    for (int sum = 0; sum < problem.sums(); sum++) {
      MPConstraintProto.Builder row =
          model
              .addConstraintBuilder()
              .setLowerBound(problem.low(sum))
              .setUpperBound(problem.high(sum));
      IntStream.of(problem.cellsOf(sum)).forEach(cell -> row.addVarIndex(cell).addCoefficient(1));
    }
    MPModelRequest request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(
                scip
                    ? MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING
                    : MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
            .setSolverSpecificParameters(scip ? "limits/gap=0" : "mip_rel_gap=0")
            .setSolverTimeLimitSeconds(seconds)
            .setEnableInternalSolverOutput(true)
            .build();
    System.out.println("start");
    MPSolutionResponse response = MPSolver.solveWithProto(request);
    MPSolverResponseStatus status = response.getStatus();
    if (status == MPSolverResponseStatus.MPSOLVER_OPTIMAL
        || status == MPSolverResponseStatus.MPSOLVER_FEASIBLE) {
      System.out.println("error " + response.getObjectiveValue());
    }
    System.out.println(
        status == MPSolverResponseStatus.MPSOLVER_OPTIMAL
                || status == MPSolverResponseStatus.MPSOLVER_INFEASIBLE
            ? "proved"
            : "stopped");
  }
}
