package dev.crossfoot.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * A network's k projections, each with a flow of its own, and a return arc from the sink to the
 * source so that all are circulations.
 *
 * <p>They make one multiple flow when they agree on the <em>links</em>, which are the multi-arcs:
 * the common part may then take its flow from any of them. Bounds are shared, and tightening one is
 * a lock.
 */
public final class Projections {
  final List<Circulation> each = new ArrayList<>();
  final int[] low;
  final int[] high;
  final boolean[] isLink;
  final int[] links;

  private Projections(int arcs, boolean[] isLink) {
    low = new int[arcs];
    high = new int[arcs];
    this.isLink = isLink;
    links = IntStream.range(0, arcs).filter(arc -> isLink[arc]).toArray();
  }

  /** Takes graphs weighted by capacity, whose edges are numbered from 0 without gaps. */
  public static <E> Projections of(
      List<Graph<String, E>> graphs,
      ToIntFunction<E> index,
      Predicate<E> link,
      String source,
      String sink) {
    int back =
        graphs.stream()
                .flatMap(graph -> graph.edgeSet().stream())
                .mapToInt(index)
                .max()
                .orElseThrow()
            + 1;
    boolean[] isLink = new boolean[back + 1];
    graphs.get(0).edgeSet().forEach(edge -> isLink[index.applyAsInt(edge)] = link.test(edge));
    Projections projections = new Projections(back + 1, isLink);
    for (Graph<String, E> graph : graphs) {
      Map<String, Integer> numbers = new HashMap<>();
      ToIntFunction<String> number =
          vertex -> numbers.computeIfAbsent(vertex, added -> numbers.size());
      int[] end = new int[2 * (back + 1)];
      Arrays.fill(end, -1);
      for (E edge : graph.edgeSet()) {
        int arc = index.applyAsInt(edge);
        end[2 * arc] = number.applyAsInt(graph.getEdgeTarget(edge));
        end[2 * arc + 1] = number.applyAsInt(graph.getEdgeSource(edge));
        projections.high[arc] = (int) graph.getEdgeWeight(edge);
      }
      end[2 * back] = number.applyAsInt(source);
      end[2 * back + 1] = number.applyAsInt(sink);
      projections.high[back] =
          (int) graph.incomingEdgesOf(sink).stream().mapToDouble(graph::getEdgeWeight).sum();
      projections.each.add(new Circulation(numbers.size(), end, projections.low, projections.high));
    }
    return projections;
  }

  /** The arc whose flow is the flow's value, per strand. It follows the network's own arcs. */
  public int returnArc() {
    return low.length - 1;
  }

  /** The projections. */
  public List<Circulation> circulations() {
    return Collections.unmodifiableList(each);
  }

  /** An arc's flow in the first projection that has it. */
  public int flow(int arc) {
    for (Circulation projection : each) {
      if (projection.has(arc)) {
        return projection.flow[arc];
      }
    }
    return 0;
  }

  /** Every arc's flow. */
  public int[] flows() {
    return IntStream.range(0, low.length).map(this::flow).toArray();
  }

  /** Sets an arc's flow in every projection; the caller keeps the flow conserved. */
  public void setFlow(int arc, int flow) {
    each.forEach(projection -> projection.flow[arc] = flow);
  }

  /** An arc's upper bound. */
  public int high(int arc) {
    return high[arc];
  }

  /** Sets an arc's bounds, and leaves the flows as they are. */
  public void setBounds(int arc, int least, int most) {
    low[arc] = least;
    high[arc] = most;
  }

  /** The least flow that any projection has on a link. */
  int least(int link) {
    int least = Integer.MAX_VALUE;
    for (Circulation projection : each) {
      least = Math.min(least, projection.flow[link]);
    }
    return least;
  }

  /** The greatest flow that any projection has on a link. */
  int most(int link) {
    int most = 0;
    for (Circulation projection : each) {
      most = Math.max(most, projection.flow[link]);
    }
    return most;
  }

  /** The first link, going round from a place among them, on which projections differ; or -1. */
  public int disputedLink(int from) {
    for (int i = 0, at = from % links.length;
        i < links.length;
        i++, at = at + 1 == links.length ? 0 : at + 1) {
      if (least(links[at]) != most(links[at])) {
        return links[at];
      }
    }
    return -1;
  }
}
