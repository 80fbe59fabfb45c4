package dev.crossfoot.testkit;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.LagrangianBound;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Search} for a solver's unit tests, which records all that it is offered.
 *
 * <pre>{@code
 * Problem problem = Crossfoot.problem(Table.of(new double[] {0.7, 0.3}), Rules.standard());
 * RecordingSearch search = RecordingSearch.of(problem).withBudget(1_000);
 * assertEquals(Outcome.OPTIMAL, new MySolver().solve(problem, search));
 * assertArrayEquals(new boolean[] {true, false}, search.offers().get(0));
 * }</pre>
 *
 * <p>It refuses an unbalanced table and a false bound as a real run does, and works out the bound
 * of any prices. It never finds a conflict. The {@code with} methods change this search, and return
 * it. Safe for several threads.
 */
public final class RecordingSearch implements Search {
  private final Problem problem;
  private final List<boolean[]> offers = new ArrayList<>();
  private final List<boolean[]> relaxedOffers = new ArrayList<>();
  private final List<Double> bounds = new ArrayList<>();
  private final List<double[]> priceOffers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Object> events = new ArrayList<>();
  private final Map<String, Solver> solvers = new HashMap<>();
  private Goal goal = Goal.GOOD;
  private long seed = 1;
  private int threads = 1;
  private long budget = Long.MAX_VALUE;
  private long spent;
  private boolean acceptsRelaxed;
  private BooleanSupplier signal = () -> false;
  private boolean @Nullable [] best;
  private double @Nullable [] bestPrices;
  private double pricedBound;

  private RecordingSearch(Problem problem) {
    this.problem = problem;
  }

  /**
   * Starts a search with the goal {@link Goal#GOOD}, the seed 1, one thread and no limit on its
   * budget.
   *
   * @param problem as {@code Crossfoot.problem} gives it
   * @return the search
   */
  public static RecordingSearch of(Problem problem) {
    return new RecordingSearch(problem);
  }

  /**
   * Sets the goal.
   *
   * @param goal how far the solver should go
   * @return this search
   */
  public synchronized RecordingSearch withGoal(Goal goal) {
    this.goal = goal;
    return this;
  }

  /**
   * Sets the seed.
   *
   * @param seed any number
   * @return this search
   */
  public synchronized RecordingSearch withSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Sets the number of threads.
   *
   * @param threads the most that the solver may use
   * @return this search
   */
  public synchronized RecordingSearch withThreads(int threads) {
    this.threads = threads;
    return this;
  }

  /**
   * Limits the work.
   *
   * @param budget the units that the solver may spend in all
   * @return this search
   */
  public synchronized RecordingSearch withBudget(long budget) {
    this.budget = budget;
    return this;
  }

  /**
   * Lets a test cancel the search.
   *
   * @param signal true once the search is cancelled
   * @return this search
   */
  public synchronized RecordingSearch withSignal(BooleanSupplier signal) {
    this.signal = signal;
    return this;
  }

  /**
   * Tells the solver that a relaxed table would do.
   *
   * @return this search
   */
  public synchronized RecordingSearch withRelaxedTables() {
    acceptsRelaxed = true;
    return this;
  }

  /**
   * Gives the solver a table to start from, as a minimiser needs. It does not count as an offer.
   *
   * @param up a balanced table
   * @return this search
   */
  public synchronized RecordingSearch withBest(boolean[] up) {
    keepIfBest(up);
    return this;
  }

  /**
   * Installs a solver that the one under test hands work to.
   *
   * @param solver the other solver
   * @return this search
   */
  public synchronized RecordingSearch withSolver(Solver solver) {
    solvers.put(solver.id(), solver);
    return this;
  }

  /** {@return every balanced table that was offered, in order} */
  public synchronized List<boolean[]> offers() {
    return List.copyOf(offers);
  }

  /** {@return every table that was offered as relaxed, in order} */
  public synchronized List<boolean[]> relaxedOffers() {
    return List.copyOf(relaxedOffers);
  }

  /** {@return every bound that was claimed, in order} */
  public synchronized List<Double> bounds() {
    return List.copyOf(bounds);
  }

