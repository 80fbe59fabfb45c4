package dev.crossfoot.lagrange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Run;
import dev.crossfoot.Table;
import dev.crossfoot.exhaustive.ExhaustiveSolver;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.Sample;
import dev.crossfoot.testkit.SolverContract;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LagrangeSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new LagrangeSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.A_TABLE;
  }

  private static Table.Builder uniform(int... sides) {
    Random random = new Random(7);
    Table.Builder table = Table.builder(List.of("a", "b", "c", "d").subList(0, sides.length));
    for (int cell = 0; cell < IntStream.of(sides).reduce(1, Math::multiplyExact); cell++) {
      String[] labels = new String[sides.length];
      for (int d = 0, rest = cell; d < sides.length; rest /= sides[d++]) {
        labels[d] = "l" + rest % sides[d];
      }
      table.add(BigDecimal.valueOf(random.nextInt(100_000), 3), labels);
    }
    return table;
  }

  /** Four halves, any two of which share a slice that must come to 1. */
  private static Table withKnot(Table.Builder table) {
    BigDecimal half = new BigDecimal("0.5");
    return table
        .add(half, "x", "x", "x")
        .add(half, "x", "y", "y")
        .add(half, "y", "x", "y")
        .add(half, "y", "y", "x")
        .build();
  }

  @Test
  void findsTheOptimumOfNearlyAllSmallTables() {
    int optimal = 0;
    for (int seed = 0; seed < 200; seed++) {
      Sample sample = Sample.plain(seed);
      Result exact = Crossfoot.of(new ExhaustiveSolver()).round(sample.table(), sample.rules());
      Result fast = crossfoot().round(sample.table(), sample.rules());
      boolean same =
          exact instanceof Result.Rounded least
              ? fast instanceof Result.Rounded found && found.error() < least.error() + 1e-6
              : !(fast instanceof Result.Rounded);
      optimal += same ? 1 : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(198);
  }

  @Test
  @Tag("slow")
  void endsCloseToItsBoundWithTheSameTableOnAnyNumberOfThreads() {
    Table table = uniform(45, 45, 45).build();
    Result.Feasible alone = (Result.Feasible) crossfoot().threads(1).round(table);
    assertThat(alone.error() / alone.lowerBound()).isBetween(1.0, 1.0005);
    assertThat(crossfoot().threads(4).round(table).orElseThrow().values())
        .isEqualTo(alone.table().values());
    assertThat(Crossfoot.check(table, Rules.standard(), alone.table().values()).isBalanced())
        .isTrue();
  }

  @Test
  void balancesATableThatIsTooLargeToListWhole() {
    Table table = uniform(68, 68, 68).build();
    RoundedTable first = crossfoot().goal(Goal.FIRST).threads(1).round(table).orElseThrow();
    assertThat(crossfoot().goal(Goal.FIRST).threads(4).round(table).orElseThrow().cellsUp())
        .isEqualTo(first.cellsUp());
    Problem problem = Crossfoot.problem(table, Rules.standard());
    boolean[] up = first.cellsUp();
    assertThat(
            IntStream.range(0, problem.sums())
                .filter(
                    sum -> {
                      long count =
                          IntStream.of(problem.cellsOf(sum)).filter(cell -> up[cell]).count();
                      return count < problem.low(sum) || count > problem.high(sum);
                    }))
        .isEmpty();
  }

  /**
   * Most sums here have one cell or few, so that a price is lost if its sum is dropped or its bound
   * is clamped.
   */
  @Test
  void certifiesASparseTableClosely() {
    Random random = new Random(5);
    Table.Builder table = Table.builder("a", "b", "c");
    for (int cell = 0; cell < 6_000; cell++) {
      table.add(
          BigDecimal.valueOf((long) random.nextInt(1_000) * random.nextInt(1_000), 6),
          "a" + cell / 20,
          "b" + (cell + random.nextInt(3) * 20) % 60,
          "c" + random.nextInt(12));
    }
    Result.Rounded result = (Result.Rounded) crossfoot().round(table.build());
    double bound =
        result instanceof Result.Feasible feasible ? feasible.lowerBound() : result.error();
    assertThat(result.error() / bound).isBetween(1.0, 1.0002);
  }

  @Test
  void balancesADenseTableOfFourDimensions() {
    Table table = uniform(7, 7, 7, 7).build();
    RoundedTable rounded = crossfoot().goal(Goal.FIRST).round(table).orElseThrow();
    assertThat(Crossfoot.check(table, Rules.standard(), rounded.values()).isBalanced()).isTrue();
  }

  @Test
  void namesAKnotInsideALargeTable() {
    Result.Infeasible result = (Result.Infeasible) crossfoot().round(withKnot(uniform(30, 30, 30)));
    assertThat(result.conflict())
        .hasSize(3)
        .allSatisfy(sum -> assertThat(sum.labels().values()).isSubsetOf("x", "y"));
  }

  @Test
  void relaxesNoMoreThanTheKnot() {
    Result.Relaxed result =
        (Result.Relaxed) crossfoot().relax().round(withKnot(uniform(12, 12, 12)));
    assertThat(result.conflict()).hasSize(3);
    assertThat(result.movedSums())
        .hasSize(2)
        .allSatisfy(moved -> assertThat(moved.sum().labels().values()).isSubsetOf("x", "y"));
  }

  @Test
  void returnsItsBestTableWhenStopped() {
    AtomicBoolean found = new AtomicBoolean();
    Result result =
        crossfoot()
            .goal(Goal.OPTIMAL)
            .onProgress((id, error, bound) -> found.set(Double.isFinite(error)))
            .stopWhen(found::get)
            .round(uniform(20, 20, 20).build());
    assertThat(result).isInstanceOf(Result.Feasible.class);
    assertThat(result.run().stoppedBy()).isEqualTo(Run.StoppedBy.INTERRUPT);
  }
}
