package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.network.search.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Finds a generalised path over chosen arcs of a network that splits.
 *
 * <p>It labels the common part depth-first. From a split it labels all k parts at once, and goes on
 * through each join whose k tails it reaches: that is a <em>crossing</em>. This takes polynomial
 * time, and settles any path that crosses the parts once. A path that crosses them several times
 * may use a vertex twice. The vertex is then barred to one of the two crossings, or else to the
 * other, and the search repeats. That is exact, and exponential at worst, as finding disjoint paths
 * is NP-complete.
 */
final class GeneralisedPathFinder {
  /** A vertex that the crossing from a split must avoid. */
  private record Barred(Arc split, String vertex) {}

  /**
   * How a vertex of the common part was reached: from where, and by a multiple arc or by the arcs
   * of a crossing, of which the split is the first.
   */
  private record Label(String from, List<Arc> arcs) {}

  private final MultipleNetwork network;
  private final Budget budget;
  private final Map<String, List<Arc>> leaving;

  GeneralisedPathFinder(MultipleNetwork network, Budget budget) {
    network.parts();
    this.network = network;
    this.budget = budget;
    leaving = network.arcsByTail(arc -> true);
  }

  Optional<GeneralisedPath> find(Predicate<Arc> usable) {
    return find(usable, Set.of());
  }

  private Optional<GeneralisedPath> find(Predicate<Arc> usable, Set<Barred> barred) {
    Map<String, Label> labels = labelCommonPart(usable, barred);
    if (!labels.containsKey(network.sink())) {
      return Optional.empty();
    }
    List<Arc> path = new ArrayList<>();
    Map<String, Arc> usedBy = new HashMap<>();
    for (Label label = labels.get(network.sink()); label != null; label = labels.get(label.from)) {
      path.addAll(label.arcs);
      Arc first = label.arcs.get(0);
      for (String vertex :
          label.arcs.stream().skip(1).flatMap(arc -> arc.tails().stream()).toList()) {
        Arc other = usedBy.put(vertex, first);
        if (other != null) {
          return find(usable, with(barred, new Barred(first, vertex)))
              .or(() -> find(usable, with(barred, new Barred(other, vertex))));
        }
      }
    }
    return Optional.of(GeneralisedPath.of(network, path));
  }

  private static Set<Barred> with(Set<Barred> barred, Barred more) {
    Set<Barred> all = new HashSet<>(barred);
    all.add(more);
    return all;
  }

  private Map<String, Label> labelCommonPart(Predicate<Arc> usable, Set<Barred> barred) {
    Map<String, Label> labels = new HashMap<>();
    Deque<String> open = new ArrayDeque<>(List.of(network.source()));
    while (!open.isEmpty() && !labels.containsKey(network.sink())) {
      String vertex = open.pop();
      for (Arc arc : usableFrom(vertex, usable)) {
        for (List<Arc> arcs :
            arc.kind() == Arc.Kind.SPLIT ? crossings(arc, usable, barred) : List.of(List.of(arc))) {
          String head = arcs.get(arcs.size() - 1).head(0);
          if (labels.putIfAbsent(head, new Label(vertex, arcs)) == null) {
            open.push(head);
          }
        }
      }
    }
    return labels;
  }

  /** For each join that a split's strands all reach, the arcs from the split to the join. */
  private List<List<Arc>> crossings(Arc split, Predicate<Arc> usable, Set<Barred> barred) {
    Map<String, Arc> reachedBy = new HashMap<>();
    Deque<String> open = new ArrayDeque<>();
    BiConsumer<String, Arc> reach =
        (vertex, by) -> {
          if (!barred.contains(new Barred(split, vertex))
              && reachedBy.putIfAbsent(vertex, by) == null) {
            open.add(vertex);
          }
        };
    split.heads().forEach(head -> reach.accept(head, split));
    Set<Arc> joins = new LinkedHashSet<>();
    while (!open.isEmpty()) {
      for (Arc arc : usableFrom(open.remove(), usable)) {
        if (arc.kind() == Arc.Kind.JOIN) {
          joins.add(arc);
        } else {
          reach.accept(arc.head(0), arc);
        }
      }
    }
    List<List<Arc>> crossings = new ArrayList<>();
    for (Arc join : joins) {
      if (reachedBy.keySet().containsAll(join.tails())) {
        List<Arc> arcs = new ArrayList<>(List.of(split));
        for (String tail : join.tails()) {
          for (Arc arc = requireNonNull(reachedBy.get(tail));
              !arc.isMultiArc();
              arc = requireNonNull(reachedBy.get(arc.tail(0)))) {
            arcs.add(arc);
          }
        }
        arcs.add(join);
        crossings.add(arcs);
      }
    }
    return crossings;
  }

  private List<Arc> usableFrom(String vertex, Predicate<Arc> usable) {
    List<Arc> arcs = leaving.getOrDefault(vertex, List.of());
    budget.spend(100 + 20L * arcs.size());
    return arcs.stream().filter(usable).toList();
  }
}
