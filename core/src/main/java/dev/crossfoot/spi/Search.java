package dev.crossfoot.spi;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * What one solver is given beside its problem: what is asked of it, what is known so far, and where
 * it reports. Core makes it. It may be called from any thread, but a result repeats only if the
 * calls come in a fixed order.
 */
public interface Search {
  /** {@return how far the search should go} */
  Goal goal();

  /** {@return the seed for all the solver's randomness} */
  long seed();

  /** {@return the most threads to use; all must have ended when the solver returns} */
  int threads();

  /**
   * Says how much work is left. A unit is about one visit to one cell of one sum, a nanosecond or
   * two.
   *
   * @return the units left, or {@link Long#MAX_VALUE} for no limit
   */
  long budget();

  /**
   * Counts work against the budget. Call it at least a few times a second.
   *
   * @param work the units done since the last call
   * @return false once the budget has run out, the run is {@link #cancelled}, or it is time to hand
   *     over to another solver
   */
  boolean spend(long work);

  /**
   * Counts steps of the solver's own algorithm, which the user finds in {@code Run.counters}.
   *
   * @param counter what is counted, such as "branches"
   * @param times how many more there were
   */
  default void count(String counter, long times) {}

  /** {@return whether the time limit has passed or the user has stopped the run} */
  boolean cancelled();

  /** {@return a copy of the best balanced table so far, if there is one} */
  Optional<boolean[]> best();

  /** {@return the error of the best balanced table so far, or infinity} */
  double bestError();

  /** {@return the highest proved bound on the error so far} */
  double lowerBound();

  /**
   * {@return whether the best table is enough: any table for {@link Goal#FIRST}, and else one at
   * the bound}
   */
  boolean goalMet();

  /**
   * Hands in a balanced table. Core checks it, and keeps a copy if it is the best so far.
   *
   * @param up for each cell, whether it is up
   * @throws IllegalArgumentException if it is not balanced; the solver is then left out of the run
   */
  void offer(boolean[] up);

  /** {@return whether the user would take a relaxed table if no balanced one is found} */
  boolean acceptsRelaxed();

  /**
   * Hands in a table that may break sums. It is kept if it keeps the firm sums and beats the last
   * such table: first by fewer broken sums, then by how far they are off, and then by error.
   *
   * @param up for each cell, whether it is up
   */
  void offerRelaxed(boolean[] up);

  /**
   * Reports a proof about the least error. Core cannot check it, but allows for the roundoff in the
   * problem's doubles.
   *
   * @param bound no balanced table has a smaller error
   */
  void offerBound(double bound);

  /**
   * Hands in prices, from which core works out the Lagrangian bound. That bound holds whatever the
   * prices are.
   *
   * @param prices one for each sum: positive where its upper bound binds, and negative where its
   *     lower one does
   */
  void offerPrices(double[] prices);

  /** {@return a copy of the prices that gave the highest bound so far, if any were offered} */
  Optional<double[]> prices();

  /**
   * Asks core for a short exact search for sums that cannot all hold. It looks among the suspects
   * and the shortest sums.
   *
   * @param suspects the numbers of sums that give trouble, the worst first
   * @return true if the problem is now proved to have no balanced table
   */
  boolean refute(int[] suspects);

  /**
   * Tells the user something in the summary. Repeats are dropped.
   *
   * @param message a whole sentence
   */
  void note(String message);

  /**
   * Finds another solver, to hand work to.
   *
   * @param id its id
   * @return the solver, if it is installed
   */
  Optional<Solver> solver(String id);

  /**
   * Makes a search with a smaller budget, whose work counts against this one's too.
   *
   * @param budget the most units of work
   * @return the smaller search
   */
  Search limitedTo(long budget);

  /**
   * Finds the user's listener for events of the solver's own, such as each iteration of its
   * algorithm. What a solver offers must not depend on whether there is one.
   *
   * @param <E> the events' type
   * @param type its class
   * @return where to send such events; empty if nobody listens, so that they need not be made
   */
  default <E> Optional<Consumer<E>> listener(Class<E> type) {
    return Optional.empty();
  }
}
