package dev.crossfoot.network.search;

/**
 * Ordinary labeling among the copies of a network's arcs: finds a residual cycle through a given
 * residual arc.
 *
 * <p>Vertices are labelled breadth-first by the number of links that the path would put in dispute.
 * So it changes as few cells as it can, and settles disputes for free. Takes time linear in the
 * arcs.
 */
final class Labeler {
  long work;

  private final LinkedCirculation linked;
  private final Circulation network;
  private final int[] labelledIn;
  private final int[] distance;
  private final int[] reachedBy;
  private final int[] queue;
  private int round;

  Labeler(LinkedCirculation linked) {
    this.linked = linked;
    network = linked.copies;
    labelledIn = new int[network.vertices];
    distance = new int[network.vertices];
    reachedBy = new int[network.vertices];
    queue = new int[4 * network.vertices + 2];
  }

  /**
   * The cycle's residual arcs, or none. {@code offset} says where among each vertex's arcs to
   * begin.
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

  /** Whether a residual arc is on a link, and does not move it towards another copy's flow. */
  private boolean disputes(int residual) {
    int arc = linked.arcOfCopy[residual >> 1];
    return linked.layout.links.get(arc)
        && network.flow[residual >> 1]
            == ((residual & 1) == 0 ? linked.most(arc) : linked.least(arc));
  }
}
