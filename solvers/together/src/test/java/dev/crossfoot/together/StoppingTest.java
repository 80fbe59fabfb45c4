package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Run;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.spi.Goal;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every bundled solver under a stop and under a listener that throws. */
class StoppingTest {
  private static final Crossfoot ALL = Crossfoot.load().goal(Goal.OPTIMAL).threads(2);

  private static List<String> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("crossfoot-"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "flow,uniform,150x150",
    "lagrange,uniform,25x25x25",
    "ortools,uniform,14x14x14",
    "exhaustive,uniform,9x9x9",
    "gomory,halves,9x9x9",
    "labeling,uniform,20x20x20",
    "dissertation,tight,9x9x9"
  })
  void aSolverHeedsTheSignalAndLeavesNoThread(String solver, String family, String shape) {
    Synthetic made = Synthetic.parse(family, shape, 1);
    AtomicInteger looks = new AtomicInteger();
    // Only the solver's own looks count, so the signal comes while it is at work.
    Crossfoot stopping =
        ALL.solver(solver)
            .stopWhen(
                () ->
                    Thread.currentThread().getName().startsWith("crossfoot-")
                        && looks.incrementAndGet() > (solver.equals("ortools") ? 900 : 50));
    Result result = stopping.round(made.table(), made.rules());
    assertThat(result.run().stoppedBy()).isEqualTo(Run.StoppedBy.INTERRUPT);
    assertThat(result.run().notes()).isEmpty();
    assertThat(ourThreads()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lagrange", "ortools", "exhaustive", "gomory", "labeling"})
  void theCallerGetsWhatItsOwnListenerThrows(String solver) {
    Table table = Synthetic.parse("uniform", "4x4x4", 1).table();
    for (RuntimeException own :
        List.of(new IllegalStateException("mine"), new CancellationException())) {
      assertThatThrownBy(
              () ->
                  ALL.solver(solver)
                      .onProgress(
                          (id, error, bound) -> {
                            throw own;
                          })
                      .round(table))
          .isSameAs(own);
      assertThatThrownBy(
              () ->
                  ALL.solver(solver)
                      .stopWhen(
                          () -> {
                            throw own;
                          })
                      .round(table))
          .isSameAs(own);
    }
    assertThat(ourThreads()).isEmpty();
  }
}
