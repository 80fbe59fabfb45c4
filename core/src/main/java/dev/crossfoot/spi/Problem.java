package dev.crossfoot.spi;

import java.util.List;

/**
 * What is left of a table once the floors are taken out: cells that are down (0) or up (1), each
 * with a cost, and sums that each count the cells up in a subset and must stay within whole bounds.
 *
 * <p>A table is a {@code boolean[]} with one entry per cell, true for up. Cells that are whole
 * already take no part. Cells and sums are numbered in an order that does not depend on the order
 * of the user's rows. Instances are immutable and made by core alone.
 *
 * <p>Where an equation subtracts a cell, the problem may hold its complement, which is up when the
 * cell is down, or both. Their costs and fractions are set to suit, so a solver need not know.
 */
public interface Problem {
  /** Errors that differ by less than this many steps count as equal. */
  double PRECISION = 1e-6;

  /** {@return the number of cells} */
  int cells();

  /** {@return the number of sums} */
  int sums();

  /**
   * Lists a sum's cells.
   *
   * @param sum the sum's number
   * @return their numbers, ascending, in a new array
   */
  int[] cellsOf(int sum);

  /**
   * Lists the sums that hold a cell.
   *
   * @param cell the cell's number
   * @return their numbers, ascending, in a new array
   */
  int[] sumsOf(int cell);

  /**
   * {@return which cells lie in which sums, in the compact form that suits many passes over a large
   * table}
   */
  default SumGraph graph() {
    return SumGraph.flat(IndexLists.of(cells(), this::sumsOf), sums());
  }

  /**
   * Gives a sum's lower bound.
   *
   * @param sum the sum's number
   * @return the fewest of its cells that may be up; at least 0
   */
  int low(int sum);

  /**
   * Gives a sum's upper bound.
   *
   * @param sum the sum's number
   * @return the most of its cells that may be up; from {@link #low} to its number of cells
   */
  int high(int sum);

  /**
   * Says whether even a relaxed table must keep a sum.
   *
   * @param sum the sum's number
   * @return true for the grand total, a pinned sum or an equation
   */
  boolean isFirm(int sum);

  /**
   * Gives a cell's unrounded value.
   *
   * @param cell the cell's number
   * @return how far it is above its floor, from 0 to 1
   */
  double fraction(int cell);

  /**
   * Gives a cell's cost. Under very large or very small weights, a run hands solvers other costs
   * that rank the tables in the same order.
   *
   * @param cell the cell's number
   * @return what rounding it up adds to the error, in steps; negative if it is nearer to its
   *     ceiling
   */
  double cost(int cell);

  /** {@return the error with every cell down, in steps} */
  double baseError();

  /**
   * {@return a number of which every cost is a whole multiple, or 0 if none of useful size is
   * known}
   */
  double costUnit();

  /**
   * {@return a number such that the errors of any two balanced tables differ by a whole multiple of
   * it, or 0 if none of useful size is known}
   */
  double errorGrain();

  /**
   * Gives the table's shape.
   *
   * @return its sums by grouping, the grand total first; empty if some sum or cell fits no
   *     grouping, as with free subsets, equations or a cost on the sums' own errors
   */
  List<Grouping> groupings();

  /**
   * Names a cell for messages.
   *
   * @param cell the cell's number
   * @return its labels in words
   */
  String cellName(int cell);

  /**
   * Names a sum for messages.
   *
   * @param sum the sum's number
   * @return its labels in words, or the name of its subset or equation
   */
  String sumName(int sum);

  /**
   * Works out a table's error, whether it is balanced or not.
   *
   * @param up for each cell, whether it is up
   * @return the base error plus the costs of the cells that are up
   */
  double error(boolean[] up);
}
