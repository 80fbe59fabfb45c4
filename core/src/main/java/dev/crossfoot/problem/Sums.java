package dev.crossfoot.problem;

import dev.crossfoot.spi.IndexLists;
import dev.crossfoot.spi.SumGraph;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A growing list of sums: for each its cells, its bounds, and whether it is firm. */
public final class Sums {
  int count;
  int[] start = new int[17];
  private int[] members;

  /** Stands for the lists of cells until a sum is added. */
  private @Nullable SumGraph graph;

  int[] low = new int[16];
  int[] high = new int[16];
  final BitSet firm = new BitSet();

  /** Starts with room for this many cells over all sums. */
  public Sums(int memberships) {
    members = new int[memberships];
  }

  /** Starts with the sums of a graph, without bounds as yet. */
  public Sums(SumGraph graph) {
    this(0);
    this.graph = graph;
    reserve(graph.sums(), 0);
    for (; count < graph.sums(); count++) {
      start[count + 1] = start[count] + graph.size(count);
    }
  }

  /** The same sums over the same cells, whose bounds can be set anew. */
  Sums(Sums other) {
    count = other.count;
    start = other.start;
    members = other.members;
    graph = other.graph;
    low = other.low.clone();
    high = other.high.clone();
  }

  /** The number of sums. */
  public int count() {
    return count;
  }

  /** The number of cells in a sum. */
  public int size(int sum) {
    return start[sum + 1] - start[sum];
  }

  /** Adds a sum over ascending cells, without bounds as yet, and returns its number. */
  public int add(int[] cells) {
    if (graph != null) {
      members = graph.sumsOfCells().transposed(count).items();
      graph = null;
    }
    reserve(1, cells.length);
    System.arraycopy(cells, 0, members, start[count], cells.length);
    start[count + 1] = start[count] + cells.length;
    return count++;
  }

  /** Sets a sum's bounds, moved to within reach of its cells; false if they lay wholly outside. */
  public boolean bound(int sum, int fewest, int most, boolean isFirm) {
    low[sum] = Math.max(0, Math.min(size(sum), fewest));
    high[sum] = Math.max(0, Math.min(size(sum), most));
    if (isFirm) {
      firm.set(sum);
    }
    return fewest <= size(sum) && most >= 0;
  }

  /** The sums' cells, in a problem with this many. */
  Memberships memberships(int cells) {
    if (graph != null && graph.cells() == cells) {
      return new Memberships(graph);
    }
    return new Memberships(
        graph != null
            ? graph.sumsOfCells().transposed(count)
            : new IndexLists(Arrays.copyOf(start, count + 1), members),
        cells);
  }

  private void reserve(int sums, int cells) {
    if (count + sums > low.length) {
      low = Arrays.copyOf(low, Math.max(count + sums, count + count / 2));
      high = Arrays.copyOf(high, low.length);
      start = Arrays.copyOf(start, low.length + 1);
    }
    int needed = start[count] + cells;
    if (cells > 0 && needed > members.length) {
      members = Arrays.copyOf(members, Math.max(needed, members.length + members.length / 2));
    }
  }
}
