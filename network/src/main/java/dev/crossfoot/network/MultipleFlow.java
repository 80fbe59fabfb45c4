package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A whole flow on each arc's strands, within capacity and conserved at each vertex. Immutable. */
public final class MultipleFlow {
  private final int[] flows;
  private final long value;

  private MultipleFlow(int[] flows, long value) {
    this.flows = flows;
    this.value = value;
  }

  /**
   * Validates a flow, given per strand in the order of the network's arcs.
   *
   * @throws InvalidInputException naming the arc or vertex at which it is no flow
   */
  public static MultipleFlow of(MultipleNetwork network, int[] perStrand) {
    int[] flows = perStrand.clone();
    if (flows.length != network.arcs().size()) {
      throw new InvalidInputException(
          "got "
              + flows.length
              + " flows; give one for each of "
              + network.arcs().size()
              + " arcs");
    }
    Map<String, Long> surplus = new LinkedHashMap<>();
    for (Arc arc : network.arcs()) {
      long flow = flows[arc.index()];
      if (flow < 0 || flow > arc.capacity()) {
        throw new InvalidInputException(
            "the flow from %s to %s is %d; give 0 to %d"
                .formatted(arc.tails(), arc.heads(), flow, arc.capacity()));
      }
      for (int strand = 0; strand < arc.strands(network.multiplicity()); strand++) {
        surplus.merge(arc.tail(strand), -flow, Long::sum);
        surplus.merge(arc.head(strand), flow, Long::sum);
      }
    }
    surplus.forEach(
        (vertex, left) -> {
          if (left != 0 && !vertex.equals(network.source()) && !vertex.equals(network.sink())) {
            throw new InvalidInputException(
                "the flow is not conserved at vertex '"
                    + vertex
                    + "': what enters less what leaves is "
                    + left);
          }
        });
    return new MultipleFlow(flows, surplus.getOrDefault(network.sink(), 0L));
  }

  /** The flow on each of an arc's strands. */
  public int on(Arc arc) {
    return flows[arc.index()];
  }

  /** What enters the sink, over all k strands. */
  public long value() {
    return value;
  }
}
