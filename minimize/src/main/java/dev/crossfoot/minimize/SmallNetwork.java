package dev.crossfoot.minimize;

import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.Circulation;
import dev.crossfoot.network.search.CycleCanceller;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** An ordinary network with a flow, built arc by arc. It starts with the vertices 0 and 1. */
final class SmallNetwork {
  private record Edge(int tail, int head, int low, int high, int flow, long cost) {}

  private final List<Edge> edges = new ArrayList<>();
  private int vertices = 2;

  int addVertex() {
    return vertices++;
  }

  int arcs() {
    return edges.size();
  }

  void addArc(int tail, int head, int low, int high, int flow, long cost) {
    edges.add(new Edge(tail, head, low, high, flow, cost));
  }

  /** The flow once its negative cycles are cancelled, if it had any. */
  Optional<int[]> cheaperFlow(Budget budget) {
    int[] ends = edges.stream().flatMapToInt(edge -> IntStream.of(edge.head, edge.tail)).toArray();
    Circulation network =
        new Circulation(
            vertices,
            ends,
            edges.stream().mapToInt(Edge::low).toArray(),
            edges.stream().mapToInt(Edge::high).toArray());
    Arrays.setAll(network.flow, arc -> edges.get(arc).flow);
    CycleCanceller canceller =
        new CycleCanceller(network, edges.stream().mapToLong(Edge::cost).toArray(), budget);
    try {
      budget.spend(200L * edges.size());
      IntStream.range(0, edges.size()).forEach(canceller::settle);
    } catch (CancellationException stopped) {
      // The cycles that were cancelled so far still count.
    }
    long change =
        IntStream.range(0, edges.size())
            .mapToLong(arc -> edges.get(arc).cost * (network.flow[arc] - edges.get(arc).flow))
            .sum();
    return change < 0 ? Optional.of(network.flow) : Optional.empty();
  }
}
