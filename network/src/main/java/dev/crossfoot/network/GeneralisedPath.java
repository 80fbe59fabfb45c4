package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One path from the source to the sink in each projection, all through the same multiple arcs and
 * multi-arcs in the same order. In a balancing network they pass through one cell. It adds 1 to
 * each of its arcs. Immutable.
 */
public final class GeneralisedPath extends FlowChange {
  private final List<List<Arc>> paths;

  private GeneralisedPath(MultipleNetwork network, Map<Arc, Integer> amounts) {
    super(network, amounts, "the path");
    paths =
        IntStream.range(0, network.multiplicity())
            .mapToObj(part -> follow(network, amounts.keySet(), part))
            .toList();
    if (paths.stream()
            .map(path -> path.stream().filter(arc -> arc.kind() != Arc.Kind.ORDINARY).toList())
            .distinct()
            .count()
        > 1) {
      throw new InvalidInputException(
          "the projections pass through the common part in different orders, so they make no"
              + " generalised path");
    }
  }

  /**
   * Checks a generalised path.
   *
   * @param network a network that splits
   * @param arcs its arcs in all projections, in any order
   * @return the path
   * @throws InvalidInputException if they do not make one simple path in each projection, or the
   *     network does not split
   */
  public static GeneralisedPath of(MultipleNetwork network, Collection<Arc> arcs) {
    return new GeneralisedPath(
        network,
        arcs.stream()
            .collect(
                Collectors.toMap(arc -> arc, arc -> 1, (one, again) -> one, LinkedHashMap::new)));
  }

  private static List<Arc> follow(MultipleNetwork network, Set<Arc> arcs, int part) {
    Parts parts = network.parts();
    Map<String, Arc> leaving = new HashMap<>();
    for (Arc arc : arcs) {
      int strand = parts.strandIn(arc, part);
      if (strand >= 0 && leaving.put(arc.tail(strand), arc) != null) {
        throw new InvalidInputException(
            "the path leaves vertex '"
                + arc.tail(strand)
                + "' twice; give one simple path in each projection");
      }
    }
    List<Arc> path = new ArrayList<>();
    for (Arc arc = leaving.remove(network.source());
        arc != null;
        arc = leaving.remove(arc.head(parts.strandIn(arc, part)))) {
      path.add(arc);
    }
    if (path.isEmpty() || !leaving.isEmpty()) {
      throw new InvalidInputException(
          "in projection " + part + " the arcs are not just one path from the source to the sink");
    }
    return List.copyOf(path);
  }

  /**
   * Gives the path in one projection.
   *
   * @param part from 0 to k − 1
   * @return its arcs, from the source to the sink
   * @throws IndexOutOfBoundsException if there is no such part
   */
  public List<Arc> in(int part) {
    return paths.get(part);
  }
}
