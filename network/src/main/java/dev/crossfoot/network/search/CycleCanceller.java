package dev.crossfoot.network.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Keeps a circulation at its least cost by cancelling negative cycles: Fulkerson's out-of-kilter
 * method, with Dijkstra's search on reduced costs.
 *
 * <p>An arc is in kilter when it is within its bounds and no residual along it has room and a
 * negative reduced cost. Settling an arc never takes another out of kilter, so when all are settled
 * there is no negative cycle, and after a change of bounds only that arc needs settling again.
 */
public final class CycleCanceller {
  private record Label(long distance, int vertex) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return distance != other.distance
          ? Long.compare(distance, other.distance)
          : Integer.compare(vertex, other.vertex);
    }
  }

  private final Circulation network;
  private final long[] cost;
  private final long[] potential;
  private final long[] distance;
  private final int[] reachedBy;
  private final int[] labelledIn;
  private int round;
  private long work;

  /** Takes a cost for each arc. */
  public CycleCanceller(Circulation network, long[] cost) {
    this.network = network;
    this.cost = cost;
    potential = new long[network.vertices];
    distance = new long[network.vertices];
    reachedBy = new int[network.vertices];
    labelledIn = new int[network.vertices];
  }

  /** The work done since this was last asked. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** The cost of the flow. */
  public long cost() {
    long total = 0;
    for (int arc = 0; arc < cost.length; arc++) {
      total += cost[arc] * network.flow[arc];
    }
    work += cost.length;
    return total;
  }

  /** Brings an arc into kilter; false if no flow can meet its bounds. */
  public boolean settle(int arc) {
    while (network.has(arc)) {
      int residual = network.residualToBounds(arc);
      boolean forced = residual >= 0;
      if (!forced) {
        residual = reduced(2 * arc) < 0 ? 2 * arc : 2 * arc + 1;
        if (reduced(residual) >= 0 || network.room(residual) == 0) {
          break;
        }
      }
      if (shortestPath(residual, forced ? Long.MAX_VALUE : -reduced(residual))) {
        IntStream.of(network.cycle(residual, reachedBy)).forEach(each -> network.push(each, 1));
      } else if (forced) {
        return false;
      }
    }
    return true;
  }

  private long reduced(int residual) {
    return ((residual & 1) == 0 ? cost[residual >> 1] : -cost[residual >> 1])
        + potential[network.origin(residual)]
        - potential[network.end[residual]];
  }

  /**
   * Looks for a way back to the residual's origin shorter than the limit, and updates the
   * potentials.
   */
  private boolean shortestPath(int residual, long limit) {
    round++;
    int target = network.origin(residual);
    PriorityQueue<Label> open = new PriorityQueue<>();
    List<Label> settled = new ArrayList<>();
    label(network.end[residual], 0, -1, open);
    long reach = limit;
    while (!open.isEmpty() && open.element().distance < reach) {
      Label label = open.remove();
      if (label.distance == distance[label.vertex]) {
        settled.add(label);
        for (int k = network.start[label.vertex]; k < network.start[label.vertex + 1]; k++) {
          int next = network.residualArcs[k];
          int head = network.end[next];
          long length = label.distance + Math.max(0, reduced(next));
          if (next >> 1 != residual >> 1
              && network.room(next) > 0
              && length < reach
              && (labelledIn[head] != round || length < distance[head])) {
            label(head, length, next, open);
            reach = head == target ? length : reach;
          }
        }
        work += 60 + 6L * (network.start[label.vertex + 1] - network.start[label.vertex]);
      }
    }
    for (Label label : reach == Long.MAX_VALUE ? List.<Label>of() : settled) {
      potential[label.vertex] += Math.min(0, label.distance - reach);
    }
    return reach < limit;
  }

  private void label(int vertex, long length, int by, PriorityQueue<Label> open) {
    labelledIn[vertex] = round;
    distance[vertex] = length;
    reachedBy[vertex] = by;
    open.add(new Label(length, vertex));
  }
}