  /** {@return every set of prices that was offered, in order} */
  public synchronized List<double[]> priceOffers() {
    return List.copyOf(priceOffers);
  }

  /** {@return every note for the user, in order} */
  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** {@return every event that was published, of any type, in order} */
  public synchronized List<Object> events() {
    return List.copyOf(events);
  }

  /** {@return the units of work that were spent} */
  public synchronized long spent() {
    return spent;
  }

  @Override
  public synchronized Goal goal() {
    return goal;
  }

  @Override
  public synchronized long seed() {
    return seed;
  }

  @Override
  public synchronized int threads() {
    return threads;
  }

  @Override
  public synchronized long budget() {
    return budget == Long.MAX_VALUE ? budget : Math.max(0, budget - spent);
  }

  @Override
  public synchronized boolean spend(long work) {
    spent += Math.min(work, Long.MAX_VALUE - spent);
    return budget() > 0 && !cancelled();
  }

  @Override
  public synchronized boolean cancelled() {
    return signal.getAsBoolean();
  }

  @Override
  public synchronized Optional<boolean[]> best() {
    return Optional.ofNullable(best).map(boolean[]::clone);
  }

  @Override
  public synchronized double bestError() {
    return best == null ? Double.POSITIVE_INFINITY : problem.error(best);
  }

  @Override
  public synchronized double lowerBound() {
    return Math.min(bestError(), bounds.stream().reduce(pricedBound, Math::max));
  }

  @Override
  public synchronized boolean goalMet() {
    return best != null
        && (goal == Goal.FIRST
            || bestError() - lowerBound()
                <= Math.max(Problem.PRECISION, problem.errorGrain() - Problem.PRECISION));
  }

  @Override
  public synchronized void offer(boolean[] up) {
    keepIfBest(up);
    offers.add(up.clone());
  }

  private void keepIfBest(boolean[] up) {
    requireLength(up.length, problem.cells());
    for (int sum = 0; sum < problem.sums(); sum++) {
      long count = IntStream.of(problem.cellsOf(sum)).filter(cell -> up[cell]).count();
      if (count < problem.low(sum) || count > problem.high(sum)) {
        throw new IllegalArgumentException(
            "the table is not balanced: %s has %d cells up, where %d to %d must be"
                .formatted(problem.sumName(sum), count, problem.low(sum), problem.high(sum)));
      }
    }
    if (problem.error(up) < bestError()) {
      best = up.clone();
    }
  }

  private static void requireLength(int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          "the array has " + length + " entries, where the problem needs " + expected);
    }
  }

  @Override
  public synchronized boolean acceptsRelaxed() {
    return acceptsRelaxed;
  }

  @Override
  public synchronized void offerRelaxed(boolean[] up) {
    requireLength(up.length, problem.cells());
    relaxedOffers.add(up.clone());
  }

  @Override
  public synchronized void offerBound(double bound) {
    if (!Double.isFinite(bound) || bound > bestError() + Problem.PRECISION) {
      throw new IllegalArgumentException(
          "the bound is " + bound + ", but the best error so far is " + bestError());
    }
    bounds.add(bound);
  }

  @Override
  public synchronized void offerPrices(double[] prices) {
    requireLength(prices.length, problem.sums());
    priceOffers.add(prices.clone());
    double bound = new LagrangianBound(problem, prices).proved();
    if (Double.isFinite(bound) && (bestPrices == null || bound > pricedBound)) {
      bestPrices = prices.clone();
      pricedBound = Math.max(0, bound);
    }
  }

  @Override
  public synchronized Optional<double[]> prices() {
    return Optional.ofNullable(bestPrices).map(double[]::clone);
  }

  @Override
  public boolean refute(int[] suspects) {
    return false;
  }

  @Override
  public synchronized void note(String message) {
    notes.add(message);
  }

  @Override
  public synchronized Optional<Solver> solver(String id) {
    return Optional.ofNullable(solvers.get(id));
  }

  @Override
  public <E> Optional<Consumer<E>> listener(Class<E> type) {
    return Optional.of(this::record);
  }

  private synchronized void record(Object event) {
    events.add(event);
  }

  @Override
  public Search limitedTo(long budget) {
    return new LimitedSearch(this, budget);
  }
}
