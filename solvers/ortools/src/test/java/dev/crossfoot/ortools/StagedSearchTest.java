package dev.crossfoot.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.lagrange.LagrangeSolver;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * With its thresholds at nothing, the staged search takes small tables through neighbourhoods and
 * targets.
 */
class StagedSearchTest {
  private static final Solver ALWAYS_STAGED =
      new Solver() {
        @Override
        public String id() {
          return "staged";
        }

        @Override
        public Optional<String> declines(Problem problem) {
          return Optional.empty();
        }

        @Override
        public int priority(Problem problem, Goal goal) {
          return 30;
        }

        @Override
        public Outcome solve(Problem problem, Search search) {
          return new StagedSearch(new PricedProblem(problem, search), 0, 0).prove()
              ? Outcome.OPTIMAL
              : Outcome.STOPPED;
        }
      };

  @Test
  void noStageLosesTheOptimumOrRaisesTheBoundPastIt() {
    int raised = 0;
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Table.Builder builder = Table.builder("a", "b", "c", "d");
      for (int cell = 0; cell < 81; cell++) {
        // Every other table has errors on a coarse grid, and the rest on none.
        builder.add(
            seed % 2 == 0 ? random.nextInt(100) / 100.0 : random.nextDouble(),
            "a" + cell / 27,
            "b" + cell / 9 % 3,
            "c" + cell / 3 % 3,
            "d" + cell % 3);
      }
      Table table = builder.build();
      double least =
          ((Result.Optimal) Crossfoot.of(new OrToolsSolver()).goal(Goal.OPTIMAL).round(table))
              .error();
      List<Double> bounds = new ArrayList<>();
      Result staged =
          Crossfoot.of(new LagrangeSolver(), ALWAYS_STAGED)
              .goal(Goal.OPTIMAL)
              .onProgress(
                  (solver, error, bound) ->
                      bounds.addAll(solver.equals("staged") ? List.of(bound) : List.of()))
              .round(table);
      assertThat(staged.run().failures()).isEmpty();
      assertThat(((Result.Optimal) staged).error())
          .as("seed %d", seed)
          .isCloseTo(least, within(1e-6));
      assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= least + 1e-6);
      raised += (int) bounds.stream().filter(bound -> bound < least - 1e-6).distinct().count() / 2;
    }
    assertThat(raised).isPositive();
  }
}
