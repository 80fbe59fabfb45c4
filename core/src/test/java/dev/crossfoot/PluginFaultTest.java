package dev.crossfoot;

import static dev.crossfoot.Scripted.HONEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PluginFaultTest {
  private static final Table TABLE = Tables.list("0.7", "0.2", "0.1");

  private static void survives(String note, BiFunction<Problem, Search, Outcome> script) {
    Scripted bad = new Scripted("bad", script);
    Result result = Crossfoot.of(bad, HONEST).round(TABLE);
    assertThat(((Result.Optimal) result).error()).isCloseTo(0.6, within(1e-9));
    assertThat(result.run().notes()).singleElement().asString().contains("'bad'", note);
    assertThat(Crossfoot.of(bad, HONEST).solver("bad").round(TABLE).run().stoppedBy())
        .isEqualTo(Run.StoppedBy.FAILURE);
  }

  @Test
  void catchesAnUnbalancedTable() {
    survives(
        "the grand total has 2 cells up",
        (problem, search) -> {
          search.offer(new boolean[] {true, true, false});
          return Outcome.OPTIMAL;
        });
  }

  @Test
  void catchesATableOfTheWrongSize() {
    survives(
        "offered 1 cells",
        (problem, search) -> {
          search.offer(new boolean[1]);
          return Outcome.OPTIMAL;
        });
  }

  @Test
  void catchesEmptyClaims() {
    survives("without offering a table", (problem, search) -> Outcome.OPTIMAL);
    survives("but one does", (problem, search) -> Outcome.INFEASIBLE);
  }

  @Test
  void forgetsTheBoundOfASolverThatThrows() {
    survives(
        "IllegalStateException: oops",
        (problem, search) -> {
          search.offer(new boolean[] {false, false, true});
          search.offerBound(1.8);
          throw new IllegalStateException("oops");
        });
  }

  @Test
  void refusesATakenId() {
    assertThatThrownBy(() -> Crossfoot.of(HONEST, HONEST))
        .hasMessageContaining("'truthful' is taken");
  }

  @Test
  void leavesBehindASolverThatIgnoresTheSignal() {
    CountDownLatch never = new CountDownLatch(1);
    AtomicBoolean offered = new AtomicBoolean();
    Scripted deaf =
        new Scripted(
            "deaf",
            (problem, search) -> {
              search.offer(new boolean[] {false, true, false});
              offered.set(true);
              try {
                never.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
              return Outcome.OPTIMAL;
            });
    Result result = Crossfoot.of(deaf).stopWhen(offered::get).round(TABLE);
    assertThat(((Result.Feasible) result).error()).isCloseTo(1.6, within(1e-9));
    assertThat(result.run().stoppedBy()).isEqualTo(Run.StoppedBy.INTERRUPT);
  }

  @Test
  void relaxReturnsATableEvenIfNoSolverDoes() {
    Scripted idle = new Scripted("idle", (problem, search) -> Outcome.STOPPED);
    assertThat(Crossfoot.of(idle).round(TABLE)).isInstanceOf(Result.Unknown.class);
    assertThat(Crossfoot.of(idle).relax().round(Tables.knot(0.5)).orElseThrow().sums())
        .containsEntry(Map.of(), BigDecimal.valueOf(2));
  }

  @Test
  void oneFacadeServesManyThreads() {
    List<Table> tables =
        IntStream.range(0, 200)
            .mapToObj(i -> Table.of(new Random(i).doubles(8).toArray()))
            .toList();
    Function<Table, List<BigDecimal>> round =
        table -> Tables.EXACT.round(table).orElseThrow().values();
    assertThat(tables.parallelStream().map(round).toList())
        .isEqualTo(tables.stream().map(round).toList());
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> Outcome sneak(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @Test
  void keepsWhateverAPluginThrowsForTheCaller() {
    for (Throwable thrown :
        List.of(
            new Error("plain"),
            new OutOfMemoryError("its own"),
            new IOException("checked"),
            new InvalidInputException("ours"),
            new CancellationException())) {
      Crossfoot crossfoot =
          Crossfoot.of(
              new Scripted(
                  "bad", (problem, search) -> PluginFaultTest.<RuntimeException>sneak(thrown)),
              HONEST);
      for (Crossfoot each : List.of(crossfoot, crossfoot.stopWhen(() -> false))) {
        Result result = each.round(TABLE);
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(result.run().failures()).isEqualTo(Map.of("bad", thrown));
      }
    }
    survives("returned null", (problem, search) -> null);
  }

  @Test
  void aTimeLimitEndsTheSearchWithTheBestTableSoFar() {
    Scripted endless =
        new Scripted(
            "endless",
            (problem, search) -> {
              while (search.spend(0)) {
                Thread.onSpinWait();
              }
              return Outcome.STOPPED;
            });
    Result result = Crossfoot.of(endless).timeLimit(Duration.ofMillis(30)).relax().round(TABLE);
    assertThat(result.run().stoppedBy()).isEqualTo(Run.StoppedBy.TIME_LIMIT);
    assertThat(result.orElseThrow().values()).isEqualTo(Tables.decimals("1", "0", "0"));
  }

  @Test
  void theSolversTimeLeavesOutProblemsThatCoreDerives() {
    AtomicInteger calls = new AtomicInteger();
    AtomicLong derivedNanos = new AtomicLong();
    Scripted counting =
        new Scripted(
            "counting",
            (problem, search) -> {
              long started = System.nanoTime();
              Outcome outcome = HONEST.solve(problem, search);
              derivedNanos.addAndGet(calls.incrementAndGet() > 1 ? System.nanoTime() - started : 0);
              return outcome;
            });
    Run run = Crossfoot.of(counting).relax().round(Tables.knot(0.5)).run();
    assertThat(calls).hasValueGreaterThan(1);
    assertThat(run.solverTime())
        .isPositive()
        .isLessThanOrEqualTo(run.elapsed().minusNanos(derivedNanos.get()));
  }

  @Test
  void anInterruptThatAPluginTakesStillEndsTheCall() {
    Scripted sleeper =
        new Scripted(
            "sleeper",
            (problem, search) -> {
              Thread.currentThread().interrupt();
              try {
                Thread.sleep(60_000);
                return Outcome.STOPPED;
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            });
    Run run = Crossfoot.of(sleeper, HONEST).round(TABLE).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.stoppedBy()).isEqualTo(Run.StoppedBy.INTERRUPT);
    assertThat(run.notes()).isEmpty();
  }
}
