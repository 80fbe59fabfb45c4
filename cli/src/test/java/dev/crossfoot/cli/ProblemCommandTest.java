package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands for other solvers: problems as MPS, their answers, and comparisons. */
class ProblemCommandTest {
  @TempDir Path folder;

  private static OptionalDouble optimumOf(String mps) {
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(mps)).as(mps).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    SolveStatus status = solver.solve(model);
    assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    return status == SolveStatus.OPTIMAL
        ? OptionalDouble.of(solver.getObjectiveValue())
        : OptionalDouble.empty();
  }

  @Test
  void labelsStayInTheirComments() {
    Cli cli = new Cli(folder);
    cli.write("in.csv", "a,v|\"x|ENDATA\",0.7|y,0.4|");
    String mps = cli.run("problem @in.csv").out();
    assertThat(mps).contains("* x0: a=x ENDATA");
    assertThat(optimumOf(mps).orElseThrow()).isCloseTo(0.7, within(1e-9));
  }

  @Test
  void aSumThatItsCellsCannotReachMakesTheModelInfeasible() {
    Cli cli = new Cli(folder);
    cli.write("in.csv", "a,v|x,0.3|y,0.3|z,0.3|");
    assertThat(optimumOf(cli.run("problem @in.csv --snap 0.3").out())).isEmpty();
  }

  private static final String LIST = "k,v|a,0.6|b,0.7|c,0.4|";

  /** Each solver's form of the table in which x0 and x2 are up. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Model status|Optimal||# Primal solution values|Feasible|Objective 1.7|# Columns 3|x0 1|x1"
            + " -0|x2 0.9999999|# Rows 1|s0 2||# Dual solution values|None|x1 1",
        "Columns|Index Status Lower Upper Primal Dual Type Name|0   0 1 1  Integer x0|1   0 1 0 "
            + " Integer x1|2   0 1 1  Integer x2",
        "solution status: optimal solution found|objective value: 1.7|x0   1 \t(obj:-0.2)|x2   1 "
            + "\t(obj:0.2)",
        "Optimal - objective value 1.7|  0 x0  1  -0.2|  2 x2  1  0.2",
        "# Solution for model crossfoot|# Objective value = 1.7|x0 1|x1 0|x2 1.0000000000000000e+00"
      })
  void anotherSolversAnswerIsWritten(String answer) {
    Cli cli = new Cli(folder);
    cli.write("a.sol", answer.replace('|', '\n'));
    Cli.Ran ran = cli.round(LIST, "--solution @a.sol");
    assertThat(ran.out()).isEqualTo("k,v\na,1\nb,0\nc,1\n");
    assertThat(ran.err()).contains("feasible", "1.7 steps").doesNotContain("optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x0 1;the grand total), 1 cells are up",
        "x0 1|x7 1;line 2: x7 is none",
        "x0 0.5;not 0 or 1",
        "Integer infeasible - objective value 2;found no table",
        "k,v;no values"
      })
  void aWrongAnswerIsRefused(String answer, String message) {
    Cli cli = new Cli(folder);
    cli.write("a.sol", answer.replace('|', '\n'));
    Cli.Ran ran = cli.round(LIST, "--solution @a.sol");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains("a.sol", message);
    assertThat(ran.out()).isEmpty();
  }

  @Test
  void compareGivesASolverNoHelpFromTheMinimiser() {
    List<String> lines =
        new Cli(folder)
            .run("compare uniform-4x4x4 --solver labeling,exhaustive --goal optimal")
            .out()
            .lines()
            .toList();
    assertThat(lines.get(1)).contains("labeling").endsWith("feasible");
    assertThat(lines.get(2)).endsWith("optimal");
  }
}
