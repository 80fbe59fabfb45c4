package dev.crossfoot.run;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The {@link Search} that one solver sees. Once the turn is over, what it reports is ignored. */
final class Turn implements Search {
  private final Session session;
  private final Request request;
  private final Findings findings;
  private final String solver;
  private final AtomicLong left;
  private final @Nullable Turn outer;
  private volatile boolean over;

  Turn(
      Session session,
      Request request,
      Findings findings,
      String solver,
      long budget,
      @Nullable Turn outer) {
    this.session = session;
    this.request = request;
    this.findings = findings;
    this.solver = solver;
    this.left = new AtomicLong(budget);
    this.outer = outer;
  }

  void end() {
    synchronized (findings) {
      over = true;
    }
  }

  private boolean isOver() {
    return over || (outer != null && outer.isOver());
  }

  private void report(Runnable change) {
    synchronized (findings) {
      if (!isOver()) {
        change.run();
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
    return (outer == null ? !cancelled() : outer.spend(work)) && within;
  }

  @Override
  public boolean cancelled() {
    return isOver() || session.brake.isOn();
  }

  @Override
  public Optional<boolean[]> best() {
    return findings.best().map(boolean[]::clone);
  }

  @Override
  public double bestError() {
    return findings.error();
  }

  @Override
  public double lowerBound() {
    return findings.lowerBound();
  }

  @Override
  public boolean goalMet() {
    return !findings.isInfeasible() && findings.meets(goal());
  }

  @Override
  public void offer(boolean[] up) {
    report(() -> findings.offer(up, solver));
  }

  @Override
  public boolean acceptsRelaxed() {
    return request.relax();
  }

  @Override
  public void offerRelaxed(boolean[] up) {
    report(() -> findings.offerRelaxed(up, solver));
  }

  @Override
  public void offerBound(double bound) {
    report(() -> findings.claimBound(bound, solver));
  }

  @Override
  public void offerPrices(double[] prices) {
    report(() -> findings.offerPrices(prices, solver));
  }

  @Override
  public Optional<double[]> prices() {
    return findings.prices().map(double[]::clone);
  }

  @Override
  public boolean refute(int[] suspects) {
    Optional<int[]> conflict = Knots.find(findings.problem, suspects, this::cancelled);
    conflict.ifPresent(sums -> report(() -> findings.refuted(sums)));
    return conflict.isPresent();
  }

  @Override
  public void note(String message) {
    session.note(message);
  }

  @Override
  public Optional<Solver> solver(String id) {
    return session.plugins.find(id);
  }

  @Override
  public Search limitedTo(long budget) {
    return new Turn(session, request, findings, solver, Math.min(budget, budget()), this);
  }
}
