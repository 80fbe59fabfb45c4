package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** Converts between multiple networks and JGraphT's graphs. */
final class NetworkGraphs {
  private NetworkGraphs() {}

  static Graph<String, Strand> whole(MultipleNetwork network) {
    Graph<String, Strand> graph = new DirectedPseudograph<>(null, null, false);
    network.vertices().forEach(graph::addVertex);
    for (Arc arc : network.arcs()) {
      for (int strand = 0; strand < arc.strands(network.multiplicity()); strand++) {
        graph.addEdge(
            arc.tail(strand), arc.head(strand), new Strand(arc, strand, network.cost(arc)));
      }
    }
    return new AsUnmodifiableGraph<>(
        new AsWeightedGraph<>(graph, strand -> (double) strand.arc().capacity(), false, false));
  }

  static Graph<String, Arc> projection(MultipleNetwork network, int part) {
    Graph<String, Arc> graph = new DirectedPseudograph<>(null, null, false);
    graph.addVertex(network.source());
    graph.addVertex(network.sink());
    for (Arc arc : network.arcs()) {
      int strand = network.parts().strandIn(arc, part);
      if (strand >= 0) {
        graph.addVertex(arc.tail(strand));
        graph.addVertex(arc.head(strand));
        graph.addEdge(arc.tail(strand), arc.head(strand), arc);
      }
    }
    return new AsUnmodifiableGraph<>(
        new AsWeightedGraph<>(graph, arc -> (double) arc.capacity(), false, false));
  }

  static MultipleNetwork network(
      Graph<String, Strand> graph, int multiplicity, String source, String sink) {
    MultipleNetwork.Builder builder = MultipleNetwork.builder(multiplicity, source, sink);
    Map<Arc, List<Strand>> strandsOf =
        graph.edgeSet().stream()
            .sorted(
                Comparator.comparingInt((Strand strand) -> strand.arc().index())
                    .thenComparingInt(Strand::index))
            .collect(Collectors.groupingBy(Strand::arc, LinkedHashMap::new, Collectors.toList()));
    strandsOf.forEach(
        (arc, strands) -> {
          if (!strands.stream()
              .map(Strand::index)
              .toList()
              .equals(IntStream.range(0, arc.strands(multiplicity)).boxed().toList())) {
            throw new InvalidInputException(
                "the graph has %d edges for the arc '%s'; give it one for each of its %d strands, or none"
                    .formatted(strands.size(), arc.inWords(), arc.strands(multiplicity)));
          }
          ToDoubleFunction<Strand> capacity =
              strand -> graph.getType().isWeighted() ? graph.getEdgeWeight(strand) : arc.capacity();
          Strand first = strands.get(0);
          builder.add(
              arc.kind(),
              arc.tails(),
              arc.heads(),
              (int) capacity.applyAsDouble(first),
              first.cost());
          for (Strand strand : strands) {
            if (!graph.getEdgeSource(strand).equals(strand.tail())
                || !graph.getEdgeTarget(strand).equals(strand.head())) {
              throw new InvalidInputException(
                  "strand %d of the arc '%s' runs from '%s' to '%s' in the graph; join the strand's own ends"
                      .formatted(
                          strand.index(),
                          arc.inWords(),
                          graph.getEdgeSource(strand),
                          graph.getEdgeTarget(strand)));
            }
            if (capacity.applyAsDouble(strand) != (int) capacity.applyAsDouble(first)
                || strand.cost() != first.cost()) {
              throw new InvalidInputException(
                  "give every strand of the arc '"
                      + arc.inWords()
                      + "' the same whole weight, which is its capacity, and the same cost");
            }
          }
        });
    return builder.build();
  }

  /** A cut counts each strand on its own, so the least is that of an ordinary network. */
  static Set<String> sourceSideOfMinimumCut(MultipleNetwork network) {
    Graph<String, DefaultWeightedEdge> merged =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    network.vertices().forEach(merged::addVertex);
    for (Arc arc : network.arcs()) {
      for (int strand = 0; strand < arc.strands(network.multiplicity()); strand++) {
        DefaultWeightedEdge added = merged.addEdge(arc.tail(strand), arc.head(strand));
        DefaultWeightedEdge edge =
            added != null ? added : merged.getEdge(arc.tail(strand), arc.head(strand));
        merged.setEdgeWeight(
            edge, arc.capacity() + (added != null ? 0 : merged.getEdgeWeight(edge)));
      }
    }
    PushRelabelMFImpl<String, DefaultWeightedEdge> flow = new PushRelabelMFImpl<>(merged);
    flow.calculateMinCut(network.source(), network.sink());
    return flow.getSourcePartition();
  }
}
