package dev.crossfoot.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract must fail solvers that break it. */
class SolverContractTest {
  private static SolverContract contractOf(BiFunction<Problem, Search, Outcome> solve) {
    Solver solver =
        new Solver() {
          @Override
          public String id() {
            return "wrong";
          }

          @Override
          public Optional<String> declines(Problem problem) {
            return Optional.empty();
          }

          @Override
          public Outcome solve(Problem problem, Search search) {
            return solve.apply(problem, search);
          }
        };
    return new SolverContract() {
      @Override
      protected Solver solver() {
        return solver;
      }
    };
  }

  @Test
  void failsAnUnbalancedTable() {
    SolverContract contract =
        contractOf(
            (problem, search) -> {
              search.offer(new boolean[problem.cells()]);
              return Outcome.STOPPED;
            });
    assertThatThrownBy(contract::agreesWithEnumeration).hasMessageContaining("not balanced");
  }

  @Test
  void failsAFalseClaimOfInfeasibility() {
    assertThatThrownBy(contractOf((problem, search) -> Outcome.INFEASIBLE)::agreesWithEnumeration)
        .hasMessageContaining("no balanced table exists, but one does");
  }

  @Test
  void failsASolverThatNeverSpends() {
    assertThatThrownBy(contractOf((problem, search) -> Outcome.STOPPED)::spendsItsWork)
        .hasMessageContaining("never calls Search.spend");
    contractOf(
            (problem, search) -> {
              search.spend(1);
              return Outcome.STOPPED;
            })
        .spendsItsWork();
  }

  @Test
  void failsASolverThatIsNoService() {
    assertThatThrownBy(contractOf((problem, search) -> Outcome.STOPPED)::isFoundAsAService)
        .hasMessageContaining("does not find");
  }

  @Test
  void samplesIncludeTablesWithAndWithoutASolution() {
    long without =
        IntStream.range(0, 100).filter(seed -> Sample.knotted(seed).leastError().isEmpty()).count();
    assertThat(without).isBetween(15L, 80L);
  }
}
