package dev.crossfoot.problem.graph;

import dev.crossfoot.spi.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which cells lie in which sums. A cell names only its <em>direct</em> sums. A sum in turn names
 * the <em>unions</em> of which it is a part, and these have lower numbers. The parts of one union
 * share no cell. So a pass over a table of three dimensions touches three sums for each cell, and
 * not seven.
 *
 * <p>Nothing may change the arrays.
 */
public final class SumGraph {
  /** A problem that has its graph at hand. */
  public interface Source {
    /** The graph of its cells and sums. */
    SumGraph graph();
  }

  public final int cells;
  public final int sums;

  /** A cell's direct sums are at the places from its {@link #first} to before the next cell's. */
  public final int[] direct;

  /**
   * The unions that hold sum s are {@code unions[unionStart[s]]} up to {@code unionStart[s + 1]}.
   */
  public final int[] unionStart;

  public final int[] unions;

  /** The number of cells in each sum. */
  public final int[] sizes;

  /** Null if every cell has the same number of direct sums. */
  private final int @Nullable [] start;

  /**
   * That number, or else 0. Three is so usual that it has loops written out, which are twice as
   * fast.
   */
  private final int degree;

  private SumGraph(
      int cells, int @Nullable [] start, int[] direct, int[] unionStart, int[] unions) {
    this.cells = cells;
    this.start = start;
    this.direct = direct;
    this.unionStart = unionStart;
    this.unions = unions;
    sums = unionStart.length - 1;
    degree = start == null ? direct.length / Math.max(1, cells) : 0;
    sizes = new int[sums];
    for (int sum : direct) {
      sizes[sum]++;
    }
    addUnions(sizes);
  }

  /** A graph in which all cells have equally many direct sums. */
  public static SumGraph withUnions(int cells, int[] direct, int[] unionStart, int[] unions) {
    return new SumGraph(cells, null, direct, unionStart, unions);
  }

  /** A graph from each cell's direct sums and each sum's unions. The lists have no unused room. */
  public static SumGraph of(IndexLists direct, IndexLists unions) {
    return new SumGraph(
        direct.count(), direct.start(), direct.items(), unions.start(), unions.items());
  }

  /** A graph without unions, from the list of each cell's sums. */
  public static SumGraph flat(IndexLists sumsOfCells, int sums) {
    return of(sumsOfCells, new IndexLists(new int[sums + 1], new int[0]));
  }

  /** The graph of any problem. */
  public static SumGraph of(Problem problem) {
    return problem instanceof Source source
        ? source.graph()
        : flat(IndexLists.of(problem.cells(), problem::sumsOf), problem.sums());
  }

  /** Where a cell's direct sums start. The number of cells gives the end of all. */
  public int first(int cell) {
    return start == null ? cell * degree : start[cell];
  }

  /** How many cells of each sum are up. */
  public int[] counts(boolean[] up) {
    int[] counts = new int[sums];
    for (int cell = 0; cell < cells; cell++) {
      add(cell, up[cell] ? 1 : 0, counts);
    }
    addUnions(counts);
    return counts;
  }

  private void add(int cell, int value, int[] totals) {
    if (degree == 3) {
      totals[direct[3 * cell]] += value;
      totals[direct[3 * cell + 1]] += value;
      totals[direct[3 * cell + 2]] += value;
      return;
    }
    for (int k = first(cell), end = first(cell + 1); k < end; k++) {
      totals[direct[k]] += value;
    }
  }

  /** Adds a value to the totals of a cell's direct sums. */
  public void add(int cell, double value, double[] totals) {
    if (degree == 3) {
      totals[direct[3 * cell]] += value;
      totals[direct[3 * cell + 1]] += value;
      totals[direct[3 * cell + 2]] += value;
      return;
    }
    for (int k = first(cell), end = first(cell + 1); k < end; k++) {
      totals[direct[k]] += value;
    }
  }

  /** Adds the totals of the parts to those of their unions. */
  public void addUnions(int[] totals) {
    for (int sum = sums - 1; sum >= 0; sum--) {
      for (int k = unionStart[sum]; k < unionStart[sum + 1]; k++) {
        totals[unions[k]] += totals[sum];
      }
    }
  }

  /** Each sum's own price, plus the prices of all the sums that hold it. */
  public double[] folded(double[] prices) {
    double[] folded = prices.clone();
    for (int sum = 0; sum < sums; sum++) {
      for (int k = unionStart[sum]; k < unionStart[sum + 1]; k++) {
        folded[sum] += folded[unions[k]];
      }
    }
    return folded;
  }

  /** The prices of all of a cell's sums together, given the {@link #folded} prices. */
  public double priceOf(int cell, double[] folded) {
    if (degree == 3) {
      return folded[direct[3 * cell]] + folded[direct[3 * cell + 1]] + folded[direct[3 * cell + 2]];
    }
    double price = 0;
    for (int k = first(cell), end = first(cell + 1); k < end; k++) {
      price += folded[direct[k]];
    }
    return price;
  }

  /**
   * All the sums of each cell; ascending, unless there are no unions and its direct sums are not.
   */
  public IndexLists sumsOfCells() {
    if (unions.length == 0 && start != null) {
      return new IndexLists(start, direct);
    }
    int[] ends = new int[cells + 1];
    int[] items = new int[Arrays.stream(sizes).sum()];
    for (int cell = 0, end = 0; cell < cells; ends[++cell] = end) {
      for (int k = first(cell); k < first(cell + 1); k++) {
        items[end++] = direct[k];
      }
      for (int at = ends[cell]; at < end; at++) {
        for (int k = unionStart[items[at]]; k < unionStart[items[at] + 1]; k++) {
          items[end++] = unions[k];
        }
      }
      Arrays.sort(items, ends[cell], end);
    }
    return new IndexLists(ends, items);
  }
}
