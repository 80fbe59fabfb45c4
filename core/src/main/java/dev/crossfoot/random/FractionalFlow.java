package dev.crossfoot.random;

import java.util.Arrays;

/**
 * A circulation of which only the fractional parts are known, and its rounding (Cox, 1987).
 *
 * <p>What enters a node leaves it, up to a whole number. So a node with one fractional arc has
 * another, and a walk along such arcs closes a cycle. Sending flow round the cycle, one way or the
 * other, until an arc is whole keeps that invariant, and takes every arc to its floor or ceiling in
 * the end. Each cycle costs its length, and settles an arc.
 *
 * <p>Numeric limits: fractions are exact, over one denominator of at most 2⁶².
 */
public final class FractionalFlow {
  /** The largest denominator. */
  public static final long FINEST = 1L << 62;

  /** Picks a cycle's direction. */
  public interface Chooser {
    /**
     * Whether to send flow forwards, given how much makes an arc whole in that way, and in the
     * other.
     */
    boolean forwards(long ahead, long back);
  }

  private final long denominator;
  private final int nodes;
  private final int[] tails;
  private final int[] heads;
  private final long[] flows;
  private int arcs;

  /** Starts with room for so many arcs. */
  public FractionalFlow(int nodes, int mostArcs, long denominator) {
    this.nodes = nodes;
    this.denominator = denominator;
    tails = new int[mostArcs];
    heads = new int[mostArcs];
    flows = new long[mostArcs];
  }

  /** Adds an arc with a numerator below the denominator, and returns its number. */
  public int add(int tail, int head, long numerator) {
    tails[arcs] = tail;
    heads[arcs] = head;
    flows[arcs] = numerator;
    return arcs++;
  }

  /** Whether an arc has been rounded up. */
  public boolean isUp(int arc) {
    return flows[arc] == denominator;
  }

  private boolean isFractional(int arc) {
    return flows[arc] > 0 && flows[arc] < denominator;
  }

  /**
   * Rounds every arc. The walk prefers the arcs that were added first, so those that lie near each
   * other should be added so.
   */
  public void round(Chooser chooser, Runnable checkpoint) {
    new Walk(chooser, checkpoint).run();
  }

  private final class Walk {
    private static final int STEPS_A_CHECK = 1 << 16;

    private final Chooser chooser;
    private final Runnable checkpoint;

    /**
     * Each node's arcs lie from its {@code first} that may be fractional to the next node's {@code
     * start}.
     */
    private final int[] start = new int[nodes + 1];

    private final int[] first;
    private final int[] incident = new int[2 * arcs];
    private final int[] pathNodes = new int[nodes + 1];
    private final int[] pathArcs = new int[nodes + 1];

    /** One more than each node's place in the path, or 0. */
    private final int[] placeOf = new int[nodes];

    private int length;

    Walk(Chooser chooser, Runnable checkpoint) {
      this.chooser = chooser;
      this.checkpoint = checkpoint;
      for (int arc = 0; arc < arcs; arc++) {
        start[tails[arc]]++;
        start[heads[arc]]++;
      }
      Arrays.parallelPrefix(start, Integer::sum);
      for (int arc = arcs - 1; arc >= 0; arc--) {
        incident[--start[tails[arc]]] = arc;
        incident[--start[heads[arc]]] = arc;
      }
      first = start.clone();
    }

    void run() {
      long steps = 0;
      for (int arc = 0; arc < arcs; arc++) {
        while (isFractional(arc)) {
          pathNodes[0] = tails[arc];
          placeOf[tails[arc]] = 1;
          length = 0;
          for (int next = nextArc(); next >= 0; next = nextArc()) {
            if (++steps % STEPS_A_CHECK == 0) {
              checkpoint.run();
            }
            follow(next);
          }
          if (length > 0) {
            throw new IllegalStateException("the fractions are no circulation");
          }
          placeOf[pathNodes[0]] = 0;
        }
      }
    }

    /**
     * A fractional arc at the path's end, other than the one that led there; -1 if there is none.
     */
    private int nextArc() {
      int node = pathNodes[length];
      int arrival = length == 0 ? -1 : pathArcs[length - 1];
      for (int at = first[node]; at < start[node + 1]; at++) {
        int arc = incident[at];
        if (!isFractional(arc)) {
          incident[at] = incident[first[node]++];
        } else if (arc != arrival) {
          return arc;
        }
      }
      return -1;
    }

    private void follow(int arc) {
      int next = tails[arc] == pathNodes[length] ? heads[arc] : tails[arc];
      pathArcs[length] = arc;
      if (placeOf[next] == 0) {
        pathNodes[++length] = next;
        placeOf[next] = length + 1;
        return;
      }
      int from = placeOf[next] - 1;
      long ahead = denominator;
      long back = denominator;
      for (int at = from; at <= length; at++) {
        long room = isForwards(at) ? denominator - flows[pathArcs[at]] : flows[pathArcs[at]];
        ahead = Math.min(ahead, room);
        back = Math.min(back, denominator - room);
      }
      long sent = chooser.forwards(ahead, back) ? ahead : -back;
      int keep = length;
      for (int at = length; at >= from; at--) {
        flows[pathArcs[at]] += isForwards(at) ? sent : -sent;
        keep = isFractional(pathArcs[at]) ? keep : at;
      }
      for (; length > keep; length--) {
        placeOf[pathNodes[length]] = 0;
      }
    }

    private boolean isForwards(int at) {
      return tails[pathArcs[at]] == pathNodes[at];
    }
  }
}
