package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.ArcCopies;
import dev.crossfoot.network.search.Budget;
import dev.crossfoot.network.search.ImprovingFlow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A network of multiplicity k, with ordinary arcs, multiple arcs and multi-arcs (Smirnov, 2010).
 * With k = 1 it is an ordinary network. Immutable.
 *
 * <pre>{@code
 * MultipleNetwork network = MultipleNetwork.builder(2, "s", "t")
 *     .multiple("s", "u", 4)
 *     .split("u", List.of("a", "b"), 4)
 *     .join(List.of("a", "b"), "t", 3)
 *     .build();
 * long value = network.maximumFlow().value(); // 6
 * }</pre>
 *
 * <p>Capacities, flows and costs are per strand, while a flow's value and a cut's capacity count
 * every strand.
 *
 * <p>A network <em>splits into k parts</em> when, apart from the sink, it is a common part with
 * only multiple arcs inside and k parts with only ordinary arcs inside, and each multi-arc has one
 * strand in each of those. Projections, paths and cycles need that. Flows and cuts do not.
 */
public final class MultipleNetwork {
  private final int multiplicity;
  private final String source;
  private final String sink;
  private final List<Arc> arcs;
  private final long[] costs;
  private final int[] lowerBounds;
  private final Set<String> vertices;
  private final Arc sinkArc;
  private volatile @Nullable Parts parts;
  private volatile @Nullable ArcCopies projections;

  private MultipleNetwork(Builder builder) {
    multiplicity = builder.multiplicity;
    source = builder.source;
    sink = builder.sink;
    arcs = List.copyOf(builder.arcs);
    costs = builder.costs.stream().mapToLong(cost -> cost).toArray();
    lowerBounds = builder.lowerBounds.stream().mapToInt(bound -> bound).toArray();
    Set<String> named = new LinkedHashSet<>(List.of(source, sink));
    for (Arc arc : arcs) {
      named.addAll(arc.tails());
      named.addAll(arc.heads());
    }
    vertices = Collections.unmodifiableSet(named);
    sinkArc = arcs.stream().filter(arc -> arc.heads().contains(sink)).findFirst().orElseThrow();
  }

  /**
   * Starts a network. Other vertices exist once an arc names them.
   *
   * @param multiplicity k, the number of strands of a multiple arc or a multi-arc
   * @param source the vertex where flow starts
   * @param sink the vertex where it ends
   * @return a builder without arcs
   * @throws InvalidInputException if k is below 1, or the source is the sink
   */
  public static Builder builder(int multiplicity, String source, String sink) {
    return new Builder(multiplicity, source, sink);
  }

  /**
   * Builds a network from a graph such as {@link #graph} gives. The arcs keep their order, and are
   * numbered anew.
   *
   * @param graph an edge for each strand of each arc; if it is weighted, its weights are the
   *     capacities
   * @param multiplicity k
   * @param source the vertex where flow starts
   * @param sink the vertex where it ends
   * @return the network
   * @throws InvalidInputException if an arc lacks a strand, its strands differ, or a vertex breaks
   *     a rule
   */
  public static MultipleNetwork of(
      Graph<String, Strand> graph, int multiplicity, String source, String sink) {
    return NetworkGraphs.network(graph, multiplicity, source, sink);
  }

  /** {@return k, the number of strands of a multiple arc or a multi-arc} */
  public int multiplicity() {
    return multiplicity;
  }

  /** {@return the vertex where flow starts} */
  public String source() {
    return source;
  }

  /** {@return the vertex where flow ends} */
  public String sink() {
    return sink;
  }

  /**
   * {@return the source, the sink, and then every other vertex in the order in which arcs name
   * them}
   */
  public Set<String> vertices() {
    return vertices;
  }

  /** {@return the arcs, in the order in which they were added} */
  public List<Arc> arcs() {
    return arcs;
  }

  /**
   * Gives an arc's cost.
   *
   * @param arc one of this network's
   * @return what it costs to send 1 along each of its strands, whatever k is
   * @throws InvalidInputException if the arc is not this network's
   */
  public long cost(Arc arc) {
    return costs[indexOf(arc)];
  }

