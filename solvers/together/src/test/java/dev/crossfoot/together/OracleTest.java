package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * All rules together, with weights from 0 to 1e15, against exact enumeration. {@code
 * -Doracle.tables=100000} runs more.
 */
class OracleTest {
  private static final Crossfoot ALL = Crossfoot.load().threads(1);
  private static final List<String> SOLVERS =
      List.of("exhaustive", "flow", "gomory", "labeling", "lagrange", "ortools", "dissertation");
  private static final BigDecimal PRECISION = new BigDecimal("1e-6");

  private final SortedMap<String, Integer> seen = new TreeMap<>();

  @Test
  void everyClaimHoldsInExactArithmetic() {
    int first = Integer.getInteger("oracle.first", 0);
    int tables = Integer.getInteger("oracle.tables", 500);
    // The fixed seeds are rare cases: a total that counts as whole and moves past its own value, a
    // bound that a double cannot hold, and a gap of a hair over the precision.
    for (int seed :
        IntStream.concat(
                IntStream.of(119_951, 121_002, 456_523, 463_877),
                IntStream.range(first, first + tables))
            .toArray()) {
      MadeUpRules made = new MadeUpRules(seed);
      ExactOracle oracle = new ExactOracle(made);
      String solver = SOLVERS.get(seed % SOLVERS.size());
      try {
        judge(made, oracle, ALL, "default");
        if (ALL.solver(solver).declines(Crossfoot.problem(made.table(), made.rules())).isEmpty()) {
          judge(made, oracle, ALL.solver(solver), "named");
        }
      } catch (InvalidInputException refused) {
        assertThat(refused)
            .as("seed %d", seed)
            .hasMessageFindingMatch("cannot be (pinned|at least|at most)");
        assertThat(oracle.best).as("seed %d: %s", seed, refused).isNull();
        seen.merge("refused pin or bound", 1, Integer::sum);
      } catch (AssertionError e) {
        throw new AssertionError(
            "seed " + seed + ", " + solver + ", " + made.rules() + ": " + e.getMessage(), e);
      }
    }
    System.out.println(seen);
    assertThat(seen)
        .containsKeys("default INFEASIBLE", "default RELAXED", "named OPTIMAL", "named FEASIBLE");
    assertThat(seen.getOrDefault("default FEASIBLE", 0))
        .isLessThan(seen.get("default OPTIMAL") / 50);
  }

  private void judge(MadeUpRules made, ExactOracle oracle, Crossfoot crossfoot, String run) {
    Result result = crossfoot.round(made.table(), made.rules());
    seen.merge(run + " " + result.status(), 1, Integer::sum);
    assertThat(result.run().failures()).as(run).isEmpty();
    if (result instanceof Result.Rounded rounded) {
      judgeBalanced(made, oracle, rounded, run);
      return;
    }
    assertThat(result instanceof Result.Infeasible ? oracle.best : null)
        .as(run + " claims that there is no table")
        .isNull();
    assertThat(run.equals("named") || result instanceof Result.Infeasible)
        .as("the default run decides")
        .isTrue();
    if (oracle.best == null) {
      judgeRelaxed(made, oracle, crossfoot.relax().round(made.table(), made.rules()), run);
    }
  }

  private static void judgeBalanced(
      MadeUpRules made, ExactOracle oracle, Result.Rounded result, String run) {
    ExactOracle.Score score = oracle.score(result.table().values());
    assertThat(score.moved()).as(run + ": moved sums").isZero();
    double error = score.error().divide(oracle.step, MathContext.DECIMAL64).doubleValue();
    assertThat(result.error()).as(run + ": error").isCloseTo(error, within(3e-7 + 1e-15 * error));
    assertThat(Crossfoot.check(made.table(), made.rules(), result.table().values()).error())
        .as("the checker's error")
        .isCloseTo(error, within(2e-15 * error));
    BigDecimal least = oracle.best.error().add(PRECISION.multiply(oracle.step));
    if (result instanceof Result.Feasible feasible
        && score.offNearest() == oracle.best.offNearest()) {
      assertThat(new BigDecimal(feasible.lowerBound()).multiply(oracle.step))
          .as(run + ": bound")
          .isLessThanOrEqualTo(least);
    } else if (result instanceof Result.Optimal) {
      assertThat(score.offNearest())
          .as(run + ": cells off nearest")
          .isEqualTo(oracle.best.offNearest());
      assertThat(score.error()).as(run + ": optimum").isLessThanOrEqualTo(least);
    }
  }

  private void judgeRelaxed(MadeUpRules made, ExactOracle oracle, Result result, String run) {
    if (result instanceof Result.Relaxed relaxed) {
      seen.merge(run + " RELAXED", 1, Integer::sum);
      assertThat(oracle.score(relaxed.table().values()).moved())
          .as(run + ": moved")
          .isEqualTo(relaxed.movedSums().size());
      if (made.totalCells.isEmpty()) {
        boolean near = oracle.fewestMovedNear < Integer.MAX_VALUE;
        assertThat(oracle.score(relaxed.table().values()).isNear())
            .as(run + ": within two steps")
            .isEqualTo(near);
        assertThat(relaxed.movedSums())
            .as(run + ": the fewest")
            .hasSize(near ? oracle.fewestMovedNear : oracle.fewestMoved);
        seen.merge(
            relaxed.movesFewestSums() ? "fewest proved" : "fewest not proved", 1, Integer::sum);
      }
    } else {
      assertThat(result).as(run).isNotInstanceOf(Result.Rounded.class);
      assertThat(oracle.fewestMoved).as(run + ": no relaxed table").isEqualTo(Integer.MAX_VALUE);
    }
  }
}
