package dev.crossfoot.network.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A multiple flow that exact searches improve, with the bounds that they have proved. A search
 * throws {@link CancellationException} if the budget ends, and the flow and the bounds then still
 * hold.
 */
public final class ImprovingFlow {
  private static final long FIRST_SHARE = 200_000;

  private final ArcCopies layout;
  private final long[] cost;
  private final Budget budget;
  private final int returnArc;
  private final int[] lowerBounds;

  /** Those bounds once the flow meets them all, and zeros until then. */
  private int[] low;

  private int[] flows;
  private int valueBound;
  private long costBound;

  /** Takes the cost, the lower bound and the flow of each arc, with the return arc. */
  public ImprovingFlow(
      ArcCopies layout, long[] cost, int[] lowerBounds, int[] flows, Budget budget) {
    this.lowerBounds = lowerBounds;
    low =
        IntStream.range(0, flows.length).allMatch(arc -> flows[arc] >= lowerBounds[arc])
            ? lowerBounds
            : new int[flows.length];
    this.layout = layout;
    this.cost = cost;
    this.flows = flows;
    this.budget = budget;
    returnArc = layout.returnArc();
    valueBound = layout.capacity(returnArc);
    costBound =
        IntStream.range(0, cost.length)
            .mapToLong(arc -> Math.min(0, cost[arc]) * layout.capacity(arc))
            .sum();
  }

  /** The flow on each arc, with the return arc. */
  public int[] flows() {
    return flows.clone();
  }

  /** No flow has a greater value, per strand. */
  public int valueBound() {
    return valueBound;
  }

  /** No flow of this one's value costs less. */
  public long costBound() {
    return costBound;
  }

  private LinkedCirculation circulation(int leastValue, int mostValue) {
    LinkedCirculation network = new LinkedCirculation(layout, low, layout.capacity);
    network.setFlows(flows);
    network.setBounds(returnArc, leastValue, mostValue);
    return network;
  }

  /**
   * Takes a flow that meets the lower bounds, if there is any, and says whether that changed the
   * flow. As in labeling's third stage, one arc after another is raised to its bound, and those
   * that have reached theirs stay there.
   */
  public boolean meetLowerBounds() {
    if (Arrays.equals(low, lowerBounds)) {
      return false;
    }
    LinkedCirculation network = circulation(0, valueBound);
    for (int arc = 0; arc < returnArc; arc++) {
      if (flows[arc] >= lowerBounds[arc]) {
        network.setBounds(arc, lowerBounds[arc], layout.capacity(arc));
      }
    }
    for (int arc = 0; arc < returnArc; arc++) {
      if (network.flow(arc) < lowerBounds[arc]) {
        Optional<Change> change = raise(arc, lowerBounds[arc], network);
        if (change.isEmpty()) {
          return false;
        }
        network.add(change.get());
      }
      network.setBounds(arc, lowerBounds[arc], layout.capacity(arc));
    }
    flows = network.flows();
    low = lowerBounds;
    return true;
  }

  /** The augmenting paths of the flow, the cheapest first. Each is found when it is asked for. */
  public Supplier<Optional<Change>> augmentations() {
    return new CheapestPaths(layout, cost, low, flows, budget)::next;
  }

  /** Raises the value as far as it goes. */
  public void maximize() {
    lowerValueBound();
    flows =
        FlowProgram.beside(
            circulation(0, valueBound),
            valueAsCost(),
            budget,
            this::raiseValue,
            Optional::orElseThrow);
    valueBound = flows[returnArc];
  }

  /** Costs under which the cheapest circulation is the flow of the largest value. */
  private long[] valueAsCost() {
    long[] costs = new long[cost.length];
    costs[returnArc] = -1;
    return costs;
  }

  /** Lowers the bound to what the copies could carry if they did not have to agree. */
  private void lowerValueBound() {
    LinkedCirculation network = circulation(0, valueBound);
    new CheapestCopies(network, valueAsCost(), budget).settleAll();
    valueBound =
        layout.byProjections
            ? network.least(returnArc)
            : (int)
                (IntStream.range(network.firstCopy(returnArc), network.endCopy(returnArc))
                        .mapToLong(copy -> network.copies.flow[copy])
                        .sum()
                    / layout.multiplicity);
  }

  /**
   * Asks for as much more as may be possible, and for half of that whenever it is impossible or
   * hard to decide.
   */
  private int[] raiseValue(Budget within) {
    LinkedCirculation network = circulation(0, valueBound);
    long share = FIRST_SHARE + 200L * cost.length;
    for (int more = valueBound; flows[returnArc] < valueBound; ) {
      more = Math.min(more, valueBound - flows[returnArc]);
      try {
        Optional<Change> change =
            new PathSearch(network, share, more > 1 ? within.limitedTo(share) : within)
                .find(returnArc, flows[returnArc] + more, valueBound);
        if (change.isPresent()) {
          network.add(change.get());
          flows = network.flows();
          continue;
        }
        valueBound = flows[returnArc] + more - 1;
      } catch (CancellationException hardToDecide) {
        within.spend(0);
        share += share / 2;
      }
      more = (more + 1) / 2;
    }
    return flows;
  }

  /** Cancels negative cycles until there are none. */
  public void minimizeCost() {
    if (LongStream.of(cost).anyMatch(each -> each != 0)) {
      lowerCost(false);
    }
    costBound = costOf(flows);
  }

  /** Cancels one negative cycle, if there is any. */
  public void lowerCostOnce() {
    lowerCost(true);
  }

  private void lowerCost(boolean once) {
    int value = flows[returnArc];
    int[] cheapest =
        FlowProgram.beside(
            circulation(value, value),
            cost,
            budget,
            within -> {
              // From no flow, the copies fill their cheapest paths one by one, which is far quicker
              // than mending a flow arc by arc.
              LinkedCirculation empty = new LinkedCirculation(layout, low, layout.capacity);
              empty.setBounds(returnArc, value, value);
              NegativeCycleSearch search = new NegativeCycleSearch(empty, cost, within);
              costBound = search.lowerBound();
              for (Optional<int[]> cheaper = search.cheaperThan(flows);
                  cheaper.isPresent();
                  cheaper = once ? Optional.empty() : search.cheaperThan(flows)) {
                flows = cheaper.get();
              }
              return flows;
            },
            Optional::orElseThrow);
    flows = costOf(cheapest) < costOf(flows) ? cheapest : flows;
  }

  private long costOf(int[] perStrand) {
    return IntStream.range(0, cost.length).mapToLong(arc -> cost[arc] * perStrand[arc]).sum();
  }

  /**
   * A change that raises the value by 1 on each strand, if there is one. The flow stays as it is.
   */
  public Optional<Change> augmentation() {
    int value = flows[returnArc];
    return value == valueBound
        ? Optional.empty()
        : raise(returnArc, value + 1, circulation(value, value + 1));
  }

  /**
   * A change that raises the flow on an arc and keeps the value, if there is one. The flow stays as
   * it is.
   */
  public Optional<Change> cycleThrough(int arc) {
    return flows[arc] == layout.capacity(arc)
        ? Optional.empty()
        : raise(arc, flows[arc] + 1, circulation(flows[returnArc], flows[returnArc]));
  }

  private Optional<Change> raise(int arc, int least, LinkedCirculation network) {
    int most = network.high(arc);
    network.setBounds(arc, least, most);
    return FlowProgram.beside(
        network,
        new long[cost.length],
        budget,
        within -> new PathSearch(network, 1, within).find(arc, least, most),
        found -> found.map(raised -> Change.between(network.flows(), raised)));
  }
}
