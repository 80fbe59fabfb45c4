package dev.crossfoot.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which cells lie in which sums. A cell names only its <em>direct</em> sums. A sum in turn names
 * the <em>unions</em> of which it is a part, and these have lower numbers. The parts of one union
 * share no cell. So a pass over a table of three dimensions touches three sums for each cell, and
 * not seven.
 *
 * <p>{@link Problem#graph} gives the graph of a problem. It is immutable. A solver may also make
 * one for a smaller problem of its own.
 */
public final class SumGraph {
  private final int cells;
  private final int sums;
  private final int[] direct;
  private final int[] unionStart;
  private final int[] unions;
  private final int[] sizes;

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

  /**
   * Makes a graph in which all cells have equally many direct sums. It takes over the arrays.
   *
   * @param cells the number of cells
   * @param direct the direct sums of one cell after another
   * @param unionStart where the unions of each sum start, and last where all end
   * @param unions the unions of one sum after another
   * @return the graph
   */
  public static SumGraph withUnions(int cells, int[] direct, int[] unionStart, int[] unions) {
    return new SumGraph(cells, null, direct, unionStart, unions);
  }

  /**
   * Makes any graph. It takes over the lists, which must have no unused room.
   *
   * @param direct the direct sums of each cell
   * @param unions the unions of each sum
   * @return the graph
   */
  public static SumGraph of(IndexLists direct, IndexLists unions) {
    return new SumGraph(
        direct.count(), direct.start(), direct.items(), unions.start(), unions.items());
  }

  /**
   * Makes a graph without unions. It takes over the lists.
   *
   * @param sumsOfCells the sums of each cell
   * @param sums the number of sums
   * @return the graph
   */
  public static SumGraph flat(IndexLists sumsOfCells, int sums) {
    return of(sumsOfCells, new IndexLists(new int[sums + 1], new int[0]));
  }

  /** {@return the number of cells} */
  public int cells() {
    return cells;
  }

  /** {@return the number of sums} */
  public int sums() {
    return sums;
  }

  /**
   * Counts a sum's cells.
   *
   * @param sum the sum's number
   * @return how many it holds, directly or through its parts
   */
  public int size(int sum) {
    return sizes[sum];
  }

  /**
   * Gives one of a cell's direct sums.
   *
   * @param place from the cell's {@link #first} to before the next cell's
   * @return the sum's number
   */
  public int direct(int place) {
    return direct[place];
  }

  /**
   * Finds the unions that a sum is a part of.
   *
   * @param sum the sum's number, or the number of sums for the end of all
   * @return the place of the first
   */
  public int firstUnion(int sum) {
    return unionStart[sum];
  }

  /**
   * Gives one of those unions.
   *
   * @param place from the sum's {@link #firstUnion} to before the next sum's
   * @return the union's number among the sums
   */
  public int union(int place) {
    return unions[place];
  }

  /**
   * Finds a cell's direct sums.
   *
   * @param cell the cell's number, or the number of cells for the end of all
   * @return the place of the first
   */
  public int first(int cell) {
    return start == null ? cell * degree : start[cell];
  }

  /**
   * Adds up a table.
   *
   * @param up for each cell, whether it is up
   * @return how many cells of each sum are up
   */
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

  /**
   * Adds a cell's value to the totals of its direct sums.
   *
   * @param cell the cell's number
   * @param value what to add
   * @param totals one for each sum
   */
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

  /**
   * Adds the totals of the parts to those of their unions.
   *
   * @param totals one for each sum
   */
  public void addUnions(int[] totals) {
    for (int sum = sums - 1; sum >= 0; sum--) {
      for (int k = unionStart[sum]; k < unionStart[sum + 1]; k++) {
        totals[unions[k]] += totals[sum];
      }
    }
  }

  /**
   * Prepares prices for {@link #priceOf}.
   *
   * @param prices one for each sum
   * @return each sum's own price, plus the prices of all the sums that hold it
   */
  public double[] folded(double[] prices) {
    double[] folded = prices.clone();
    for (int sum = 0; sum < sums; sum++) {
      for (int k = unionStart[sum]; k < unionStart[sum + 1]; k++) {
        folded[sum] += folded[unions[k]];
      }
    }
    return folded;
  }

  /**
   * Prices a cell.
   *
   * @param cell the cell's number
   * @param folded the {@link #folded} prices
   * @return the prices of all of its sums together
   */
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
   * {@return all the sums of each cell, in new arrays; ascending, unless there are no unions and
   * the direct sums are not}
   */
  public IndexLists sumsOfCells() {
    if (unions.length == 0 && start != null) {
      return new IndexLists(start.clone(), direct.clone());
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
