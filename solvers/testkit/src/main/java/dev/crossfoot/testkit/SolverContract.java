package dev.crossfoot.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Run;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every solver must do. Extend it in a test class and implement {@link #solver}.
 *
 * <p>The tests run the solver alone on seeded {@linkplain Sample samples} and compare with complete
 * enumeration. Tables that it declines are skipped, but it must take some. A failure names the
 * sample and its seed.
 */
public abstract class SolverContract {
  /** What a solver promises beyond telling the truth. */
  public enum Promise {
    /** Nothing: it may give up on any table. */
    NOTHING,
    /** A balanced table whenever a small table has one. */
    A_TABLE,
    /** That, and a proof whenever there is none. */
    A_TABLE_OR_A_PROOF,
    /** That, and the table is proved optimal. */
    THE_OPTIMUM
  }

  private static final int SEEDS = 60;

  /** For subclasses. */
  protected SolverContract() {}

  /** {@return the solver under test} */
  protected abstract Solver solver();

  /** {@return what the solver promises; by default nothing but the truth} */
  protected Promise promise() {
    return Promise.NOTHING;
  }

  /** It is listed in {@code META-INF/services}, or provided by its module. */
  @Test
  public final void isFoundAsAService() {
    Judgements.requireService(solver());
  }

  /** Its tables, bounds and proofs agree with enumeration, and it keeps its promise. */
  @Test
  public final void agreesWithEnumeration() {
    int answered = 0;
    for (Sample sample : Judgements.samples(solver(), SEEDS)) {
      Result result = crossfoot().goal(Goal.OPTIMAL).round(sample.table(), sample.rules());
      judge(sample, result);
      answered += result.run().solver().isPresent() ? 1 : 0;
    }
    assertTrue(answered > 0, "the solver answered none of the samples");
  }

  /**
   * Neither the order of the cells nor the number of threads changes its table, on small tables and
   * on a large one.
   */
  @Test
  public final void repeatsItself() {
    for (Sample sample : Judgements.samples(solver(), SEEDS / 6)) {
      Result once = crossfoot().threads(1).round(sample.table(), sample.rules());
      Result again = crossfoot().threads(3).round(sample.table(), sample.rules());
      assertEquals(Judgements.values(once), Judgements.values(again), sample.name());
      if (sample.name().startsWith("plain")) {
        List<BigDecimal> backwards =
            new ArrayList<>(
                Judgements.values(crossfoot().round(reversed(sample.table()), sample.rules())));
        Collections.reverse(backwards);
        assertEquals(Judgements.values(once), backwards, sample.name() + ", reversed");
      }
    }
    Stream.of(large(22, 22, 22), large(60_000))
        .filter(
            table ->
                crossfoot()
                    .solver(solver().id())
                    .declines(Crossfoot.problem(table, Rules.standard()))
                    .isEmpty())
        .findFirst()
        .ifPresent(this::requireSameOnAnyThreads);
  }

  /** A solver that ignores its budget runs into the time limit, and then cannot be compared. */
  private void requireSameOnAnyThreads(Table table) {
    Solver[] solvers =
        crossfoot().solvers().stream()
            .map(each -> each.id().equals(solver().id()) ? new ShortOfBudget(each) : each)
            .toArray(Solver[]::new);
    Crossfoot limited =
        Crossfoot.of(solvers).solver(solver().id()).timeLimit(Duration.ofSeconds(10));
    Result once = limited.threads(1).round(table);
    Result again = limited.threads(3).round(table);
    if (Stream.of(once, again)
        .noneMatch(result -> result.run().stoppedBy() == Run.StoppedBy.TIME_LIMIT)) {
      assertTrue(
          Judgements.values(once).equals(Judgements.values(again)),
          "the number of threads changes the rounding of " + table);
    }
  }

  /** Enough cells that a solver would share them out among threads. */
  private static Table large(int... sides) {
    Random random = new Random(sides.length);
    Table.Builder table =
        Table.builder(IntStream.range(0, sides.length).mapToObj(d -> "d" + d).toList());
    for (int cell = 0; cell < IntStream.of(sides).reduce(1, Math::multiplyExact); cell++) {
      String[] labels = new String[sides.length];
      for (int d = 0, rest = cell; d < sides.length; rest /= sides[d++]) {
        labels[d] = Integer.toString(rest % sides[d]);
      }
      table.add(BigDecimal.valueOf(random.nextInt(1000), 3), labels);
    }
    return table.build();
  }

  /** It counts its work with {@code Search.spend}, without which no budget can end it. */
  @Test
  public final void spendsItsWork() {
    assertTrue(
        Judgements.samples(solver(), SEEDS / 6).stream()
            .map(
                sample ->
                    crossfoot()
                        .solver(solver().id())
                        .goal(Goal.OPTIMAL)
                        .round(sample.table(), sample.rules()))
            .anyMatch(result -> result.run().counters().getOrDefault("work", 0L) > 0),
        "the solver never calls Search.spend with any work; call it in each round, and stop when it"
            + " returns false");
  }

  /** Stopped in the middle of its work, it claims nothing that it has not proved. */
  @Test
  public final void tellsTheTruthWhenStopped() {
    for (Sample sample : Judgements.samples(solver(), SEEDS / 6)) {
      for (int looks : new int[] {1, 3, 10}) {
        AtomicInteger left = new AtomicInteger(looks);
        Crossfoot stopped =
            crossfoot().goal(Goal.OPTIMAL).stopWhen(() -> left.decrementAndGet() < 0);
        Judgements.requireTruth(
            sample, stopped.round(sample.table(), sample.rules()), sample.leastError());
      }
    }
  }

  /**
   * Makes the facade that runs the solver. Override it to add solvers that this one calls on.
   *
   * @return by default a facade with this solver alone
   */
  protected Crossfoot crossfoot() {
    return Crossfoot.of(solver());
  }

  private void judge(Sample sample, Result result) {
    OptionalDouble least = sample.leastError();
    Judgements.requireTruth(sample, result, least);
    Promise kept;
    if (least.isEmpty()) {
      kept = result instanceof Result.Infeasible ? Promise.THE_OPTIMUM : Promise.A_TABLE;
    } else if (result instanceof Result.Optimal) {
      kept = Promise.THE_OPTIMUM;
    } else {
      kept = result instanceof Result.Feasible ? Promise.A_TABLE_OR_A_PROOF : Promise.NOTHING;
    }
    assertTrue(
        kept.compareTo(promise()) >= 0,
        sample + ": promised " + promise() + ", but got " + result + " " + result.run().notes());
  }

  private static Table reversed(Table table) {
    Table.Builder builder = Table.builder(table.columns());
    for (int cell = table.size() - 1; cell >= 0; cell--) {
      builder.add(table.value(cell), table.labels(cell).toArray(String[]::new));
    }
    return builder.build();
  }
}
