package dev.crossfoot.problem;

import dev.crossfoot.spi.IndexLists;
import dev.crossfoot.spi.SumGraph;
import org.jspecify.annotations.Nullable;

/**
 * Which cells lie in which sums, in three forms. Those that were not given are made when they are
 * first asked for, as the lists of a large table take far more room than its graph. Safe for
 * several threads.
 */
final class Memberships {
  private final int cells;
  private volatile @Nullable SumGraph graph;
  private volatile @Nullable IndexLists cellsOfSums;
  private volatile @Nullable IndexLists sumsOfCells;

  Memberships(SumGraph graph) {
    this.graph = graph;
    cells = graph.cells();
  }

  Memberships(IndexLists cellsOfSums, int cells) {
    this.cellsOfSums = cellsOfSums;
    this.cells = cells;
  }

  SumGraph graph() {
    SumGraph known = graph;
    if (known == null) {
      known = SumGraph.flat(sumsOfCells(), cellsOfSums().count());
      graph = known;
    }
    return known;
  }

  IndexLists cellsOfSums() {
    IndexLists known = cellsOfSums;
    if (known == null) {
      known = sumsOfCells().transposed(graph().sums());
      cellsOfSums = known;
    }
    return known;
  }

  IndexLists sumsOfCells() {
    IndexLists known = sumsOfCells;
    if (known == null) {
      IndexLists bySum = cellsOfSums;
      known = bySum == null ? graph().sumsOfCells() : bySum.transposed(cells);
      sumsOfCells = known;
    }
    return known;
  }
}
