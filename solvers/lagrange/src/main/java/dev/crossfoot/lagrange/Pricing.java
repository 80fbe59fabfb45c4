package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Search;

/**
 * Finds prices whose Lagrangian bound is close to the linear relaxation's optimum.
 *
 * <p>After the {@link FirstPrices}, the reduced costs decide most cells. From then on {@link Pdhg}
 * works on a {@link ReducedProblem} of the others, which is smaller and allows larger step sizes.
 * It is chosen afresh from all cells after every second restart, so it can grow, and the bound is
 * always that of all cells.
 *
 * <p>Numeric limits: the bound here only picks the best prices, and allows nothing for roundoff.
 */
final class Pricing {
  /** How many cells a sum keeps on either side of zero reduced cost, beside its undecided ones. */
  private static final int SPARE = 3;

  /** The greatest size of reduced cost that such a cell may have, once the prices have settled. */
  private static final double REACH = 0.1;

  /** Choosing the open cells takes as long as this many passes over all cells. */
  private static final int PASSES_A_CHOICE = 10;

  final float[] values;
  double[] prices;
  double[] bestPrices;
  long work;

  private final WholeProblem whole;
  private final float[] reduced;
  private final Workers workers;
  private final Search search;
  private double bestBound = Double.NEGATIVE_INFINITY;
  private double bound;
  private double omega = FirstPrices.OMEGA;
  private int iterations = FirstPrices.ITERATIONS;

  /** Finds the first prices. */
  Pricing(WholeProblem whole, Workers workers, Search search) {
    this.whole = whole;
    this.workers = workers;
    this.search = search;
    values = new float[whole.graph.cells()];
    reduced = new float[whole.graph.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (float) whole.problem.fraction(cell);
    }
    FirstPrices first = new FirstPrices(whole, values, reduced);
    prices = first.run(workers, search::cancelled);
    bestPrices = prices;
    spend(first.work());
    evaluate();
  }

  /** Goes on until this many iterations have been made in all, or the search must stop. */
  void refineTo(int total) {
    while (iterations < total && spend(PASSES_A_CHOICE * whole.pass())) {
      double reach = REACH + 10.0 / iterations;
      ReducedProblem smaller = reduce(SPARE, reach);
      Pdhg pdhg =
          new Pdhg(smaller.folded, smaller.values(values), smaller.prices(prices), omega, workers);
      // The iterations take at least as long as the choice of cells, as far as that keeps the
      // choice fresh.
      long even = PASSES_A_CHOICE * whole.pass() / Math.max(1, smaller.folded.pass());
      int period =
          (int) Math.max(20, Math.min(Math.max(even, 30 + iterations / 10), iterations / 2));
      for (int restart = 0; restart < 2; restart++) {
        pdhg.run(period, search::cancelled);
        spend(period * smaller.folded.pass());
        iterations += period;
      }
      smaller.writeValues(pdhg.values, values);
      prices = smaller.wholePrices(pdhg.prices);
      double last = bound;
      evaluate();
      // Once the cells are at rest, ω feeds on itself and makes the prices swing.
      omega =
          bound < last ? Math.max(Pdhg.LEAST_OMEGA, Math.min(pdhg.omega, omega / 2)) : pdhg.omega;
    }
  }

  /**
   * The undecided cells. A greater width keeps more of each sum's other cells open too. All others
   * are held where their reduced costs want them.
   */
  ReducedProblem reduce(int width) {
    return reduce(SPARE * width, REACH * width);
  }

  private ReducedProblem reduce(int spare, double reach) {
    boolean[] held = cheapest();
    return new ReducedProblem(
        whole, OpenCells.choose(whole, values, reduced, held, prices, spare, reach), held);
  }

  /** The same around a table, whose other cells are held as they are. */
  ReducedProblem around(boolean[] table, int width) {
    boolean[] cheapest = cheapest();
    boolean[] open =
        OpenCells.choose(whole, values, reduced, cheapest, prices, SPARE * width, REACH * width);
    for (int cell = 0; cell < open.length; cell++) {
      open[cell] |= table[cell] != cheapest[cell];
    }
    return new ReducedProblem(whole, open, cheapest);
  }

  private boolean[] cheapest() {
    boolean[] up = new boolean[reduced.length];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = Float.floatToRawIntBits(reduced[cell]) < 0;
    }
    return up;
  }

  private boolean spend(long more) {
    work += more;
    return search.spend(more);
  }

  private void evaluate() {
    bound = whole.evaluate(prices, reduced, workers);
    if (bound > bestBound) {
      bestBound = bound;
      bestPrices = prices;
    }
  }
}