  /**
   * Gives an arc's lower bound. A flow may be below it, as the flows on the way to a solution are.
   * {@link FlowSearch} says when the bounds are kept.
   *
   * @param arc one of this network's
   * @return the least that each of its strands should carry
   * @throws InvalidInputException if the arc is not this network's
   */
  public int lowerBound(Arc arc) {
    return lowerBounds[indexOf(arc)];
  }

  /** {@return the same network without costs and lower bounds} */
  public MultipleNetwork capacitiesOnly() {
    Builder plain = builder(multiplicity, source, sink);
    arcs.forEach(arc -> plain.add(arc.kind(), arc.tails(), arc.heads(), arc.capacity(), 0));
    return plain.build();
  }

  /**
   * {@return the whole network as a read-only graph, with an edge for each strand whose weight is
   * its capacity}
   */
  public Graph<String, Strand> graph() {
    return NetworkGraphs.whole(this);
  }

  /**
   * Says whether the network splits into k parts. From k = 3 on that is a graph colouring, and may
   * take long on a network that is made to be hard.
   *
   * @return whether it has projections, paths and cycles
   */
  public boolean splits() {
    return knownParts().obstacle().isEmpty();
  }

  /**
   * Gives one part together with the common part and the sink, which make an ordinary network.
   *
   * @param part from 0 to k − 1; the first multi-arc has its strand i in part i
   * @return a read-only graph whose weights are the capacities
   * @throws InvalidInputException if the network does not {@linkplain #splits split}
   * @throws IndexOutOfBoundsException if there is no such part
   */
  public Graph<String, Arc> projection(int part) {
    return NetworkGraphs.projection(this, Objects.checkIndex(part, multiplicity));
  }

  /**
   * Adds up a cut.
   *
   * @param sourceSide a set of vertices; names that the network does not have count for nothing
   * @return the capacity of all the strands that leave it
   * @throws InvalidInputException if it lacks the source, or holds the sink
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
   * Finds a cut of the least capacity, in polynomial time. From k = 2 on, its capacity may exceed
   * the maximum flow's value.
   *
   * @return the cut
   */
  public Cut minimumCut() {
    Set<String> sourceSide = new LinkedHashSet<>(vertices);
    sourceSide.retainAll(NetworkGraphs.sourceSideOfMinimumCut(this));
    return new Cut(sourceSide, cutCapacity(sourceSide));
  }

  /**
   * Finds a flow of the greatest value, whatever it costs. That is NP-hard from k = 2 on, and this
   * method cannot be stopped. A {@link FlowSearch} can.
   *
   * @return the flow
   */
  public MultipleFlow maximumFlow() {
    return FlowSearch.maximize(this, false, new CountingBudget(() -> false)).flow();
  }

  /**
   * Networks are equal if they have the same multiplicity, source and sink, and the same arcs,
   * costs and lower bounds in the same order.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof MultipleNetwork network
            && multiplicity == network.multiplicity
            && source.equals(network.source)
            && sink.equals(network.sink)
            && arcs.equals(network.arcs)
            && Arrays.equals(costs, network.costs)
            && Arrays.equals(lowerBounds, network.lowerBounds));
  }

  @Override
  public int hashCode() {
    return Objects.hash(multiplicity, source, sinkArc, arcs.size());
  }

  @Override
  public String toString() {
    return "MultipleNetwork[multiplicity="
        + multiplicity
        + ", vertices="
        + vertices.size()
        + ", arcs="
        + arcs.size()
        + "]";
  }

  /** The index of an arc, which must be this network's. */
  int indexOf(Arc arc) {
    if (arc.index() < 0 || arc.index() >= arcs.size() || !arcs.get(arc.index()).equals(arc)) {
      throw new InvalidInputException(
          "the arc '" + arc.inWords() + "' is not this network's; take it from arcs()");
    }
    return arc.index();
  }

  Arc sinkArc() {
    return sinkArc;
  }

  /** A flow that searches can improve, in one of this network's layouts. */
  ImprovingFlow improving(ArcCopies layout, MultipleFlow flow, Budget budget) {
    return new ImprovingFlow(
        layout,
        Arrays.copyOf(costs, costs.length + 1),
        Arrays.copyOf(lowerBounds, lowerBounds.length + 1),
        flow.withReturn(),
        budget);
  }

