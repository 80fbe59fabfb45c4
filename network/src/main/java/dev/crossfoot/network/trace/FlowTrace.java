package dev.crossfoot.network.trace;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.AugmentingPath;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.FlowChange;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.GeneralisedPath;
import dev.crossfoot.network.MultipleCycle;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.network.search.Change;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a solver's {@link FlowEvent}s. If nobody listens, it does nothing and builds nothing.
 */
public final class FlowTrace {
  private final Problem problem;
  private final @Nullable Consumer<FlowEvent> listener;
  private @Nullable BalancingNetwork balancing;
  private FlowEvent.Stage stage = FlowEvent.Stage.COMPLETE_FLOW;

  /** The table of the latest event, while the minimiser runs. */
  private boolean[] table = {};

  /** Publishes to the search's listener. */
  public FlowTrace(Problem problem, Search search) {
    this.problem = problem;
    listener = search.listener(FlowEvent.class).orElse(null);
  }

  /** A stage begins, from a flow that is given with the return arc's. */
  public void start(FlowEvent.Stage next, Supplier<int[]> flows) {
    stage = next;
    if (listener != null) {
      listener.accept(
          new FlowEvent.Started(
              stage,
              balancing(),
              MultipleFlow.of(network(), Arrays.copyOf(flows.get(), network().arcs().size()))));
    }
  }

  /** A stage begins, from a table's flow. */
  public void startAt(FlowEvent.Stage next, boolean[] up) {
    table = up.clone();
    start(next, () -> flowsOf(up));
  }

  /** A change was added. Its kind is that of the stage. */
  public void changed(Change change) {
    if (listener != null && !change.isEmpty()) {
      Map<Arc, Integer> amounts = change.byArc(network().arcs());
      FlowChange any = FlowChange.of(network(), amounts);
      listener.accept(
          new FlowEvent.Changed(
              stage,
              balancing(),
              switch (stage) {
                case COMPLETE_FLOW -> GeneralisedPath.of(network(), amounts.keySet());
                case AUGMENTATION -> AugmentingPath.of(network(), amounts);
                default -> any.value() == 0 ? MultipleCycle.of(network(), amounts) : any;
              }));
    }
  }

  /** A cycle has turned the table of the latest event into this one. */
  public void changedTo(boolean[] up) {
    if (listener != null) {
      changed(Change.between(flowsOf(table), flowsOf(up)));
      table = up.clone();
    }
  }

  private int[] flowsOf(boolean[] up) {
    MultipleFlow flow = balancing().flowOf(up);
    return network().arcs().stream().mapToInt(flow::on).toArray();
  }

  private MultipleNetwork network() {
    return balancing().network();
  }

  private BalancingNetwork balancing() {
    if (balancing == null) {
      balancing = BalancingNetwork.of(problem);
    }
    return balancing;
  }
}
