package dev.crossfoot.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Solver;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class StopSignalTest {
  private static final long SECOND = 1_000_000_000;

  private final AtomicLong clock = new AtomicLong(-5 * SECOND);
  private final AtomicBoolean signal = new AtomicBoolean();
  private final StopSignal stop = new StopSignal(Duration.ofSeconds(10), signal::get, clock::get);

  @Test
  void stopsAtTheLimitAndBreaksOffASecondLater() {
    clock.addAndGet(10 * SECOND - 1);
    assertThat(stop.isStopped()).isFalse();
    clock.addAndGet(SECOND);
    stop.checkpoint();
    assertThat(stop.reason()).contains(StopReason.TIME_LIMIT);
    clock.incrementAndGet();
    assertThatThrownBy(stop::checkpoint).isInstanceOf(CancellationException.class);
  }

  @Test
  void keepsItsFirstReason() {
    signal.set(true);
    assertThat(stop.isStopped()).isTrue();
    signal.set(false);
    clock.addAndGet(20 * SECOND);
    assertThat(stop.isStopped()).isTrue();
    assertThat(stop.reason()).contains(StopReason.INTERRUPT);
  }

  @Test
  void aLookThatBeganEarlierCannotTakeTheStopBack() {
    AtomicInteger looks = new AtomicInteger();
    AtomicReference<StopSignal> shared = new AtomicReference<>();
    // The first look is overtaken by a second, which finds the signal, and itself finds none.
    shared.set(
        new StopSignal(
            null,
            () -> looks.incrementAndGet() == 1 ? !shared.get().isStopped() : looks.get() == 2,
            clock::get));
    assertThat(shared.get().isStopped()).isTrue();
  }

  @Test
  void anInterruptLeavesTheSolverItsTimeToHandIn() throws Throwable {
    Thread caller = Thread.currentThread();
    PluginThread<Outcome> thread =
        new PluginThread<>(
            "slow",
            () -> {
              caller.interrupt();
              // The clock stands still, so no real time can use up the grace.
              Thread.sleep(100);
              return Outcome.OPTIMAL;
            },
            stop);
    Outcome outcome = thread.call().orElse(Outcome.STOPPED);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome).isEqualTo(Outcome.OPTIMAL);
    assertThat(thread.isRunning()).isFalse();
  }

  @Test
  void aSolverThatIgnoresEverythingIsLeftBehind() throws Throwable {
    CompletableFuture<Outcome> never = new CompletableFuture<>();
    PluginThread<Outcome> thread =
        new PluginThread<>(
            "deaf",
            () -> {
              clock.addAndGet(12 * SECOND);
              return never.join();
            },
            stop);
    assertThat(thread.call().orElse(Outcome.STOPPED)).isEqualTo(Outcome.STOPPED);
    assertThat(thread.isRunning()).isTrue();
    never.complete(Outcome.OPTIMAL);
  }

  @Test
  void aPluginThatNeverAnswersIsLeftOut() {
    CompletableFuture<Boolean> never = new CompletableFuture<>();
    Plugin foreign =
        new Plugin(
            "foreign",
            Set.of(),
            (Solver)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Solver.class},
                    (proxy, method, arguments) -> null));
    PluginGuard guard = new PluginGuard(Plugins.of(List.of()), stop);
    assertThat(
            guard.ask(
                foreign,
                () -> {
                  clock.addAndGet(12 * SECOND);
                  return never.join();
                }))
        .isEmpty();
    never.complete(true);
    assertThat(guard.notes()).singleElement().asString().contains("'foreign' did not answer");
  }

  @Test
  void aListenerThatIsInterruptedInAStoppedRunIsNotBlamed() {
    signal.set(true);
    stop.callListener(
        () -> {
          throw new IllegalStateException(new InterruptedException());
        });
    assertThatCode(stop::rethrowCallersFailure).doesNotThrowAnyException();
  }
}
