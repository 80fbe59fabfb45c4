package dev.crossfoot.network.search;

/**
 * Ordinary labeling in one projection: finds a residual cycle through a given residual.
 *
 * <p>Vertices are labelled breadth-first by the number of links that the path would put in dispute,
 * so it changes as few cells as it can, and settles disputes for free. Linear in the arcs.
 */
final class Labeler {
  long work;

  private final Projections projections;
  private final Circulation network;
  private final int[] labelledIn;
  private final int[] distance;
  private final int[] reachedBy;
  private final int[] queue;
  private int round;

  Labeler(Projections projections, Circulation network) {
    this.projections = projections;
    this.network = network;
    labelledIn = new int[network.vertices];
    distance = new int[network.vertices];
    reachedBy = new int[network.vertices];
    queue = new int[4 * network.vertices + 2];
  }

  /**
   * The cycle's residualArcs, or none. {@code offset} says where in each vertex's arcs to begin.
   */
  int[] cycleThrough(int residual, int offset) {
    round++;
    int target = network.origin(residual);
    int front = queue.length / 2;
    int back = front;
    label(network.end[residual], 0, -1);
    queue[back++] = network.end[residual];
    while (front < back) {
      int vertex = queue[front++];
      if (vertex == target) {
        return network.cycle(residual, reachedBy);
      }
      int first = network.start[vertex];
      int degree = network.start[vertex + 1] - first;
      work += 8L * degree;
      for (int i = 0, at = offset % degree; i < degree; i++, at = at + 1 == degree ? 0 : at + 1) {
        int next = network.residualArcs[first + at];
        int head = network.end[next];
        if (next >> 1 != residual >> 1 && network.room(next) > 0) {
          int length = disputes(next) ? 1 : 0;
          if (labelledIn[head] != round || distance[vertex] + length < distance[head]) {
            label(head, distance[vertex] + length, next);
            queue[length == 0 ? --front : back++] = head;
          }
        }
      }
    }
    return new int[0];
  }

  private void label(int vertex, int links, int by) {
    labelledIn[vertex] = round;
    distance[vertex] = links;
    reachedBy[vertex] = by;
  }

  /** Whether a residual is on a link, and does not move towards another projection's flow. */
  private boolean disputes(int residual) {
    int arc = residual >> 1;
    return projections.isLink[arc]
        && network.flow[arc]
            == ((residual & 1) == 0 ? projections.most(arc) : projections.least(arc));
  }
}
