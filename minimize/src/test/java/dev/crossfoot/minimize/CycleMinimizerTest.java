package dev.crossfoot.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.labeling.LabelingSolver;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.FlowSearch;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.generate.Family;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.testkit.MinimizerContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class CycleMinimizerTest extends MinimizerContract {
  @Override
  protected Minimizer minimizer() {
    return new CycleMinimizer();
  }

  @Override
  protected boolean provesOptima() {
    return true;
  }

  @Test
  void theEventsOfLabelingAndTheMinimiserAddUpToTheTableAndItsError() {
    Set<String> seen = new TreeSet<>();
    Crossfoot crossfoot = Crossfoot.of(new LabelingSolver(), minimizer());
    for (int seed = 0; seed < 24; seed++) {
      Synthetic made = Synthetic.of(seed % 2 == 0 ? Family.UNIFORM : Family.COUNTS, seed, 4, 4, 4);
      List<FlowEvent> events = new ArrayList<>();
      Result.Optimal result =
          (Result.Optimal)
              crossfoot.onEvent(FlowEvent.class, events::add).round(made.table(), made.rules());
      assertThat(result).isEqualTo(crossfoot.round(made.table(), made.rules()));
      MultipleFlow flow = MultipleFlow.zero(events.get(0).network().network());
      double error = Crossfoot.problem(made.table(), made.rules()).baseError();
      for (FlowEvent event : events) {
        if (event instanceof FlowEvent.Changed changed) {
          flow = flow.plus(changed.change());
          error += changed.cost();
          assertThat(changed.change().cost() * event.network().costUnit())
              .isCloseTo(changed.cost(), within(1e-6));
          seen.add(event.stage() + " " + changed.change().getClass().getSimpleName());
          assertThat(
                  event.stage().compareTo(FlowEvent.Stage.SLICE_CYCLES) < 0 || changed.cost() < 0)
              .isTrue();
        } else {
          assertThat(((FlowEvent.Started) event).flow()).isEqualTo(flow);
          assertThat(
                  event.stage() != FlowEvent.Stage.AUGMENTATION
                      || FlowSearch.create().generalisedPath(flow).isEmpty())
              .isTrue();
        }
      }
      assertThat(events.get(0).network().tableOf(flow)).isEqualTo(result.table().cellsUp());
      assertThat(error).isCloseTo(result.error(), within(1e-9));
    }
    assertThat(seen)
        .containsExactly(
            "ALL_CYCLES MultipleCycle",
            "AUGMENTATION AugmentingPath",
            "COMPLETE_FLOW GeneralisedPath",
            "CORRECTION MultipleCycle",
            "SLICE_CYCLES MultipleCycle");
  }
}
