package dev.crossfoot.network.search;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a flow's augmenting paths in the order of their cost, by Lawler's method.
 *
 * <p>The flows of the next value are kept as disjoint <em>boxes</em> of bounds on each arc, and the
 * cheapest flow of the cheapest box comes next. If its difference from the given flow holds no
 * multiple cycle, it is the next path. Any other difference that holds that path also holds a
 * cycle. So in either case there is one change, the path or a cycle, that no later path holds. The
 * box is replaced by boxes that leave out just the differences that hold it: one for each of its
 * arcs, which is the first to fall short.
 *
 * <p>Exponential at worst, and exact in whole numbers.
 */
final class CheapestPaths {
  /**
   * Some flows of the next value.
   *
   * @param low each arc's lower bound
   * @param high its upper bound
   * @param cost no difference in the box costs less
   * @param cheapest the difference that costs that, once it is known
   * @param number counts the boxes as they are made
   */
  private record Box(int[] low, int[] high, long cost, @Nullable Change cheapest, long number) {}

  private final ArcCopies layout;
  private final long[] cost;
  private final int[] flows;
  private final Budget budget;
  private final Pieces pieces;
  private final PriorityQueue<Box> boxes =
      new PriorityQueue<>(
          Comparator.comparingLong(Box::cost).thenComparingLong(box -> -box.number));
  private long made;

  CheapestPaths(ArcCopies layout, long[] cost, int[] lowerBounds, int[] flows, Budget budget) {
    this.layout = layout;
    this.cost = cost;
    this.flows = flows;
    this.budget = budget;
    pieces = new Pieces(layout, budget);
    int[] low = lowerBounds.clone();
    int[] high = layout.capacity.clone();
    int returnArc = layout.returnArc();
    if (flows[returnArc] < high[returnArc]) {
      low[returnArc] = flows[returnArc] + 1;
      high[returnArc] = low[returnArc];
      boxes.add(new Box(low, high, Long.MIN_VALUE, null, made++));
    }
  }

  /** Empty once all were given. */
  Optional<Change> next() {
    while (!boxes.isEmpty()) {
      Box box = boxes.remove();
      if (box.cheapest == null) {
        FlowProgram.cheapest(layout, box.low, box.high, cost, flows, budget)
            .map(raised -> Change.between(flows, raised))
            .ifPresent(
                change -> boxes.add(new Box(box.low, box.high, costOf(change), change, made++)));
        continue;
      }
      Optional<Change> cycle = pieces.cycleIn(box.cheapest);
      leaveOut(cycle.map(CheapestPaths::once).orElse(box.cheapest), box);
      if (cycle.isEmpty()) {
        return Optional.of(box.cheapest);
      }
    }
    return Optional.empty();
  }

  private long costOf(Change change) {
    return IntStream.of(change.arcs()).mapToLong(arc -> cost[arc] * change.on(arc)).sum();
  }

  /** The least part of a cycle that goes round several times. */
  private static Change once(Change cycle) {
    int times =
        IntStream.of(cycle.amounts())
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    return Change.of(IntStream.of(cycle.arcs()), arc -> cycle.on(arc) / times);
  }

  private void leaveOut(Change held, Box box) {
    int[] low = box.low.clone();
    int[] high = box.high.clone();
    for (int arc : held.arcs()) {
      budget.spend(2L * low.length);
      int reached = flows[arc] + held.on(arc);
      Box shortOfIt = new Box(low.clone(), high.clone(), box.cost, null, made++);
      if (held.on(arc) > 0) {
        shortOfIt.high[arc] = reached - 1;
        low[arc] = Math.max(low[arc], reached);
      } else {
        shortOfIt.low[arc] = reached + 1;
        high[arc] = Math.min(high[arc], reached);
      }
      if (shortOfIt.low[arc] <= shortOfIt.high[arc]) {
        boxes.add(shortOfIt);
      }
    }
  }
}
