package dev.crossfoot.network.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Keeps a circulation at its least cost by cancelling negative cycles: Fulkerson's out-of-kilter
 * method, with Dijkstra's search on reduced costs.
 *
 * <p>An arc is <em>in kilter</em> when it is within its bounds, and neither of its residual arcs
 * has both room and a negative reduced cost. Settling an arc never takes another out of kilter. So
 * when all are settled there is no negative cycle, and after a change of bounds only that arc needs
 * settling again. JGraphT's minimum-cost flow can be neither restarted like this nor stopped, and
 * counts in doubles.
 *
 * <p>Numeric limits: costs are longs and all is exact. The sizes of all costs should add up to less
 * than 2⁵⁸. An overflow would throw, and not give a wrong flow.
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
  private final Budget budget;

  /** Takes a cost for each arc. */
  public CycleCanceller(Circulation network, long[] cost, Budget budget) {
    this.budget = budget;
    this.network = network;
    this.cost = cost;
    potential = new long[network.vertices];
    distance = new long[network.vertices];
    reachedBy = new int[network.vertices];
    labelledIn = new int[network.vertices];
  }

  /**
   * Brings an arc into kilter; false if no flow can meet its bounds.
   *
   * @throws CancellationException if the budget ends first; the flow is then still conserved
   */
  public boolean settle(int arc) {
    while (true) {
      int residual = network.residualToBounds(arc);
      boolean forced = residual >= 0;
      if (!forced) {
        residual = reduced(2 * arc) < 0 ? 2 * arc : 2 * arc + 1;
        if (reduced(residual) >= 0 || network.room(residual) == 0) {
          break;
        }
      }
      if (shortestPath(residual, forced ? Long.MAX_VALUE : -reduced(residual))) {
        int[] cycle = network.cycle(residual, reachedBy);
        budget.count("cycles", 1);
        int amount = network.bottleneck(cycle);
        IntStream.of(cycle).forEach(each -> network.push(each, amount));
      } else if (forced) {
        return false;
      }
    }
    return true;
  }

  private long reduced(int residual) {
    return Math.addExact(
        (residual & 1) == 0 ? cost[residual >> 1] : -cost[residual >> 1],
        potential[network.origin(residual)] - potential[network.end[residual]]);
  }

  /**
   * Looks for a way back to a residual arc's origin that is shorter than the limit, and updates the
   * potentials.
   */
  private boolean shortestPath(int residual, long limit) {
    round++;
    int target = network.origin(residual);
    PriorityQueue<Label> open = new PriorityQueue<>();
    List<Label> settled = new ArrayList<>();
    label(network.end[residual], 0, -1, open);
    long reach = limit;
    long work = 0;
    while (!open.isEmpty() && open.element().distance < reach) {
      Label label = open.remove();
      if (label.distance == distance[label.vertex]) {
        settled.add(label);
        for (int k = network.start[label.vertex]; k < network.start[label.vertex + 1]; k++) {
          int next = network.residualArcs[k];
          int head = network.end[next];
          long length = Math.addExact(label.distance, Math.max(0, reduced(next)));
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
      potential[label.vertex] =
          Math.addExact(potential[label.vertex], Math.min(0, label.distance - reach));
    }
    budget.spend(work);
    return reach < limit;
  }

  private void label(int vertex, long length, int by, PriorityQueue<Label> open) {
    labelledIn[vertex] = round;
    distance[vertex] = length;
    reachedBy[vertex] = by;
    open.add(new Label(length, vertex));
  }
}
