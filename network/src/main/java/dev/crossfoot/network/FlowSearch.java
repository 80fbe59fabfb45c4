package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.ArcCopies;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.Change;
import dev.crossfoot.network.search.ImprovingFlow;
import dev.crossfoot.network.search.Pieces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds flows, paths and cycles in multiple networks of any multiplicity. Immutable: each setting
 * returns a changed copy.
 *
 * <pre>{@code
 * FlowSearch search = FlowSearch.create().timeLimit(Duration.ofSeconds(10));
 * MultipleFlow flow = search.completeFlow(network).flow();
 * flow = search.augmentingPath(flow).map(flow::plus).orElse(flow);
 * FlowResult best = search.cheapestMaximumFlow(network);
 * }</pre>
 *
 * <p>Every search is exact, in whole numbers, and takes exponential time at worst. It ends early at
 * the time limit, at the signal, or when the thread is interrupted. A search for a flow then gives
 * its best flow and its bounds. A search for a path or a cycle throws {@link
 * CancellationException}, so that an empty answer always proves that there is none.
 *
 * <p>Lower bounds are kept where they can be. A maximum flow is one among the flows that
 * {@linkplain MultipleFlow#meetsLowerBounds meet them}; if it does not meet them and the search was
 * not stopped, no flow does. For a flow that meets them, only augmenting paths and cycles that keep
 * them are found. For any other flow they count for nothing.
 */
public final class FlowSearch {
  private static final int MOST_PATHS = 100_000;

  private final @Nullable Duration limit;
  private final BooleanSupplier signal;

  private FlowSearch(@Nullable Duration limit, BooleanSupplier signal) {
    this.limit = limit;
    this.signal = signal;
  }

  /** {@return a search that only an interrupt stops} */
  public static FlowSearch create() {
    return new FlowSearch(null, () -> false);
  }

  /**
   * Ends each call about this long after its start.
   *
   * @param limit the time for one call
   * @return a copy with this limit
   * @throws InvalidInputException if it is not above zero
   */
  public FlowSearch timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("the time limit is " + limit + "; give a time above zero");
    }
    return new FlowSearch(limit, signal);
  }

  /**
   * Ends a call once a signal is true.
   *
   * @param signal asked often, on the calling thread
   * @return a copy with this signal, in place of any earlier one
   */
  public FlowSearch stopWhen(BooleanSupplier signal) {
    return new FlowSearch(limit, requireNonNull(signal));
  }

  /**
   * Finds a flow of the greatest value, whatever it costs.
   *
   * @param network any network, whether it splits or not
   * @return the flow, which is proved maximum unless the search was stopped
   */
  public FlowResult maximumFlow(MultipleNetwork network) {
    return maximize(network, false, start());
  }

  /**
   * Finds the cheapest among the flows of the greatest value. It first finds a maximum flow, and
   * then cancels negative multiple cycles until there are none.
   *
   * @param network any network, whether it splits or not
   * @return the flow, which is proved maximum and cheapest unless the search was stopped
   */
  public FlowResult cheapestMaximumFlow(MultipleNetwork network) {
    return maximize(network, true, start());
  }

  static FlowResult maximize(MultipleNetwork network, boolean cheapest, CountingBudget budget) {
    Parts parts = new Parts(network, false);
    ArcCopies layout =
        parts.obstacle().isEmpty()
            ? Layouts.byProjections(network, parts)
            : Layouts.byStrands(network);
    ImprovingFlow flow = network.improving(layout, MultipleFlow.zero(network), budget);
    try {
      flow.maximize();
      if (flow.meetLowerBounds()) {
        flow.maximize();
      }
      if (cheapest) {
        flow.minimizeCost();
      }
      return resultOf(network, flow, budget, false);
    } catch (CancellationException stopped) {
      return resultOf(network, flow, budget, true);
    }
  }

  private static FlowResult resultOf(
      MultipleNetwork network, ImprovingFlow flow, CountingBudget budget, boolean stopped) {
    return new FlowResult(
        MultipleFlow.ofWithReturn(network, flow.flows(), budget.counters()),
        (long) network.multiplicity() * flow.valueBound(),
        flow.costBound(),
        stopped);
  }

  /**
   * Builds a <em>complete</em> flow, in which every generalised path has a full arc. This is the
   * first stage of labeling: it fills one path after another.
   *
   * @param network a network that splits
   * @return the flow, which is complete unless the search was stopped; the bounds are those of the
   *     capacities alone
   * @throws InvalidInputException if the network does not split
   */
  public FlowResult completeFlow(MultipleNetwork network) {
    CountingBudget budget = start();
    GeneralisedPathFinder finder = new GeneralisedPathFinder(network, budget);
    MultipleFlow flow = MultipleFlow.zero(network);
    try {
      for (Optional<GeneralisedPath> path = finder.find(hasRoom(flow));
          path.isPresent();
          path = finder.find(hasRoom(flow))) {
        budget.count("paths", 1);
        flow = flow.plus(path.get(), path.get().timesItFits(flow));
      }
      return resultOf(network, improving(flow, budget), budget, false);
    } catch (CancellationException stopped) {
      return resultOf(network, improving(flow, budget), budget, true);
    }
  }

  private static Predicate<Arc> hasRoom(MultipleFlow flow) {
    return arc -> flow.room(arc) > 0;
  }

  /**
   * Finds a generalised path that can be added to a flow.
   *
   * @param flow the flow
   * @return the path; empty if the flow is complete
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<GeneralisedPath> generalisedPath(MultipleFlow flow) {
    return generalisedPath(flow, arc -> true);
  }

  /**
   * Finds a generalised path that can be added to a flow, over chosen arcs alone.
   *
   * @param flow the flow
   * @param allowed which arcs the path may use
   * @return the path; empty if there is none
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<GeneralisedPath> generalisedPath(MultipleFlow flow, Predicate<Arc> allowed) {
    return new GeneralisedPathFinder(flow.network(), start()).find(hasRoom(flow).and(allowed));
  }

  /**
   * Finds a generalised augmenting path for a flow. In a balancing network, a flow without one is
   * maximum. In other networks it need not be, as their values may have gaps.
   *
   * @param flow the flow
   * @return the path; empty if no flow's value is greater by exactly k
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<AugmentingPath> augmentingPath(MultipleFlow flow) {
    Budget budget = start();
    return improving(flow, budget)
        .augmentation()
        .map(change -> withoutCycles(flow.network(), change, budget));
  }

  /**
   * Finds the cheapest augmenting path. Added to a flow that is the cheapest of its value, it gives
   * the cheapest of the next. For any other flow the search must get round its negative cycles,
   * which is quick only on small networks.
   *
   * @param flow the flow
   * @return the path; empty if no flow's value is greater by exactly k
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<AugmentingPath> cheapestAugmentingPath(MultipleFlow flow) {
    return augmentingPaths(flow).findFirst();
  }

  /**
   * Lists every augmenting path of a flow once, the cheapest first. Each is found only when the
   * stream is asked for it, which throws {@link CancellationException} once the search is stopped.
   *
   * @param flow the flow
   * @return the paths
   * @throws InvalidInputException if the network does not split
   */
  public Stream<AugmentingPath> augmentingPaths(MultipleFlow flow) {
    return untilEmpty(improving(flow, start()).augmentations())
        .map(change -> new AugmentingPath(flow.network(), change.byArc(flow.network().arcs())));
  }

  /**
   * Lists every generalised path that can be added to a flow once, as lazily as {@link
   * #augmentingPaths}.
   *
   * @param flow the flow
   * @return the paths, depth-first in the order of the arcs
   * @throws InvalidInputException if the network does not split
   */
  public Stream<GeneralisedPath> generalisedPaths(MultipleFlow flow) {
    return untilEmpty(new GeneralisedPaths(flow.network(), hasRoom(flow), start())::next);
  }

  private static AugmentingPath withoutCycles(
      MultipleNetwork network, Change change, Budget budget) {
    return new AugmentingPath(
        network,
        new Pieces(network.projections(), budget).withoutCycles(change).byArc(network.arcs()));
  }

  /**
   * Finds a multiple cycle that raises the flow on an arc, as the third stage of labeling does.
   *
   * @param flow the flow
   * @param arc one of its network's
   * @return the cycle; empty if no flow of the same value has more on that arc
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<MultipleCycle> cycleThrough(MultipleFlow flow, Arc arc) {
    MultipleNetwork network = flow.network();
    return improving(flow, start())
        .cycleThrough(network.indexOf(arc))
        .map(change -> MultipleCycle.of(network, change.byArc(network.arcs())));
  }

  /**
   * Finds a multiple cycle that lowers a flow's cost.
   *
   * @param flow the flow
   * @return the cycle; empty if no flow of the same value is cheaper
   * @throws InvalidInputException if the network does not split
   * @throws CancellationException if the search is stopped
   */
  public Optional<MultipleCycle> negativeCycle(MultipleFlow flow) {
    ImprovingFlow cheaper = improving(flow, start());
    cheaper.lowerCostOnce();
    return Optional.of(Change.between(flow.withReturn(), cheaper.flows()))
        .filter(change -> !change.isEmpty())
        .map(change -> MultipleCycle.of(flow.network(), change.byArc(flow.network().arcs())));
  }

  /**
   * Splits the difference of two flows into augmenting paths and multiple cycles (Smirnov, 2010,
   * Theorem 5).
   *
   * <p>Where it can, it takes a path that goes the difference's own way on every arc. Where it
   * cannot, it takes any augmenting path, and a later change undoes the detour. A split exists
   * exactly if there is a flow of every value in between. That always holds in a balancing network,
   * at any k.
   *
   * @param from the first flow
   * @param to a flow of the same network, whose value is at least as great
   * @return the paths and then the cycles, each of which fits once those before it are added; empty
   *     if there is no such split
   * @throws InvalidInputException if the network does not split, the second value is the lesser, or
   *     it would take more than 100,000 paths
   * @throws CancellationException if the search is stopped
   */
  public Optional<List<FlowChange>> splitDifference(MultipleFlow from, MultipleFlow to) {
    MultipleNetwork network = from.network();
    to.requireSameNetwork(network);
    long paths = (to.value() - from.value()) / network.multiplicity();
    if (paths < 0 || paths > MOST_PATHS) {
      throw new InvalidInputException(
          "the values are %d and %d; give the lesser flow first, and flows that at most %d paths lead between"
              .formatted(from.value(), to.value(), MOST_PATHS));
    }
    Budget budget = start();
    Pieces pieces = new Pieces(network.projections(), budget);
    List<FlowChange> changes = new ArrayList<>();
    for (MultipleFlow flow = from;
        !flow.equals(to);
        flow = flow.plus(changes.get(changes.size() - 1))) {
      Change rest = Change.between(flow.withReturn(), to.withReturn());
      if (flow.value() == to.value()) {
        changes.add(
            MultipleCycle.of(network, pieces.cycleIn(rest).orElseThrow().byArc(network.arcs())));
        continue;
      }
      Optional<Change> path = pieces.augmentationIn(rest).or(improving(flow, budget)::augmentation);
      if (path.isEmpty()) {
        return Optional.empty();
      }
      changes.add(withoutCycles(network, path.get(), budget));
    }
    return Optional.of(List.copyOf(changes));
  }

  private static ImprovingFlow improving(MultipleFlow flow, Budget budget) {
    return flow.network().improving(flow.network().projections(), flow, budget);
  }

  /** Starts the clock of one call. */
  private CountingBudget start() {
    long started = System.nanoTime();
    return new CountingBudget(
        () ->
            Thread.currentThread().isInterrupted()
                || signal.getAsBoolean()
                || (limit != null
                    && Duration.ofNanos(System.nanoTime() - started).compareTo(limit) >= 0));
  }

  private static <T> Stream<T> untilEmpty(Supplier<Optional<T>> next) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            Optional<T> found = next.get();
            found.ifPresent(action);
            return found.isPresent();
          }
        },
        false);
  }
}
