package dev.crossfoot.spread;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.exact.Decimals;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.run.Listeners;
import dev.crossfoot.run.Plugins;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.RunFacts;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopReason;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.table.Column;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PeriodSpreaderTest {
  @Test
  void endsSoonAfterItsTimeLimitEvenIfRelaxedPeriodsWouldDo() {
    Column labels = new Column();
    Decimals values = new Decimals();
    for (String label : List.of("x", "y")) {
      labels.add(label);
      values.add(BigDecimal.valueOf(54_321));
    }
    TableData plan = new TableData(List.of("a"), List.of(labels), List.of(List.of("a")), values);
    Solver idle =
        new Solver() {
          @Override
          public String id() {
            return "idle";
          }

          @Override
          public Optional<String> declines(Problem problem) {
            return Optional.empty();
          }

          @Override
          public Outcome solve(Problem problem, Search search) {
            return Outcome.STOPPED;
          }
        };
    // Each look at this clock takes a millisecond.
    AtomicLong clock = new AtomicLong();
    StopSignal stop = new StopSignal(Duration.ofMillis(10), null, () -> clock.addAndGet(1_000_000));
    SolverRunner runner = new SolverRunner(Plugins.of(List.of(idle)), stop, Listeners.NONE);
    SpreadConclusion end =
        new PeriodSpreader(
                runner, new Request(Goal.GOOD, 1, 1, null, true), PeriodWeights.equal(100_000))
            .spread(plan, new RuleSet());
    RunFacts facts = ((SpreadConclusion.Failed) end).cause().facts();
    assertThat(facts.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(facts.elapsed()).isLessThan(Duration.ofMillis(1_100));
  }
}
