package dev.crossfoot.labeling;

import dev.crossfoot.network.search.ArcCopies;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.Change;
import dev.crossfoot.network.search.LinkedCirculation;
import dev.crossfoot.spi.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Stage 1: sends flow along generalised paths until each of them has a full arc. */
final class CompleteFlow {
  private final BalancingArcs arcs;
  private final ArcCopies layout;
  private final LinkedCirculation network;

  CompleteFlow(BalancingArcs arcs, ArcCopies layout, LinkedCirculation network) {
    this.arcs = arcs;
    this.layout = layout;
    this.network = network;
  }

  /**
   * Takes the cheapest cells first, and main arcs alone before the additional ones. Hands each path
   * to {@code add}, which must add it to the flow.
   */
  void build(Problem problem, Consumer<Change> add, Budget budget) {
    List<Integer> cells =
        IntStream.range(0, problem.cells())
            .boxed()
            .sorted(Comparator.comparingDouble(problem::cost))
            .toList();
    for (boolean mainOnly : new boolean[] {true, false}) {
      for (int cell : cells) {
        budget.spend(100);
        pathThrough(cell, mainOnly).ifPresent(add);
      }
    }
  }

  private Optional<Change> pathThrough(int cell, boolean mainOnly) {
    if (!hasRoom(arcs.cellArc(cell)) || !hasRoom(arcs.sinkArc())) {
      return Optional.empty();
    }
    IntStream.Builder path =
        IntStream.builder()
            .add(arcs.cellArc(cell) - 1)
            .add(arcs.cellArc(cell))
            .add(arcs.sinkArc())
            .add(arcs.returnArc());
    for (int part = 0; part <= arcs.multiplicity(); part++) {
      for (BalancingArcs.Tie tie : arcs.tiesAbove(part, cell)) {
        if (hasRoom(tie.main())) {
          path.add(tie.main());
        } else if (!mainOnly && hasRoom(tie.additional()) && hasRoom(tie.spare())) {
          path.add(tie.additional()).add(tie.spare());
        } else {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Change.of(path.build().sorted(), arc -> 1));
  }

  private boolean hasRoom(int arc) {
    return network.flow(arc) < layout.capacity(arc);
  }
}
