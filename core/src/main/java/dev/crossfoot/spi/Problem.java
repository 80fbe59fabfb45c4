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

  /** The number of cells. */
  int cells();

  /** The number of sums. */
  int sums();

  /** The cells of a sum, ascending, in a new array. */
  int[] cellsOf(int sum);

  /** The sums that hold a cell, ascending, in a new array. */
  int[] sumsOf(int cell);

  /** The fewest cells of the sum that may be up; at least 0. */
  int low(int sum);

  /** The most cells of the sum that may be up; between {@code low} and its number of cells. */
  int high(int sum);

  /**
   * Whether even a relaxed table must keep this sum: the grand total, a pinned sum or an equation.
   */
  boolean isFirm(int sum);

  /** The cell's unrounded value above its floor, from 0 to 1. */
  double fraction(int cell);

  /** What rounding the cell up adds to the error, in steps. */
  double cost(int cell);

  /** The error with every cell down, in steps. */
  double baseError();

  /** A number of which every cost is a whole multiple, or 0 if none of useful size is known. */
  double costUnit();

  /** A number of which the errors of two balanced tables differ by a multiple, or 0 likewise. */
  double errorGrain();

  /**
   * The table's shape: its sums by grouping, the grand total first. Empty when some sum or cell
   * fits no grouping, as with free subsets, equations or a cost on the sums' own errors.
   */
  List<Grouping> groupings();

  /** The cell's labels, for messages. */
  String cellName(int cell);

  /** The sum's labels, for messages. */
  String sumName(int sum);

  /** The base error plus the costs of the cells that are up. */
  double error(boolean[] up);
}
