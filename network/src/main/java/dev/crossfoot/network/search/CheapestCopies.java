package dev.crossfoot.network.search;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Keeps the copies of a network's arcs at their least cost, without making the links agree. That
 * cost bounds the cost of every multiple flow within the same bounds. With no link in dispute, as
 * always at k = 1, it is the least such cost.
 */
public final class CheapestCopies {
  private final LinkedCirculation network;
  private final Budget budget;
  private final CycleCanceller canceller;

  /**
   * Counted k times over: an arc with k copies costs its own cost on each, and an ordinary arc k
   * times its cost.
   */
  private final long[] copyCost;

  /** Whether each projection holds every arc that has a cost, and so gives a bound on its own. */
  private final boolean eachProjectionBounds;

  /** Takes a cost for each arc, per unit of flow on a strand. */
  public CheapestCopies(LinkedCirculation network, long[] cost, Budget budget) {
    this.network = network;
    this.budget = budget;
    int k = network.layout.multiplicity;
    IntUnaryOperator copies = arc -> network.endCopy(arc) - network.firstCopy(arc);
    copyCost =
        IntStream.of(network.arcOfCopy)
            .mapToLong(arc -> cost[arc] * (k / copies.applyAsInt(arc)))
            .toArray();
    eachProjectionBounds =
        network.layout.byProjections
            && IntStream.range(0, cost.length)
                .allMatch(arc -> cost[arc] == 0 || copies.applyAsInt(arc) == k);
    canceller = new CycleCanceller(network.copies, copyCost, budget);
  }

  /** Brings every copy within its bounds at the least cost; false if no flow can meet them. */
  public boolean settleAll() {
    return IntStream.range(0, copyCost.length).allMatch(canceller::settle);
  }

  /** The same after a change of one arc's bounds. */
  boolean settle(int arc) {
    return IntStream.range(network.firstCopy(arc), network.endCopy(arc))
        .allMatch(canceller::settle);
  }

  /** The flow on every arc, once no link is in dispute. */
  public int[] agreedFlows() {
    return IntStream.range(0, network.layout.arcs()).map(network::agreedFlow).toArray();
  }

  /** No multiple flow within the bounds costs less. */
  long bound() {
    long[] ofProjection = new long[network.layout.multiplicity];
    for (int copy = 0; copy < copyCost.length; copy++) {
      if (copyCost[copy] != 0) {
        ofProjection[copy - network.firstCopy(network.arcOfCopy[copy])] +=
            copyCost[copy] * network.copies.flow[copy];
      }
    }
    budget.spend(100 + copyCost.length);
    return eachProjectionBounds
        ? LongStream.of(ofProjection).max().orElseThrow()
        : -Math.floorDiv(-LongStream.of(ofProjection).sum(), ofProjection.length);
  }
}