  /** The chosen arcs that leave each vertex. */
  Map<String, List<Arc>> arcsByTail(Predicate<Arc> chosen) {
    Map<String, List<Arc>> leaving = new HashMap<>();
    arcs.stream()
        .filter(chosen)
        .forEach(
            arc ->
                arc.tails()
                    .forEach(
                        tail ->
                            leaving.computeIfAbsent(tail, vertex -> new ArrayList<>()).add(arc)));
    return leaving;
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

  /** The layout by projections, which the network must have. */
  ArcCopies projections() {
    ArcCopies known = projections;
    if (known == null) {
      known = Layouts.byProjections(this, parts());
      projections = known;
    }
    return known;
  }

  private Parts knownParts() {
    Parts known = parts;
    if (known == null) {
      known = new Parts(this, true);
      parts = known;
    }
    return known;
  }

  /**
   * Collects the arcs of one network. Capacities and costs are per strand, and an arc costs nothing
   * unless a cost is given. Not safe for use by several threads.
   */
  public static final class Builder {
    /** Below this, k times any flow's cost fits a long, and so do the searches' sums of costs. */
    private static final double MOST_COST = 0x1p58;

    private final int multiplicity;
    private final String source;
    private final String sink;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Long> costs = new ArrayList<>();
    private final List<Integer> lowerBounds = new ArrayList<>();
    private double fullCost;

    private Builder(int multiplicity, String source, String sink) {
      if (multiplicity < 1 || source.equals(sink)) {
        throw new InvalidInputException(
            "a network needs a multiplicity of 1 or more, and a source other than its sink");
      }
      this.multiplicity = multiplicity;
      this.source = source;
      this.sink = sink;
    }

    /**
     * Adds an ordinary arc.
     *
     * @param tail the vertex that it leaves
     * @param head the vertex that it enters
     * @param capacity the most that it carries
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, or a head is also a tail
     */
    public Builder ordinary(String tail, String head, int capacity) {
      return add(Arc.Kind.ORDINARY, List.of(tail), List.of(head), capacity, 0);
    }

    /**
     * Adds an ordinary arc with a cost.
     *
     * @param tail the vertex that it leaves
     * @param head the vertex that it enters
     * @param capacity the most that it carries
     * @param cost what it costs to send 1 along it
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, or the
     *     costs grow too large
     */
    public Builder ordinary(String tail, String head, int capacity, long cost) {
      return add(Arc.Kind.ORDINARY, List.of(tail), List.of(head), capacity, cost);
    }

    /**
     * Adds a multiple arc of k parallel strands.
     *
     * @param tail the vertex that it leaves
     * @param head the vertex that it enters
     * @param capacity the most that each strand carries
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, or a head is also a tail
     */
    public Builder multiple(String tail, String head, int capacity) {
      return add(Arc.Kind.MULTIPLE, List.of(tail), List.of(head), capacity, 0);
    }

    /**
     * Adds a multiple arc of k parallel strands with a cost.
     *
     * @param tail the vertex that it leaves
     * @param head the vertex that it enters
     * @param capacity the most that each strand carries
     * @param cost what it costs to send 1 along each strand
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, or the
     *     costs grow too large
     */
    public Builder multiple(String tail, String head, int capacity, long cost) {
      return add(Arc.Kind.MULTIPLE, List.of(tail), List.of(head), capacity, cost);
    }

    /**
     * Adds a multi-arc from a shared tail.
     *
     * @param tail the vertex that it leaves
     * @param heads the vertices that its k strands enter
     * @param capacity the most that each strand carries
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, or there
     *     are not k different ends
     */
    public Builder split(String tail, List<String> heads, int capacity) {
      return add(Arc.Kind.SPLIT, List.of(tail), heads, capacity, 0);
    }

    /**
     * Adds a multi-arc from a shared tail with a cost.
     *
     * @param tail the vertex that it leaves
     * @param heads the vertices that its k strands enter
     * @param capacity the most that each strand carries
     * @param cost what it costs to send 1 along each strand
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, there are
     *     not k different ends, or the costs grow too large
     */
    public Builder split(String tail, List<String> heads, int capacity, long cost) {
      return add(Arc.Kind.SPLIT, List.of(tail), heads, capacity, cost);
    }

    /**
     * Adds a multi-arc to a shared head.
     *
     * @param tails the vertices that its k strands leave
     * @param head the vertex that it enters
     * @param capacity the most that each strand carries
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, or there
     *     are not k different ends
     */
    public Builder join(List<String> tails, String head, int capacity) {
      return add(Arc.Kind.JOIN, tails, List.of(head), capacity, 0);
    }

    /**
     * Adds a multi-arc to a shared head with a cost.
     *
     * @param tails the vertices that its k strands leave
     * @param head the vertex that it enters
     * @param capacity the most that each strand carries
     * @param cost what it costs to send 1 along each strand
     * @return this builder
     * @throws InvalidInputException if the capacity is negative, a head is also a tail, there are
     *     not k different ends, or the costs grow too large
     */
    public Builder join(List<String> tails, String head, int capacity, long cost) {
      return add(Arc.Kind.JOIN, tails, List.of(head), capacity, cost);
    }

    /**
     * Gives the latest arc a lower bound.
     *
     * @param bound the least that each of its strands should carry
     * @return this builder
     * @throws InvalidInputException if there is no arc yet, or the bound is not from 0 to its
     *     capacity
     */
    public Builder atLeast(int bound) {
      if (arcs.isEmpty()) {
        throw new InvalidInputException("there is no arc to bound; add it first");
      }
      Arc arc = arcs.get(arcs.size() - 1);
      if (bound < 0 || bound > arc.capacity()) {
        throw new InvalidInputException(
            "the arc '%s' has the lower bound %d; give 0 to its capacity of %d"
                .formatted(arc.inWords(), bound, arc.capacity()));
      }
      lowerBounds.set(arc.index(), bound);
      return this;
    }

    Builder add(Arc.Kind kind, List<String> tails, List<String> heads, int capacity, long cost) {
      Arc arc = new Arc(arcs.size(), kind, tails, heads, capacity);
      if (tails.size() != (kind == Arc.Kind.JOIN ? multiplicity : 1)
          || heads.size() != (kind == Arc.Kind.SPLIT ? multiplicity : 1)
          || Set.copyOf(tails).size() + Set.copyOf(heads).size() < tails.size() + heads.size()) {
        throw new InvalidInputException(endsFault(arc));
      }
      if (capacity < 0 || !Collections.disjoint(tails, heads)) {
        throw new InvalidInputException(
            "the arc from vertex '"
                + tails.get(0)
                + "' needs a capacity of 0 or more, and a head other than its tail");
      }
      double full = fullCost + Math.abs((double) cost) * Math.max(1, capacity) * multiplicity;
      if (full > MOST_COST) {
        throw new InvalidInputException(
            "with the arc from vertex '"
                + tails.get(0)
                + "', k times the cost of filling every arc passes the limit of 2^58; give the"
                + " costs in a larger unit");
      }
      fullCost = full;
      arcs.add(arc);
      costs.add(cost);
      lowerBounds.add(0);
      return this;
    }

    private String endsFault(Arc arc) {
      List<String> shared = arc.kind() == Arc.Kind.JOIN ? arc.heads() : arc.tails();
      return (arc.isMultiArc() && shared.size() == 1)
          ? "the multi-arc at vertex '"
              + arc.sharedEnd()
              + "' has the ends "
              + (arc.kind() == Arc.Kind.JOIN ? arc.tails() : arc.heads())
              + "; give "
              + multiplicity
              + " different ones"
          : "the arc '"
              + arc.inWords()
              + "' has the wrong ends; only a split has several heads, and only a join several"
              + " tails";
    }

    Optional<NetworkRules.BrokenRule> brokenRule() {
      return NetworkRules.firstBroken(arcs, source, sink);
    }

    /**
     * Finishes the network.
     *
     * @return the network
     * @throws InvalidInputException naming a vertex at which it breaks the rules of multiple
     *     networks
     */
    public MultipleNetwork build() {
      brokenRule()
          .ifPresent(
              broken -> {
                throw new InvalidInputException(broken.toString());
              });
      return new MultipleNetwork(this);
    }
  }
}
