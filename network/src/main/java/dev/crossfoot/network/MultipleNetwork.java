package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.ArcCopies;
import dev.crossfoot.network.search.Change;
import dev.crossfoot.network.search.LinkedCirculation;
import dev.crossfoot.network.search.PathSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;

/**
 * A network of multiplicity k, with ordinary arcs, multiple arcs and multi-arcs (Smirnov, 2010).
 * With k = 1 it is an ordinary network. Immutable.
 *
 * <p>It <em>splits into k parts</em> when, apart from the sink, it is a common part with only
 * multiple arcs inside and k parts with only ordinary arcs inside, and each multi-arc has one
 * strand in each of those. Projections and the maximum flow need that.
 */
public final class MultipleNetwork {
  private final int multiplicity;
  private final String source;
  private final String sink;
  private final List<Arc> arcs;
  private final Set<String> vertices;
  private volatile @Nullable Parts parts;

  private MultipleNetwork(Builder builder) {
    multiplicity = builder.multiplicity;
    source = builder.source;
    sink = builder.sink;
    arcs = List.copyOf(builder.arcs);
    Set<String> named = new LinkedHashSet<>(List.of(source, sink));
    for (Arc arc : arcs) {
      named.addAll(arc.tails());
      named.addAll(arc.heads());
    }
    vertices = Collections.unmodifiableSet(named);
  }

  /** Starts a network of multiplicity k. Other vertices exist once an arc names them. */
  public static Builder builder(int multiplicity, String source, String sink) {
    return new Builder(multiplicity, source, sink);
  }

  /** k. */
  public int multiplicity() {
    return multiplicity;
  }

  /** The source. */
  public String source() {
    return source;
  }

  /** The sink. */
  public String sink() {
    return sink;
  }

  /** The vertices. */
  public Set<String> vertices() {
    return vertices;
  }

  /** The arcs, in the order they were added. */
  public List<Arc> arcs() {
    return arcs;
  }

  /**
   * The capacity of the strands that leave a set of vertices with the source and without the sink.
   */
  public long cutCapacity(Set<String> sourceSide) {
    if (!sourceSide.contains(source) || sourceSide.contains(sink)) {
      throw new InvalidInputException(
          "a cut must hold the source '" + source + "' and not the sink '" + sink + "'");
    }
    long capacity = 0;
    for (Arc arc : arcs) {
      for (int strand = 0; strand < arc.strands(multiplicity); strand++) {
        capacity +=
            sourceSide.contains(arc.tail(strand)) && !sourceSide.contains(arc.head(strand))
                ? arc.capacity()
                : 0;
      }
    }
    return capacity;
  }

  /**
   * One part, counted from 0, with the common part and the sink: an ordinary network, as a
   * read-only JGraphT graph whose weights are the capacities.
   */
  public Graph<String, Arc> projection(int part) {
    Objects.checkIndex(part, multiplicity);
    Graph<String, Arc> graph = new DirectedPseudograph<>(null, null, false);
    graph.addVertex(source);
    graph.addVertex(sink);
    for (Arc arc : arcs) {
      int strand = parts().strandIn(arc, part);
      if (strand >= 0) {
        graph.addVertex(arc.tail(strand));
        graph.addVertex(arc.head(strand));
        graph.addEdge(arc.tail(strand), arc.head(strand), arc);
      }
    }
    return new AsUnmodifiableGraph<>(
        new AsWeightedGraph<>(graph, arc -> (double) arc.capacity(), false, false));
  }

  /**
   * A flow of the greatest value. The problem is NP-hard from k = 2 on, so this may take very long.
   */
  public MultipleFlow maximumFlow() {
    ArcCopies layout = Layouts.byProjections(this, parts());
    LinkedCirculation circulation = new LinkedCirculation(layout);
    PathSearch search = new PathSearch(circulation, 1, work -> true);
    int back = layout.returnArc();
    int most = layout.capacity(back);
    while (circulation.flow(back) < most) {
      int wanted = (int) ((circulation.flow(back) + (long) most + 1) / 2);
      Optional<Change> change = search.find(back, wanted, most);
      change.ifPresent(circulation::add);
      most = change.isPresent() ? most : wanted - 1;
    }
    return MultipleFlow.of(this, Arrays.copyOf(circulation.flows(), arcs.size()));
  }

  Arc sinkArc() {
    return arcs.stream().filter(arc -> arc.heads().contains(sink)).findFirst().orElseThrow();
  }

  private Parts knownParts() {
    Parts known = parts;
    if (known == null) {
      known = new Parts(this, true);
      parts = known;
    }
    return known;
  }

  /** The parts, which the network must have. */
  Parts parts() {
    knownParts()
        .obstacle()
        .ifPresent(
            why -> {
              throw new InvalidInputException(why);
            });
    return knownParts();
  }

  /** Collects the arcs of one network. Not safe for use by several threads. */
  public static final class Builder {
    private final int multiplicity;
    private final String source;
    private final String sink;
    private final List<Arc> arcs = new ArrayList<>();

    private Builder(int multiplicity, String source, String sink) {
      if (multiplicity < 1 || source.equals(sink)) {
        throw new InvalidInputException(
            "a network needs a multiplicity of 1 or more, and a source other than its sink");
      }
      this.multiplicity = multiplicity;
      this.source = source;
      this.sink = sink;
    }

    /** Adds an ordinary arc. */
    public Builder ordinary(String tail, String head, int capacity) {
      return add(Arc.Kind.ORDINARY, List.of(tail), List.of(head), capacity);
    }

    /** Adds a multiple arc, with this capacity on each of its k strands. */
    public Builder multiple(String tail, String head, int capacity) {
      return add(Arc.Kind.MULTIPLE, List.of(tail), List.of(head), capacity);
    }

    /** Adds a multi-arc from a shared tail to k heads. */
    public Builder split(String tail, List<String> heads, int capacity) {
      return add(Arc.Kind.SPLIT, List.of(tail), strands(heads, tail), capacity);
    }

    /** Adds a multi-arc from k tails to a shared head. */
    public Builder join(List<String> tails, String head, int capacity) {
      return add(Arc.Kind.JOIN, strands(tails, head), List.of(head), capacity);
    }

    private List<String> strands(List<String> ends, String shared) {
      if (ends.size() != multiplicity || Set.copyOf(ends).size() != multiplicity) {
        throw new InvalidInputException(
            "the multi-arc at vertex '"
                + shared
                + "' has the ends "
                + ends
                + "; give "
                + multiplicity
                + " different ones");
      }
      return ends;
    }

    private Builder add(Arc.Kind kind, List<String> tails, List<String> heads, int capacity) {
      if (capacity < 0 || !Collections.disjoint(tails, heads)) {
        throw new InvalidInputException(
            "the arc from vertex '"
                + tails.get(0)
                + "' needs a capacity of 0 or more, and a head other than its tail");
      }
      arcs.add(new Arc(arcs.size(), kind, tails, heads, capacity));
      return this;
    }

    /**
     * Finishes the network.
     *
     * @throws InvalidInputException naming a vertex at which it breaks the rules of multiple
     *     networks
     */
    public MultipleNetwork build() {
      NetworkRules.check(arcs, source, sink);
      return new MultipleNetwork(this);
    }
  }
}
