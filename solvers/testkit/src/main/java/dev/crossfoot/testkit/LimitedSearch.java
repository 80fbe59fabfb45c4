package dev.crossfoot.testkit;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** A search with a smaller budget than another, to which it passes all else. */
final class LimitedSearch implements Search {
  private final Search outer;
  private final AtomicLong left;

  LimitedSearch(Search outer, long budget) {
    this.outer = outer;
    left = new AtomicLong(Math.min(budget, outer.budget()));
  }

  @Override
  public long budget() {
    return Math.max(0, left.get());
  }

  @Override
  public boolean spend(long work) {
    boolean within = left.get() == Long.MAX_VALUE || left.addAndGet(-work) > 0;
    return outer.spend(work) && within;
  }

  @Override
  public Search limitedTo(long budget) {
    return new LimitedSearch(this, budget);
  }

  @Override
  public Goal goal() {
    return outer.goal();
  }

  @Override
  public long seed() {
    return outer.seed();
  }

  @Override
  public int threads() {
    return outer.threads();
  }

  @Override
  public boolean cancelled() {
    return outer.cancelled();
  }

  @Override
  public Optional<boolean[]> best() {
    return outer.best();
  }

  @Override
  public double bestError() {
    return outer.bestError();
  }

  @Override
  public double lowerBound() {
    return outer.lowerBound();
  }

  @Override
  public boolean goalMet() {
    return outer.goalMet();
  }

  @Override
  public void offer(boolean[] up) {
    outer.offer(up);
  }

  @Override
  public boolean acceptsRelaxed() {
    return outer.acceptsRelaxed();
  }

  @Override
  public void offerRelaxed(boolean[] up) {
    outer.offerRelaxed(up);
  }

  @Override
  public void offerBound(double bound) {
    outer.offerBound(bound);
  }

  @Override
  public void offerPrices(double[] prices) {
    outer.offerPrices(prices);
  }

  @Override
  public Optional<double[]> prices() {
    return outer.prices();
  }

  @Override
  public boolean refute(int[] suspects) {
    return outer.refute(suspects);
  }

  @Override
  public void note(String message) {
    outer.note(message);
  }

  @Override
  public Optional<Solver> solver(String id) {
    return outer.solver(id);
  }

  @Override
  public <E> Optional<Consumer<E>> listener(Class<E> type) {
    return outer.listener(type);
  }
}
