package dev.crossfoot.network.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An ordinary network in flat arrays, with a flow that is conserved at every vertex.
 *
 * <p>A <em>residual</em> is an arc taken forwards (2·arc) or backwards (2·arc + 1). The bounds
 * belong to the caller, and may be shared between circulations.
 */
public final class Circulation {
  /** The flow on each arc. */
  public final int[] flow;

  final int vertices;
  final int[] low;
  final int[] high;

  /** Where each residual ends; -1 for arcs that are not in this network. */
  final int[] end;

  /**
   * The residualArcs out of vertex v are {@code residualArcs[start[v]]} up to {@code start[v + 1]}.
   */
  final int[] start;

  final int[] residualArcs;

  /** Takes each arc's head and then its tail, or -1 twice for an arc that is absent. */
  public Circulation(int vertices, int[] end, int[] low, int[] high) {
    this.vertices = vertices;
    this.end = end;
    this.low = low;
    this.high = high;
    flow = new int[low.length];
    start = new int[vertices + 1];
    IntStream.of(end).filter(vertex -> vertex >= 0).forEach(vertex -> start[vertex]++);
    Arrays.parallelPrefix(start, Integer::sum);
    residualArcs = new int[start[vertices]];
    for (int residual = end.length - 1; residual >= 0; residual--) {
      if (end[residual] >= 0) {
        residualArcs[--start[origin(residual)]] = residual;
      }
    }
  }

  boolean has(int arc) {
    return end[2 * arc] >= 0;
  }

  int origin(int residual) {
    return end[residual ^ 1];
  }

  /** How much more can go along a residual. */
  int room(int residual) {
    int arc = residual >> 1;
    return (residual & 1) == 0 ? high[arc] - flow[arc] : flow[arc] - low[arc];
  }

  void push(int residual, int amount) {
    flow[residual >> 1] += (residual & 1) == 0 ? amount : -amount;
  }

  /** The residual that brings an arc towards its bounds, or -1 if it is within them. */
  int residualToBounds(int arc) {
    return flow[arc] < low[arc] ? 2 * arc : flow[arc] > high[arc] ? 2 * arc + 1 : -1;
  }

  /** A residual, and the path of labels that leads from its end back to its origin. */
  int[] cycle(int residual, int[] reachedBy) {
    IntStream.Builder cycle = IntStream.builder().add(residual);
    for (int vertex = origin(residual);
        vertex != end[residual];
        vertex = origin(reachedBy[vertex])) {
      cycle.add(reachedBy[vertex]);
    }
    return cycle.build().toArray();
  }
}
