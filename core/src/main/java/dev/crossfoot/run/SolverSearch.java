package dev.crossfoot.run;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@link Search} that one solver sees. What it reports after {@link #end} is ignored. */
final class SolverSearch implements Search {
  private final SolverRunner runner;
  private final Request request;
  private final BestKnown known;
  private final Plugin plugin;
  private final AtomicLong left;
  private final @Nullable SolverSearch outer;
  private final Turn turn;
  private volatile boolean over;

  SolverSearch(
      SolverRunner runner,
      Request request,
      BestKnown known,
      Plugin plugin,
      long budget,
      Turn turn,
      @Nullable SolverSearch outer) {
    this.turn = turn;
    this.runner = runner;
    this.request = request;
    this.known = known;
    this.plugin = plugin;
    this.left = new AtomicLong(budget);
    this.outer = outer;
  }

  void end() {
    synchronized (known) {
      over = true;
    }
  }

  private boolean isOver() {
    return over || (outer != null && outer.isOver());
  }

  private void report(Runnable change) {
    synchronized (known) {
      if (!isOver()) {
        int gains = known.gains();
        change.run();
        if (known.gains() > gains) {
          turn.improved();
        }
      }
    }
  }

  @Override
  public Goal goal() {
    return request.goal();
  }

  @Override
  public long seed() {
    return request.seed();
  }

  @Override
  public int threads() {
    return request.threads();
  }

  @Override
  public long budget() {
    return Math.max(0, left.get());
  }

  @Override
  public boolean spend(long work) {
    boolean within = left.get() == Long.MAX_VALUE || left.addAndGet(-work) > 0;
    return (outer == null ? turn.spend(work) && !cancelled() : outer.spend(work)) && within;
  }

  @Override
  public void count(String counter, long times) {
    if (!isOver() && known.isUsersOwn()) {
      runner.count(counter, times);
    }
  }

  @Override
  public boolean cancelled() {
    return isOver() || runner.stop.isStopped();
  }

  @Override
  public Optional<boolean[]> best() {
    return known.best().map(boolean[]::clone);
  }

  @Override
  public double bestError() {
    return known.error();
  }

  @Override
  public double lowerBound() {
    return known.lowerBound();
  }

  @Override
  public boolean goalMet() {
    return !known.isInfeasible() && known.meets(goal(), plugin.provesExactly());
  }

  @Override
  public void offer(boolean[] up) {
    report(() -> known.offer(up, plugin.id()));
  }

  @Override
  public boolean acceptsRelaxed() {
    return request.relax();
  }

  @Override
  public void offerRelaxed(boolean[] up) {
    report(() -> known.offerRelaxed(up, plugin.id()));
  }

  @Override
  public void offerBound(double bound) {
    report(() -> known.claimBound(bound, plugin.id()));
  }

  @Override
  public void offerPrices(double[] prices) {
    report(() -> known.offerPrices(prices, plugin.id()));
  }

  @Override
  public Optional<double[]> prices() {
    return known.prices().map(double[]::clone);
  }

  @Override
  public boolean refute(int[] suspects) {
    Optional<int[]> conflict = known.findConflict(suspects, this::cancelled);
    conflict.ifPresent(sums -> report(() -> known.refuted(sums)));
    return conflict.isPresent();
  }

  @Override
  public void note(String message) {
    if (!isOver()) {
      runner.guard.note(message);
    }
  }

  @Override
  public Optional<Solver> solver(String id) {
    return runner.plugins.find(id).map(Plugin::solver);
  }

  @Override
  public Search limitedTo(long budget) {
    return new SolverSearch(runner, request, known, plugin, Math.min(budget, budget()), turn, this);
  }

  @Override
  public <E> Optional<Consumer<E>> listener(Class<E> type) {
    return Optional.ofNullable(runner.listeners.events().get(type))
        .filter(listener -> known.isUsersOwn())
        .map(
            listener ->
                event -> report(() -> runner.stop.callListener(() -> listener.accept(event))));
  }
}
