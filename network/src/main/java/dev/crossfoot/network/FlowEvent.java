package dev.crossfoot.network;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What labeling or the minimiser has just done on a table's balancing network. A stage's flow, with
 * its changes added in order, is the flow at any moment.
 *
 * <pre>{@code
 * Crossfoot.load().solver("labeling").onEvent(FlowEvent.class, event -> {
 *   if (event instanceof FlowEvent.Changed changed) {
 *     System.out.println(changed.cellsUp() + " costs " + changed.cost());
 *   }
 * }).round(table);
 * }</pre>
 */
public sealed interface FlowEvent {
  /** The stages, in the order in which they run. The minimiser alternates between its two. */
  enum Stage {
    /** Labeling's first stage, which fills generalised paths. */
    COMPLETE_FLOW,
    /** Its second, which adds augmenting paths until the value is the grand total's. */
    AUGMENTATION,
    /** Its third, which fills the main arcs along multiple cycles. */
    CORRECTION,
    /** The minimiser cancels the negative cycles within one slice or between two. */
    SLICE_CYCLES,
    /** The minimiser searches for any negative cycle. */
    ALL_CYCLES
  }

  /** {@return the stage that is running} */
  Stage stage();

  /** {@return the table's network} */
  BalancingNetwork network();

  /**
   * A stage begins.
   *
   * @param stage which
   * @param network the table's network
   * @param flow the flow that it starts from
   */
  record Started(Stage stage, BalancingNetwork network, MultipleFlow flow) implements FlowEvent {}

  /**
   * A path or a cycle was added to the flow.
   *
   * @param stage the stage that found it
   * @param network the table's network
   * @param change a {@link GeneralisedPath}, an {@link AugmentingPath} or a {@link MultipleCycle};
   *     or a plain change, where a cycle also moves a grand total that may go either way
   */
  record Changed(Stage stage, BalancingNetwork network, FlowChange change) implements FlowEvent {
    /** {@return what the change adds to the table's error, in steps} */
    public double cost() {
      return cells(1).mapToDouble(network.problem()::cost).sum()
          - cells(-1).mapToDouble(network.problem()::cost).sum();
    }

    /** {@return the labels of the cells that it takes up to their ceilings} */
    public List<String> cellsUp() {
      return cells(1).mapToObj(network.problem()::cellName).toList();
    }

    /** {@return the labels of the cells that it takes down to their floors} */
    public List<String> cellsDown() {
      return cells(-1).mapToObj(network.problem()::cellName).toList();
    }

    private IntStream cells(int amount) {
      return change.amounts().keySet().stream()
          .filter(arc -> arc.kind() == Arc.Kind.SPLIT && change.on(arc) == amount)
          .mapToInt(network::cellOf);
    }
  }
}
