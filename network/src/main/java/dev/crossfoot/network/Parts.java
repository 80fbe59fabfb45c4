package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Pseudograph;

/** The split of a network into its common part and k others, or the reason that there is none. */
final class Parts {
  private final Map<String, Integer> pieceOf = new HashMap<>();
  private final int[] partOfPiece;

  Parts(MultipleNetwork network) {
    Graph<String, Arc> ordinary = new Pseudograph<>(null, null, false);
    Set<String> common = new HashSet<>(List.of(network.source()));
    for (Arc arc : network.arcs()) {
      boolean commonTail = arc.kind() == Arc.Kind.MULTIPLE || arc.kind() == Arc.Kind.SPLIT;
      boolean commonHead = arc.kind() == Arc.Kind.MULTIPLE || arc.kind() == Arc.Kind.JOIN;
      arc.tails().forEach(commonTail ? common::add : ordinary::addVertex);
      arc.heads().forEach(commonHead ? common::add : ordinary::addVertex);
      if (arc.kind() == Arc.Kind.ORDINARY) {
        ordinary.addEdge(arc.tail(0), arc.head(0), arc);
      }
    }
    for (String vertex : ordinary.vertexSet()) {
      if (common.contains(vertex)) {
        throw doesNotSplit(vertex, "it lies both in the common part and in another");
      }
    }
    List<Set<String>> pieces = new ConnectivityInspector<>(ordinary).connectedSets();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (String vertex : pieces.get(piece)) {
        pieceOf.put(vertex, piece);
      }
    }
    partOfPiece = new int[pieces.size()];
    colour(network);
  }

  /**
   * Gives each connected piece a part, by backtracking, so that no multi-arc has two strands in
   * one.
   */
  private void colour(MultipleNetwork network) {
    List<Set<Integer>> rivals =
        Stream.<Set<Integer>>generate(HashSet::new).limit(partOfPiece.length).toList();
    Map<Integer, Integer> firstStrand = new LinkedHashMap<>();
    String witness = network.sink();
    for (Arc arc : network.arcs().stream().filter(Arc::isMultiArc).toList()) {
      List<Integer> ends =
          (arc.kind() == Arc.Kind.SPLIT ? arc.heads() : arc.tails())
              .stream().map(this::piece).toList();
      witness = arc.kind() == Arc.Kind.SPLIT ? arc.tail(0) : arc.head(0);
      if (Set.copyOf(ends).size() < ends.size()) {
        throw doesNotSplit(witness, "ordinary arcs join two strands of its multi-arc");
      }
      for (int strand = 0; strand < ends.size(); strand++) {
        firstStrand.putIfAbsent(ends.get(strand), strand);
        rivals.get(ends.get(strand)).addAll(ends);
      }
    }
    List<Map.Entry<Integer, Integer>> order = List.copyOf(firstStrand.entrySet());
    order.forEach(entry -> partOfPiece[entry.getKey()] = -1);
    int[] tried = new int[order.size()];
    for (int at = 0; at < order.size(); ) {
      int piece = order.get(at).getKey();
      partOfPiece[piece] = -1;
      if (tried[at] == network.multiplicity()) {
        tried[at--] = 0;
        if (at < 0) {
          throw doesNotSplit(witness, "the multi-arcs cannot each have one strand in every part");
        }
        continue;
      }
      int part = (order.get(at).getValue() + tried[at]++) % network.multiplicity();
      if (rivals.get(piece).stream().noneMatch(rival -> partOfPiece[rival] == part)) {
        partOfPiece[piece] = part;
        at++;
      }
    }
  }

  private int piece(String vertex) {
    return requireNonNull(pieceOf.get(vertex));
  }

  /** The arc's strand in the projection on a part, or -1 if it has none there. */
  int strandIn(Arc arc, int part) {
    List<String> ends = arc.kind() == Arc.Kind.JOIN ? arc.tails() : arc.heads();
    for (int strand = 0; strand < ends.size(); strand++) {
      if (arc.kind() == Arc.Kind.MULTIPLE || partOfPiece[piece(ends.get(strand))] == part) {
        return strand;
      }
    }
    return -1;
  }

  private static InvalidInputException doesNotSplit(String vertex, String why) {
    return new InvalidInputException(
        "the network does not split into parts at vertex '" + vertex + "': " + why);
  }
}
