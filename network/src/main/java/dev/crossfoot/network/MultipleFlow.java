package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole flow on each arc's strands, within capacity and conserved at each vertex. Immutable. */
public final class MultipleFlow {
  private final MultipleNetwork network;
  private final int[] flows;

  /**
   * Those of the search that found it. They are kept here, as a {@link FlowResult} is equal by its
   * components.
   */
  final Map<String, Long> counters;

  private MultipleFlow(MultipleNetwork network, int[] flows) {
    this(network, flows, Map.of());
  }

  private MultipleFlow(MultipleNetwork network, int[] flows, Map<String, Long> counters) {
    this.counters = counters;
    for (Arc arc : network.arcs()) {
      if (flows[arc.index()] < 0 || flows[arc.index()] > arc.capacity()) {
        throw new InvalidInputException(
            "the flow from %s to %s is %d; give 0 to %d"
                .formatted(arc.tails(), arc.heads(), flows[arc.index()], arc.capacity()));
      }
    }
    this.network = network;
    this.flows = flows;
  }

  /**
   * Checks a flow.
   *
   * @param network its network
   * @param perStrand the flow on each strand of each arc, in the order of the arcs
   * @return the flow
   * @throws InvalidInputException naming the arc or vertex at which it is no flow
   */
  public static MultipleFlow of(MultipleNetwork network, int[] perStrand) {
    if (perStrand.length != network.arcs().size()) {
      throw new InvalidInputException(
          "got "
              + perStrand.length
              + " flows; give one for each of "
              + network.arcs().size()
              + " arcs");
    }
    MultipleFlow flow = new MultipleFlow(network, perStrand.clone());
    Conservation.require(
        network, IntStream.range(0, perStrand.length), arc -> flow.flows[arc], "the flow");
    return flow;
  }

  /**
   * Gives the flow from which a search starts.
   *
   * @param network its network
   * @return the flow that carries nothing
   */
  public static MultipleFlow zero(MultipleNetwork network) {
    return new MultipleFlow(network, new int[network.arcs().size()]);
  }

  /** {@return the network that this is a flow of} */
  public MultipleNetwork network() {
    return network;
  }

  /**
   * Gives the flow on an arc.
   *
   * @param arc one of the network's
   * @return the flow on each of its strands
   */
  public int on(Arc arc) {
    return flows[arc.index()];
  }

  /**
   * Gives what is left of an arc's capacity.
   *
   * @param arc one of the network's
   * @return how much more each of its strands can carry
   */
  public int room(Arc arc) {
    return arc.capacity() - on(arc);
  }

  /** {@return whether every arc carries at least its lower bound} */
  public boolean meetsLowerBounds() {
    return network.arcs().stream().allMatch(arc -> on(arc) >= network.lowerBound(arc));
  }

  /** {@return what enters the sink, over all k strands} */
  public long value() {
    return (long) network.multiplicity() * on(network.sinkArc());
  }

  /** {@return each arc's cost times its flow per strand, added up} */
  public long cost() {
    return network.arcs().stream().mapToLong(arc -> network.cost(arc) * on(arc)).sum();
  }

  /**
   * Adds a path, a cycle or another change.
   *
   * @param change a change in the same network
   * @return the changed flow
   * @throws InvalidInputException if it does not {@linkplain FlowChange#fits fit} this flow
   */
  public MultipleFlow plus(FlowChange change) {
    return plus(change, 1);
  }

  /**
   * Adds a change several times.
   *
   * @param change a change in the same network
   * @param times how often; a negative number takes it off
   * @return the changed flow
   * @throws InvalidInputException if that takes an arc below zero or above its capacity
   */
  public MultipleFlow plus(FlowChange change, int times) {
    requireSameNetwork(change.network());
    int[] changed = flows.clone();
    change
        .amounts()
        .forEach(
            (arc, amount) -> {
              long flow = on(arc) + (long) times * amount;
              if (flow < 0 || flow > arc.capacity()) {
                throw new InvalidInputException(
                    "the change takes the flow on '%s' to %d, outside 0 to %d; find one for this flow"
                        .formatted(arc.inWords(), flow, arc.capacity()));
              }
              changed[arc.index()] = (int) flow;
            });
    return new MultipleFlow(network, changed);
  }

  void requireSameNetwork(MultipleNetwork other) {
    if (!network.equals(other)) {
      throw new InvalidInputException("the two belong to different networks; take both from one");
    }
  }

  /** Each arc's flow, and then the return arc's. */
  int[] withReturn() {
    int[] all = Arrays.copyOf(flows, flows.length + 1);
    all[flows.length] = on(network.sinkArc());
    return all;
  }

  /** The flow that a search has found, which it gives with the return arc's. */
  static MultipleFlow ofWithReturn(MultipleNetwork network, int[] all, Map<String, Long> counters) {
    return new MultipleFlow(
        network, of(network, Arrays.copyOf(all, all.length - 1)).flows, counters);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultipleFlow flow
        && Arrays.equals(flows, flow.flows)
        && network.equals(flow.network);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(flows);
  }

  @Override
  public String toString() {
    return "MultipleFlow[value=" + value() + ", cost=" + cost() + "]";
  }
}
