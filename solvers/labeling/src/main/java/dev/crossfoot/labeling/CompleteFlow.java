package dev.crossfoot.labeling;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.search.Projections;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Stage 1: sends flow along generalised paths until each of them has a saturated arc. */
final class CompleteFlow {
  private final BalancingNetwork balancing;
  private final Projections projections;
  private final Map<String, List<Arc>> entering = new HashMap<>();
  private final Map<String, List<Arc>> leaving = new HashMap<>();
  private final Set<Arc> main;

  CompleteFlow(BalancingNetwork balancing, Projections projections) {
    this.balancing = balancing;
    this.projections = projections;
    main = new HashSet<>(balancing.mainArcs());
    for (Arc arc : balancing.network().arcs()) {
      if (arc.kind() == Arc.Kind.MULTIPLE) {
        entering.computeIfAbsent(arc.heads().get(0), vertex -> new ArrayList<>()).add(arc);
      } else if (arc.kind() == Arc.Kind.ORDINARY) {
        leaving.computeIfAbsent(arc.tails().get(0), vertex -> new ArrayList<>()).add(arc);
      }
    }
  }

  /** Takes the cheapest cells first, and main arcs alone before the additional ones. */
  void build(Problem problem) {
    List<Arc> cells =
        IntStream.range(0, problem.cells())
            .boxed()
            .sorted(Comparator.comparingDouble(problem::cost))
            .map(balancing::cellArc)
            .toList();
    List<Arc> arcs = balancing.network().arcs();
    Arc intoSink = arcs.get(arcs.size() - 1);
    for (boolean mainOnly : new boolean[] {true, false}) {
      for (Arc cell : cells) {
        List<Arc> path = new ArrayList<>(List.of(cell, intoSink));
        Predicate<Arc> usable =
            arc ->
                hasRoom(arc)
                    && (!mainOnly || main.contains(arc) || arc.heads().equals(cell.tails()));
        if (hasRoom(cell)
            && hasRoom(intoSink)
            && trace(cell.tails().get(0), false, usable, path)
            && cell.heads().stream().allMatch(head -> trace(head, true, usable, path))) {
          path.forEach(arc -> add(arc.index()));
          add(projections.returnArc());
        }
      }
    }
  }

  /** Extends a path back to the source, or on to a part's last vertex; a few arcs deep at most. */
  private boolean trace(String vertex, boolean forwards, Predicate<Arc> usable, List<Arc> path) {
    List<Arc> next = (forwards ? leaving : entering).get(vertex);
    if (next == null) {
      return true;
    }
    for (Arc arc : next) {
      if (usable.test(arc)
          && trace((forwards ? arc.heads() : arc.tails()).get(0), forwards, usable, path)) {
        return path.add(arc);
      }
    }
    return false;
  }

  private boolean hasRoom(Arc arc) {
    return projections.flow(arc.index()) < arc.capacity();
  }

  private void add(int arc) {
    projections.setFlow(arc, projections.flow(arc) + 1);
  }
}
