package dev.crossfoot.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecordingSearchTest {
  // One of the two goes up: the first at an error of 0.6, or the second at 1.4.
  private final Problem problem =
      Crossfoot.problem(Table.of(new double[] {0.7, 0.3}), Rules.standard());
  private final RecordingSearch search = RecordingSearch.of(problem);

  @Test
  void recordsEveryOfferAndKeepsTheBest() {
    boolean[] up = {true, false};
    search.offer(up);
    up[0] = false;
    up[1] = true;
    search.limitedTo(5).offer(up);
    assertThat(search.offers())
        .containsExactly(new boolean[] {true, false}, new boolean[] {false, true});
    assertThat(search.bestError()).isCloseTo(0.6, within(1e-9));
    assertThat(search.lowerBound()).isZero();
    search.offerPrices(new double[] {0});
    assertThat(search.lowerBound()).isCloseTo(0.6, within(1e-9));
  }

  @Test
  void refusesWhatARunWouldRefuse() {
    assertThatThrownBy(() -> search.offer(new boolean[] {true, true}))
        .hasMessageContaining("the grand total has 2 cells up");
    assertThatThrownBy(() -> search.withBest(new boolean[] {true, false}).offerBound(1))
        .hasMessageContaining("the bound is 1");
    assertThat(search.offers()).isEmpty();
  }

  @Test
  void countsWorkAgainstBothBudgets() {
    Search limited = search.withBudget(100).limitedTo(30);
    assertThat(List.of(limited.spend(20), limited.spend(20), search.spend(20), search.spend(40)))
        .containsExactly(true, false, true, false);
    assertThat(search.spent()).isEqualTo(100);
  }

  @Test
  void theContractForMinimisersFailsOneThatClaimsAPoorTableOptimal() {
    MinimizerContract contract =
        new MinimizerContract() {
          @Override
          protected Minimizer minimizer() {
            return new Minimizer() {
              @Override
              public String id() {
                return "content";
              }

              @Override
              public Optional<String> declines(Problem problem) {
                return Optional.empty();
              }

              @Override
              public Outcome solve(Problem problem, Search search) {
                return Outcome.OPTIMAL;
              }
            };
          }
        };
    assertThatThrownBy(contract::agreesWithEnumeration).hasMessageContaining("not the optimum");
  }

  @Test
  void givesTheSolverWhatTheTestSets() {
    search
        .withGoal(Goal.FIRST)
        .withSeed(7)
        .withThreads(3)
        .withRelaxedTables()
        .withSignal(() -> true)
        .withSolver(new FarWayFirst());
    assertThat(
            List.of(
                search.goal(),
                search.seed(),
                search.threads(),
                search.acceptsRelaxed(),
                search.spend(0)))
        .containsExactly(Goal.FIRST, 7L, 3, true, false);
    search.solver("far-way-first").orElseThrow().solve(problem, search);
    assertThat(search.offers()).containsExactly(new boolean[] {false, true});
  }
}
