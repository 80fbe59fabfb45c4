package dev.crossfoot.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.exhaustive.ExhaustiveSolver;
import dev.crossfoot.gomory.GomorySolver;
import dev.crossfoot.labeling.LabelingSolver;
import dev.crossfoot.testkit.Sample;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dissertation's algorithms against each other and against enumeration. */
class AgreementTest {
  private static final Crossfoot LABELING = Crossfoot.of(new LabelingSolver());
  private static final Crossfoot MINIMISED =
      Crossfoot.of(new LabelingSolver(), new CycleMinimizer());
  private static final Crossfoot GOMORY = Crossfoot.of(new GomorySolver());
  private static final Crossfoot EXHAUSTIVE = Crossfoot.of(new ExhaustiveSolver());

  private static Result round(Crossfoot crossfoot, Sample sample) {
    Result result = crossfoot.round(sample.table(), sample.rules());
    assertThat(result.run().notes())
        .as(sample.name())
        .allMatch(note -> note.startsWith("There is a tie"));
    return result;
  }

  private static void assertOptimum(Crossfoot crossfoot, Sample sample, double least) {
    assertThat(round(crossfoot, sample))
        .as(sample.name())
        .isInstanceOfSatisfying(
            Result.Optimal.class,
            found -> assertThat(found.error()).as(sample.name()).isCloseTo(least, within(1e-6)));
  }

  @Test
  void allAgreeOnFeasibilityAndTheExactOnesOnTheOptimum() {
    int tables = 3_000;
    int without = 0;
    int lowered = 0;
    for (int seed = 0; seed < tables; seed++) {
      Sample sample = seed % 2 == 0 ? Sample.plain(seed) : Sample.knotted(seed);
      if (round(EXHAUSTIVE, sample) instanceof Result.Optimal optimal) {
        lowered +=
            ((Result.Rounded) round(LABELING, sample)).error() > optimal.error() + 1e-6 ? 1 : 0;
        assertOptimum(GOMORY, sample, optimal.error());
        assertOptimum(MINIMISED, sample, optimal.error());
      } else {
        without++;
        for (Crossfoot each : List.of(EXHAUSTIVE, LABELING, GOMORY, MINIMISED)) {
          assertThat(round(each, sample)).as(sample.name()).isInstanceOf(Result.Infeasible.class);
        }
      }
    }
    assertThat(without).isGreaterThanOrEqualTo(tables / 10);
    assertThat(lowered).isGreaterThan(50);
  }

  @Test
  void theMinimiserKeepsOtherRulesAndDimensions() {
    for (int seed = 0; seed < 400; seed++) {
      Sample sample = Sample.ruled(seed);
      if (new CycleMinimizer()
          .declines(Crossfoot.problem(sample.table(), sample.rules()))
          .isEmpty()) {
        sample.leastError().ifPresent(least -> assertOptimum(MINIMISED, sample, least));
      }
    }
  }

  @Test
  void improvesAUsersTableAndRefusesAnUnbalancedOne() {
    Table table = Table.of(new double[][] {{0.9, 0.1}, {0.1, 0.9}});
    List<BigDecimal> crossed =
        List.of(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ZERO);
    assertThat(((Result.Optimal) MINIMISED.minimize(table, Rules.standard(), crossed)).error())
        .isCloseTo(0.4, within(1e-9));
    assertThat(
            ((Result.Feasible)
                    MINIMISED.stopWhen(() -> true).minimize(table, Rules.standard(), crossed))
                .error())
        .isCloseTo(3.6, within(1e-9));
    assertThatThrownBy(
            () ->
                MINIMISED.minimize(table, Rules.standard(), Collections.nCopies(4, BigDecimal.ONE)))
        .hasMessageContaining("not balanced");
  }
}
