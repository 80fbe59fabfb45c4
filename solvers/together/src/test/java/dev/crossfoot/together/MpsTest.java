package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Mps;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Problem;
import java.io.IOException;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The MPS files, as OR-Tools reads and solves them. */
class MpsTest {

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
  void theOptimumIsTheLeastErrorUnderEveryMixOfRules() throws IOException {
    int without = 0;
    for (int seed = 0; seed < 200; seed++) {
      MadeUpRules made = new MadeUpRules(seed);
      if (made.pins.isEmpty()
          && made.weights.stream().allMatch(weight -> weight.doubleValue() < 10)
          && made.subsets.stream().allMatch(subset -> subset.weight().doubleValue() < 10)) {
        ExactOracle oracle = new ExactOracle(made);
        StringBuilder mps = new StringBuilder();
        try {
          Crossfoot.load().writeMps(made.table(), made.rules(), mps);
        } catch (InvalidInputException refused) {
          assertThat(refused).hasMessageFindingMatch("cannot be at (least|most)");
          assertThat(oracle.best).as("seed %d", seed).isNull();
          continue;
        }
        OptionalDouble optimum = optimumOf(mps.toString());
        assertThat(optimum.isPresent()).as("seed %d", seed).isEqualTo(oracle.best != null);
        optimum.ifPresent(
            found ->
                assertThat(found)
                    .isCloseTo(
                        oracle.best.error().doubleValue() / oracle.step.doubleValue(),
                        within(1e-5)));
        without += optimum.isEmpty() ? 1 : 0;
      }
    }
    assertThat(without).isPositive();
  }

  @Test
  void aPluginCanWriteItsProblemAndReadTheAnswer() throws IOException {
    Problem problem = Crossfoot.problem(Table.of(new double[] {0.6, 0.7, 0.4}), Rules.standard());
    StringBuilder mps = new StringBuilder();
    Mps.write(problem, mps);
    assertThat(optimumOf(mps.toString()).orElseThrow())
        .isCloseTo(problem.error(Mps.readSolution(problem, "x0 1\nx1 1")), within(1e-9));
  }
}
