package dev.crossfoot.network.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the <em>pieces</em> of a change of flow: changes that are conserved on their own, and go
 * the same way as it on each arc and no further. A piece of value 0 is a multiple cycle.
 *
 * <p>Each is found by a {@link PathSearch} on the change's own arcs, so the size of the network
 * does not matter. Exponential at worst. Every method throws {@link CancellationException} if the
 * budget ends.
 */
public final class Pieces {
  private final ArcCopies layout;
  private final Budget budget;

  /** Takes the layout of the network that the changes are in. */
  public Pieces(ArcCopies layout, Budget budget) {
    this.layout = layout;
    this.budget = budget;
  }

  /** A multiple cycle that a change holds, taken as many times as it fits. */
  public Optional<Change> cycleIn(Change change) {
    int[] arcs = layout.arcsWithin(change);
    LinkedCirculation within = new LinkedCirculation(layout.within(change));
    within.setBounds(arcs.length - 1, 0, 0);
    closeDeadEnds(within);
    PathSearch search = new PathSearch(within, 1, budget);
    for (int place = 0; place < arcs.length - 1; place++) {
      Optional<Change> cycle = search.find(place, 1, Integer.MAX_VALUE);
      if (cycle.isPresent()) {
        Change once = cycle.get();
        int times =
            IntStream.of(once.arcs())
                .map(each -> within.high(each) / once.on(each))
                .min()
                .orElseThrow();
        return Optional.of(outside(once, times, arcs, change));
      }
      within.setBounds(place, 0, 0);
    }
    return Optional.empty();
  }

  /**
   * Closes every arc into a vertex that no open arc leaves, and so on backwards. No cycle has such
   * an arc, and a plain path has no other.
   */
  private static void closeDeadEnds(LinkedCirculation network) {
    Circulation copies = network.copies;
    int[] leaving = new int[copies.vertices];
    IntStream.range(0, copies.flow.length)
        .filter(copy -> copies.high[copy] > 0)
        .forEach(copy -> leaving[copies.origin(2 * copy)]++);
    Deque<Integer> deadEnds =
        new ArrayDeque<>(
            IntStream.range(0, leaving.length)
                .filter(vertex -> leaving[vertex] == 0)
                .boxed()
                .toList());
    while (!deadEnds.isEmpty()) {
      int vertex = deadEnds.remove();
      for (int k = copies.start[vertex]; k < copies.start[vertex + 1]; k++) {
        int arc = network.arcOfCopy[copies.residualArcs[k] / 2];
        if (network.high(arc) > 0) {
          network.setBounds(arc, 0, 0);
          for (int copy = network.firstCopy(arc); copy < network.endCopy(arc); copy++) {
            if (--leaving[copies.origin(2 * copy)] == 0) {
              deadEnds.add(copies.origin(2 * copy));
            }
          }
        }
      }
    }
  }

  /** What is left of a change once it holds no multiple cycle. */
  public Change withoutCycles(Change change) {
    Change rest = change;
    for (Optional<Change> cycle = cycleIn(rest); cycle.isPresent(); cycle = cycleIn(rest)) {
      rest = rest.minus(cycle.get());
    }
    return rest;
  }

  /** A piece that raises the value by 1 on each strand, of a change that raises it. */
  public Optional<Change> augmentationIn(Change change) {
    int[] arcs = layout.arcsWithin(change);
    return new PathSearch(new LinkedCirculation(layout.within(change)), 1, budget)
        .find(arcs.length - 1, 1, 1)
        .map(piece -> outside(piece, 1, arcs, change));
  }

  /** A flow within a change as a change of the whole network. */
  private Change outside(Change flow, int times, int[] arcs, Change change) {
    return new Change(
        IntStream.of(flow.arcs()).map(place -> arcs[place]).toArray(),
        IntStream.of(flow.arcs())
            .map(place -> times * flow.on(place) * (change.on(arcs[place]) < 0 ? -1 : 1))
            .toArray());
  }
}
