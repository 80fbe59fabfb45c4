package dev.crossfoot.network.search;

import java.util.stream.IntStream;

/**
 * An ordinary network in flat arrays, with a flow that is conserved at every vertex but may be out
 * of bounds.
 *
 * <p>A <em>residual arc</em> is an arc taken forwards, numbered 2·arc, or backwards, numbered 2·arc
 * + 1.
 */
public final class Circulation {
  /** The flow on each arc. */
  public final int[] flow;

  final int vertices;
  final int[] low;
  final int[] high;

  /** The vertex at which each residual arc ends. */
  final int[] end;

  /**
   * The residual arcs out of vertex v are {@code residualArcs[start[v]]} up to {@code start[v +
   * 1]}.
   */
  final int[] start;

  final int[] residualArcs;

  /** Takes each arc's head and then its tail, and takes over the bounds. */
  public Circulation(int vertices, int[] end, int[] low, int[] high) {
    this.vertices = vertices;
    this.end = end;
    this.low = low;
    this.high = high;
    flow = new int[low.length];
    start = new int[vertices + 1];
    for (int vertex : end) {
      start[vertex]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    residualArcs = new int[start[vertices]];
    for (int residual = end.length - 1; residual >= 0; residual--) {
      residualArcs[--start[origin(residual)]] = residual;
    }
  }

  int origin(int residual) {
    return end[residual ^ 1];
  }

  /** How much more can go along a residual arc. */
  int room(int residual) {
    int arc = residual >> 1;
    return (residual & 1) == 0 ? high[arc] - flow[arc] : flow[arc] - low[arc];
  }

  void push(int residual, int amount) {
    flow[residual >> 1] += (residual & 1) == 0 ? amount : -amount;
  }

  /** The residual arc that brings an arc towards its bounds, or -1 if it is within them. */
  int residualToBounds(int arc) {
    return flow[arc] < low[arc] ? 2 * arc : flow[arc] > high[arc] ? 2 * arc + 1 : -1;
  }

  /** A residual arc, and the labelled path that leads from its end back to its origin. */
  int[] cycle(int residual, int[] reachedBy) {
    IntStream.Builder cycle = IntStream.builder().add(residual);
    for (int vertex = origin(residual);
        vertex != end[residual];
        vertex = origin(reachedBy[vertex])) {
      cycle.add(reachedBy[vertex]);
    }
    return cycle.build().toArray();
  }

  /**
   * The most that can go round a cycle. If its first arc is out of bounds, no more than brings it
   * within them.
   */
  int bottleneck(int[] cycle) {
    int beyondBounds = -room(cycle[0] ^ 1);
    return IntStream.of(cycle)
        .map(this::room)
        .reduce(beyondBounds > 0 ? beyondBounds : Integer.MAX_VALUE, Math::min);
  }
}
