package dev.crossfoot.spi;

import java.util.Optional;

/**
 * One solver's search in a run: what is asked of it, what is known so far, and where it reports.
 * Made by core alone. It may be called from any thread, but a result repeats only if the calls come
 * in a fixed order.
 */
public interface Search {
  /** How far to go. */
  Goal goal();

  /** The source of all randomness. */
  long seed();

  /** The most threads to use. */
  int threads();

  /**
   * The work left, or {@link Long#MAX_VALUE} for no limit. A unit is about one visit to one cell of
   * one sum, a nanosecond or two.
   */
  long budget();

  /** Counts work against the budget; false once it has run out or the run is {@link #cancelled}. */
  boolean spend(long work);

  /** Whether the time limit has passed or the user has stopped the run. */
  boolean cancelled();

  /** A copy of the best balanced table so far. */
  Optional<boolean[]> best();

  /** The error of the best balanced table so far, or infinity. */
  double bestError();

  /** The highest proved bound on the error so far. */
  double lowerBound();

  /** Whether the best table is enough: any table for {@link Goal#FIRST}, else one at the bound. */
  boolean goalMet();

  /**
   * Checks a table, and keeps a copy if it is the best so far.
   *
   * @throws IllegalArgumentException if it is not balanced, which ends the solver's search
   */
  void offer(boolean[] up);

  /** Whether the user would take a relaxed table if no balanced one is found. */
  boolean acceptsRelaxed();

  /**
   * Offers a table that may break sums. It is kept if it keeps the firm sums and beats the last:
   * first by how far sums are more than one cell off, then by broken sums, then by error.
   */
  void offerRelaxed(boolean[] up);

  /** Reports a proof that no balanced table has a smaller error. Core cannot check it. */
  void offerBound(double bound);

  /**
   * Offers a price for each sum: positive where its upper bound binds, negative where its lower one
   * does. Core works out the Lagrangian bound from them, which holds whatever they are.
   */
  void offerPrices(double[] prices);

  /** A copy of the prices that gave the highest bound so far. */
  Optional<double[]> prices();

  /**
   * Asks core for a short exact search for sums that cannot all hold, among the shortest sums and
   * these, the most suspect first. If true, the problem is proved infeasible.
   */
  boolean refute(int[] suspects);

  /** Tells the user something in the summary; repeats are dropped. */
  void note(String message);

  /** Another installed solver. */
  Optional<Solver> solver(String id);

  /** This search with a smaller budget, whose work counts against this one's too. */
  Search limitedTo(long budget);
}
