package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.Coloring;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * The split of a network into its common part and k others, or the reason that none was found.
 *
 * <p>Vertices that ordinary arcs connect form a <em>piece</em>, which lies in one part. The pieces
 * that one multi-arc's strands reach must lie in different parts. So a split is a colouring of the
 * pieces with k colours, which is NP-complete from k = 3 on.
 */
final class Parts {
  private final MultipleNetwork network;
  private final Map<String, Integer> pieceOf = new HashMap<>();
  private final Map<Integer, Integer> partOfPiece = new HashMap<>();
  private final @Nullable String obstacle;

  /** Unless it is {@code exact}, it takes polynomial time and may miss a split. */
  Parts(MultipleNetwork network, boolean exact) {
    this.network = network;
    obstacle = findPieces().or(() -> colour(exact)).orElse(null);
  }

  /** Why the network does not split, with the vertex. */
  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  private Optional<String> findPieces() {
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
    List<Set<String>> pieces = new ConnectivityInspector<>(ordinary).connectedSets();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (String vertex : pieces.get(piece)) {
        pieceOf.put(vertex, piece);
      }
    }
    return ordinary.vertexSet().stream()
        .filter(common::contains)
        .findFirst()
        .map(vertex -> at(vertex, "it lies both in the common part and in another"));
  }

  private Optional<String> colour(boolean exact) {
    List<Arc> multiArcs = network.arcs().stream().filter(Arc::isMultiArc).toList();
    Graph<Integer, DefaultEdge> rivals = new SimpleGraph<>(DefaultEdge.class);
    for (Arc arc : multiArcs) {
      List<Integer> pieces = piecesOf(arc);
      if (Set.copyOf(pieces).size() < pieces.size()) {
        return Optional.of(at(arc.sharedEnd(), "ordinary arcs join two strands of its multi-arc"));
      }
      Graphs.addAllVertices(rivals, pieces);
      for (int one = 0; one < pieces.size(); one++) {
        for (int other = 0; other < one; other++) {
          rivals.addEdge(pieces.get(one), pieces.get(other));
        }
      }
    }
    if (strandOrderWillDo(multiArcs)) {
      return Optional.empty();
    }
    partOfPiece.clear();
    ConnectivityInspector<Integer, DefaultEdge> components = new ConnectivityInspector<>(rivals);
    for (Arc arc : multiArcs) {
      List<Integer> pieces = piecesOf(arc);
      if (!partOfPiece.containsKey(pieces.get(0))) {
        Graph<Integer, DefaultEdge> component =
            new AsSubgraph<>(rivals, components.connectedSetOf(pieces.get(0)));
        Coloring<Integer> greedy = new SaturationDegreeColoring<>(component).getColoring();
        // The greedy colouring is exact on bipartite graphs.
        Coloring<Integer> colouring =
            (exact && pieces.size() > 2 && greedy.getNumberColors() > pieces.size())
                ? new BrownBacktrackColoring<>(component).getColoring()
                : greedy;
        if (Set.copyOf(colouring.getColors().values()).size() > pieces.size()) {
          return Optional.of(
              at(
                  arc.sharedEnd(),
                  "its multi-arc and those linked to it cannot each have one strand in every"
                      + " part"));
        }
        // The parts are numbered as the strands of the component's first multi-arc.
        List<Integer> colours =
            pieces.stream().map(piece -> requireNonNull(colouring.getColors().get(piece))).toList();
        colouring
            .getColors()
            .forEach((piece, colour) -> partOfPiece.put(piece, colours.indexOf(colour)));
      }
    }
    return Optional.empty();
  }

  /** Tries the usual numbering, in which each multi-arc's strand i lies in part i. */
  private boolean strandOrderWillDo(List<Arc> multiArcs) {
    return multiArcs.stream()
        .map(this::piecesOf)
        .allMatch(
            pieces ->
                IntStream.range(0, pieces.size())
                    .allMatch(
                        strand ->
                            partOfPiece.computeIfAbsent(pieces.get(strand), piece -> strand)
                                == strand));
  }

  private List<Integer> piecesOf(Arc multiArc) {
    return (multiArc.kind() == Arc.Kind.SPLIT ? multiArc.heads() : multiArc.tails())
        .stream().map(vertex -> requireNonNull(pieceOf.get(vertex))).toList();
  }

  /** The arc's strand in the projection on a part, or -1 if it has none there. */
  int strandIn(Arc arc, int part) {
    List<String> ends = arc.kind() == Arc.Kind.JOIN ? arc.tails() : arc.heads();
    for (int strand = 0; strand < ends.size(); strand++) {
      if (arc.kind() == Arc.Kind.MULTIPLE
          || partOfPiece.getOrDefault(pieceOf.get(ends.get(strand)), 0) == part) {
        return strand;
      }
    }
    return -1;
  }

  private static String at(String vertex, String why) {
    return "the network does not split into parts at vertex '" + vertex + "': " + why;
  }
}
