package dev.crossfoot.network.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An ordinary network in flat arrays, with a flow that is conserved at every vertex.
 *
 * <p>A <em>step</em> is an arc taken forwards (2·arc) or backwards (2·arc + 1). The bounds belong
 * to the caller, and may be shared between circulations.
 */
public final class Circulation {
  /** The flow on each arc. */
  public final int[] flow;

  final int vertices;
  final int[] low;
  final int[] high;

  /** Where each step ends; -1 for arcs that are not in this network. */
  final int[] end;

  /** The steps out of vertex v are {@code steps[start[v]]} up to {@code start[v + 1]}. */
  final int[] start;

  final int[] steps;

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
    steps = new int[start[vertices]];
    for (int step = end.length - 1; step >= 0; step--) {
      if (end[step] >= 0) {
        steps[--start[origin(step)]] = step;
      }
    }
  }

  boolean has(int arc) {
    return end[2 * arc] >= 0;
  }

  int origin(int step) {
    return end[step ^ 1];
  }

  /** How much more can go along a step. */
  int room(int step) {
    int arc = step >> 1;
    return (step & 1) == 0 ? high[arc] - flow[arc] : flow[arc] - low[arc];
  }

  void push(int step, int amount) {
    flow[step >> 1] += (step & 1) == 0 ? amount : -amount;
  }

  /** The step that brings an arc towards its bounds, or -1 if it is within them. */
  int stepToBounds(int arc) {
    return flow[arc] < low[arc] ? 2 * arc : flow[arc] > high[arc] ? 2 * arc + 1 : -1;
  }

  /** A step, and the path of labels that leads from its end back to its origin. */
  int[] cycle(int step, int[] reachedBy) {
    IntStream.Builder cycle = IntStream.builder().add(step);
    for (int vertex = origin(step); vertex != end[step]; vertex = origin(reachedBy[vertex])) {
      cycle.add(reachedBy[vertex]);
    }
    return cycle.build().toArray();
  }
}
