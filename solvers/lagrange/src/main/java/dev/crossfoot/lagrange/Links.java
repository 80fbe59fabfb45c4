package dev.crossfoot.lagrange;

import dev.crossfoot.spi.IndexLists;

/**
 * Pairs of a target and a source. One flat loop over them has no branch to mispredict, which a loop
 * for each short sum would have. The targets of a block take turns, so that no addition waits for
 * the last.
 */
final class Links {
  /** The number of targets in a block. */
  static final int BLOCK = 128;

  /** Where each block's links start, and last where all end. */
  final int[] start;

  private final int[] targets;
  private final int[] sources;

  /** Takes each target's sources. */
  Links(IndexLists sourcesOf) {
    int count = sourcesOf.count();
    start = new int[(count + BLOCK - 1) / BLOCK + 1];
    targets = new int[sourcesOf.start()[count]];
    sources = new int[targets.length];
    int[] unfinished = new int[BLOCK];
    for (int block = 1; block < start.length; block++) {
      int end = Math.min(count, block * BLOCK);
      interleave(sourcesOf.start(), sourcesOf.items(), (block - 1) * BLOCK, end, unfinished);
      start[block] = sourcesOf.start()[end];
    }
  }

  private void interleave(int[] first, int[] items, int from, int to, int[] unfinished) {
    int left = 0;
    for (int target = from; target < to; target++) {
      unfinished[left] = target;
      left += first[target + 1] > first[target] ? 1 : 0;
    }
    for (int turn = 0, link = first[from]; left > 0; turn++) {
      int kept = 0;
      for (int index = 0; index < left; index++, link++) {
        int target = unfinished[index];
        targets[link] = target;
        sources[link] = items[first[target] + turn];
        unfinished[kept] = target;
        kept += first[target] + turn + 1 < first[target + 1] ? 1 : 0;
      }
      left = kept;
    }
  }

  int size() {
    return targets.length;
  }

  /**
   * Adds their sources to the targets from one to before another. Both are the edges of blocks, or
   * the end.
   */
  void add(double[] ofSources, double[] ofTargets, int from, int to) {
    add(
        ofSources,
        sources,
        ofTargets,
        targets,
        start[(from + BLOCK - 1) / BLOCK],
        start[(to + BLOCK - 1) / BLOCK]);
  }

  /** Adds each link's source to its target, in the order of the links. */
  static void add(
      double[] ofSources, int[] sources, double[] ofTargets, int[] targets, int from, int to) {
    for (int link = from; link < to; link++) {
      ofTargets[targets[link]] += ofSources[sources[link]];
    }
  }
}
