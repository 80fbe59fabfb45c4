package dev.crossfoot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Trait;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A solver that no longer improves anything lets the others run. */
class HandOverTest {
  private static final Table TABLE = Table.of(new double[][] {{0.3, 0.6}, {0.8, 0.4}});

  /** Gives up after so much work, in case nothing stops it. */
  private static Scripted idle(String id, long most) {
    return new Scripted(
        id,
        (problem, search) -> {
          for (long work = 0;
              work < most && !search.goalMet() && search.spend(1_000);
              work += 1_000) {
            search.count("rounds", 1);
          }
          return Outcome.STOPPED;
        });
  }

  @Test
  void aHeuristicHandsOverUnderEveryGoal() {
    for (Goal goal : Goal.values()) {
      Result result =
          Crossfoot.of(idle("a", 1_000_000_000), Scripted.HONEST).goal(goal).round(TABLE);
      assertThat(result).isInstanceOf(Result.Optimal.class);
      assertThat(result.run().counters().get("work")).isBetween(100_000L, 1_000_000L);
      assertThat(result.run().counters().get("rounds")).isPositive();
    }
  }

  @Test
  void aSolverThatIsAloneOrHasItsOwnLimitsKeepsItsBudget() {
    Scripted idle = idle("a", 10_000_000);
    for (Crossfoot crossfoot :
        List.of(
            Crossfoot.of(idle),
            Crossfoot.of(idle, Scripted.HONEST).solver("a"),
            Crossfoot.of(idle.with(Trait.OWN_LIMITS), Scripted.HONEST))) {
      assertThat(crossfoot.round(TABLE).run().counters()).containsEntry("work", 10_000_000L);
    }
  }

  @Test
  void aSolverThatKeepsImprovingGoesOn() {
    Scripted rising =
        new Scripted(
            "a",
            (problem, search) -> {
              for (int round = 1; round <= 100 && search.spend(50_000); round++) {
                search.offerBound(round / 1_000.0);
              }
              return Outcome.STOPPED;
            });
    assertThat(Crossfoot.of(rising, Scripted.HONEST).round(TABLE).run().counters())
        .containsEntry("work", 5_000_000L);
  }

  @Test
  void aSlowSolverRunsAgainIfTheOthersFindNothing() {
    Scripted slow =
        new Scripted(
            "a",
            (problem, search) ->
                search.spend(10_000_000)
                    ? Scripted.HONEST.solve(problem, search)
                    : Outcome.STOPPED);
    assertThat(Crossfoot.of(slow, idle("b", 1)).round(TABLE).run().solver()).contains("a");
  }
}
