package dev.crossfoot.network;

import dev.crossfoot.network.search.Budget;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists the generalised paths over chosen arcs, depth-first. A path so far ends at one vertex of
 * the common part, or at one in each other part. Its strands are lengthened one after another,
 * until they all stand before one join.
 */
final class GeneralisedPaths {
  private record Begun(List<Arc> arcs, List<String> ends, Set<String> visited) {
    Begun along(Arc arc) {
      return new Begun(
          Stream.concat(arcs.stream(), Stream.of(arc)).toList(),
          Stream.concat(
                  arc.heads().stream(), ends.stream().filter(end -> !arc.tails().contains(end)))
              .toList(),
          Stream.concat(visited.stream(), arc.heads().stream()).collect(Collectors.toSet()));
    }
  }

  private final MultipleNetwork network;
  private final Budget budget;
  private final Map<String, List<Arc>> leaving;
  private final Deque<Begun> open = new ArrayDeque<>();

  GeneralisedPaths(MultipleNetwork network, Predicate<Arc> usable, Budget budget) {
    network.parts();
    this.network = network;
    this.budget = budget;
    leaving = network.arcsByTail(usable);
    open.push(new Begun(List.of(), List.of(network.source()), Set.of(network.source())));
  }

  /** Empty once all were given. */
  Optional<GeneralisedPath> next() {
    while (!open.isEmpty()) {
      Begun path = open.pop();
      budget.spend(200 + 50L * path.arcs.size());
      if (path.ends.contains(network.sink())) {
        return Optional.of(GeneralisedPath.of(network, path.arcs));
      }
      List<Arc> choices = mayReachTheSink(path) ? choices(path) : List.of();
      for (int choice = choices.size() - 1; choice >= 0; choice--) {
        if (Collections.disjoint(choices.get(choice).heads(), path.visited)) {
          open.push(path.along(choices.get(choice)));
        }
      }
    }
    return Optional.empty();
  }

  /** Labels onwards from all its ends. A join is passed once all its tails have labels. */
  private boolean mayReachTheSink(Begun path) {
    Set<String> labelled = new HashSet<>(path.ends);
    Deque<String> next = new ArrayDeque<>(path.ends);
    while (!next.isEmpty() && !labelled.contains(network.sink())) {
      for (Arc arc : leaving.getOrDefault(next.pop(), List.of())) {
        budget.spend(50);
        if (labelled.containsAll(arc.tails()) && Collections.disjoint(arc.heads(), path.visited)) {
          arc.heads().stream().filter(labelled::add).forEach(next::push);
        }
      }
    }
    return labelled.contains(network.sink());
  }

  private List<Arc> choices(Begun path) {
    List<Arc> arcs = List.of();
    for (String end : path.ends) {
      arcs = leaving.getOrDefault(end, List.of());
      if (arcs.isEmpty() || arcs.get(0).kind() != Arc.Kind.JOIN) {
        return arcs;
      }
    }
    return path.ends.containsAll(arcs.get(0).tails()) ? arcs : List.of();
  }
}
