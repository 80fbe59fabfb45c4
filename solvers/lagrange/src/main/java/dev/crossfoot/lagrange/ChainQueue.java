package dev.crossfoot.lagrange;

import java.util.Arrays;

/**
 * The chains of a best-first search, as a tree in which each node adds one flip to its parent's
 * chain, and a heap of those that wait to be extended.
 */
final class ChainQueue {
  static final int ROOT = -1;

  int[] parent = new int[256];
  int[] cell = new int[256];
  int[] excess = new int[256];
  double[] gap = new double[256];
  long[] signature = new long[256];

  private double[] rank = new double[256];
  private int[] heap = new int[256];
  private int nodes;
  private int waiting;
  private long[] seen = new long[0];
  private long salt;

  /** Empties the tree, for a search that will take at most this many nodes from it. */
  void reset(int expansions) {
    nodes = 0;
    waiting = 0;
    salt += 0x9E3779B97F4A7C15L;
    if (seen.length < 4 * expansions) {
      seen = new long[8 * Integer.highestOneBit(expansions)];
    }
  }

  boolean isEmpty() {
    return waiting == 0;
  }

  void add(int from, int flipped, double newGap, int newExcess, long newSignature, double newRank) {
    if (nodes == parent.length) {
      parent = Arrays.copyOf(parent, 2 * nodes);
      cell = Arrays.copyOf(cell, 2 * nodes);
      excess = Arrays.copyOf(excess, 2 * nodes);
      gap = Arrays.copyOf(gap, 2 * nodes);
      signature = Arrays.copyOf(signature, 2 * nodes);
      rank = Arrays.copyOf(rank, 2 * nodes);
      heap = Arrays.copyOf(heap, 2 * nodes);
    }
    parent[nodes] = from;
    cell[nodes] = flipped;
    gap[nodes] = newGap;
    excess[nodes] = newExcess;
    signature[nodes] = newSignature;
    int at = waiting++;
    for (; at > 0 && rank[(at - 1) / 2] > newRank; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
      rank[at] = rank[(at - 1) / 2];
    }
    heap[at] = nodes++;
    rank[at] = newRank;
  }

  /** Removes the waiting node of least rank. */
  int take() {
    int first = heap[0];
    waiting--;
    int at = 0;
    for (int child = 1; child < waiting; child = 2 * at + 1) {
      child += child + 1 < waiting && rank[child + 1] < rank[child] ? 1 : 0;
      if (rank[child] >= rank[waiting]) {
        break;
      }
      heap[at] = heap[child];
      rank[at] = rank[child];
      at = child;
    }
    heap[at] = heap[waiting];
    rank[at] = rank[waiting];
    return first;
  }

  /**
   * Whether no node that leaves the same sums broken was taken before. A small cache answers this,
   * so it may forget one.
   */
  boolean isNew(int node) {
    long key = signature[node] + salt;
    int slot = (int) ((key * 0xBF58476D1CE4E5B9L) >>> 33) & (seen.length - 1);
    boolean isNew = seen[slot] != key;
    seen[slot] = key;
    return isNew;
  }
}
