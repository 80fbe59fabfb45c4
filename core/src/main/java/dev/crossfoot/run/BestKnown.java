package dev.crossfoot.run;

import dev.crossfoot.conflict.ConflictFinder;
import dev.crossfoot.problem.BrokenSums;
import dev.crossfoot.problem.CostScaling;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.LagrangianBound;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one problem so far: the best table, which has been checked, and what is
 * proved.
 *
 * <p>Solvers work on the problem after {@link CostScaling}. Errors and bounds here are that
 * problem's, unless their name says <em>original</em>. Safe for several threads.
 */
final class BestKnown {

  final FlatProblem problem;
  private final CostScaling scaling;
  private final @Nullable ProgressListener listener;
  private final ErrorBound bound;
  private final BestRelaxed relaxed;
  private final ConflictFinder conflicts;
  private boolean @Nullable [] best;
  private double error = Double.POSITIVE_INFINITY;
  private double originalError = Double.POSITIVE_INFINITY;
  private String finder = "";

  private boolean provedExactly;
  private boolean infeasible;
  private int gains;
  private int @Nullable [] conflict;

  /** Starts with nothing known. */
  BestKnown(FlatProblem original, @Nullable ProgressListener listener) {
    scaling = CostScaling.of(original);
    problem = scaling.problem();
    this.listener = listener;
    bound = new ErrorBound(problem);
    relaxed = new BestRelaxed(problem);
    conflicts = new ConflictFinder(problem);
  }

  /** Checks a table that is said to be balanced, and keeps it if it is the best. */
  synchronized void offer(boolean[] table, String solver) {
    requireLength(table.length, problem.cells(), "cells");
    boolean[] up = problem.withBestSlack(table);
    int[] excesses = problem.excesses(up);
    for (int sum = 0; sum < excesses.length; sum++) {
      if (excesses[sum] > 0) {
        throw new FalseReportException(
            "offered a table that is not balanced: %s has %d cells up, where %d to %d must be"
                .formatted(
                    problem.sumName(sum),
                    problem.graph().counts(up)[sum],
                    problem.low(sum),
                    problem.high(sum)));
      }
    }
    keep(up, solver);
  }

  private void keep(boolean[] up, String solver) {
    double offered = problem.error(up);
    if (best == null || problem.isBetter(up, offered, best, error)) {
      best = up;
      error = offered;
      originalError = Double.NaN;
      finder = solver;
      bound.dropClaimAbove(error);
      improvedBy(solver);
    }
  }

  /** Takes a balanced table in place of the best one, unless it is worse. */
  synchronized void preferAmongEquals(boolean[] up) {
    double offered = problem.error(up);
    if (best != null && !problem.isBetter(best, error, up, offered)) {
      best = up;
      error = offered;
      originalError = Double.NaN;
    }
  }

  synchronized void offerRelaxed(boolean[] table, String solver) {
    requireLength(table.length, problem.cells(), "cells");
    boolean[] up = problem.withBestSlack(table);
    BrokenSums offered = problem.brokenBy(up);

    if (offered.sums() == 0) {
      keep(up, solver);
    } else if (relaxed.offer(up, offered)) {
      finder = best == null ? solver : finder;
      gains += best == null ? 1 : 0;
    }
  }

  synchronized void offerPrices(double[] offered, String solver) {
    requireLength(offered.length, problem.sums(), "prices");
    if (bound.offerPrices(offered.clone())) {
      improvedBy(solver);
    }
  }

  synchronized void claimBound(double claim, String solver) {
    if (!Double.isFinite(claim) || claim > error + Problem.PRECISION + 2 * problem.roundoff()) {
      throw new FalseReportException(
          "claimed that no error is below " + claim + ", but the best so far is " + error);
    }
    if (bound.claim(claim)) {
      improvedBy(solver);
    }
  }

  synchronized double claimedBound() {
    return bound.claimed();
  }

  /** Forgets what a solver that failed had claimed. */
  synchronized void withdrawClaims(double earlierBound) {
    bound.resetClaim(earlierBound);
    infeasible = conflict != null;
  }

  synchronized void conclude(Outcome outcome, String solver, boolean exact) {
    if (outcome == Outcome.OPTIMAL) {
      if (best == null) {
        throw new FalseReportException("claimed an optimum without offering a table");
      }
      provedExactly |= exact;
      if (exact ? bound.claimExactly(error) : bound.claim(error - Problem.PRECISION / 2)) {
        improvedBy(solver);
      }
    } else if (outcome == Outcome.INFEASIBLE) {
      if (best != null) {
        throw new FalseReportException("claimed that no balanced table exists, but one is known");
      }
      infeasible = true;
      finder = solver;
    }
  }

  /** Looks for sums that cannot all hold, first among these. */
  Optional<int[]> findConflict(int[] suspects, BooleanSupplier cancelled) {
    synchronized (conflicts) {
      return conflicts.find(suspects, cancelled);
    }
  }

  /** Records sums that are proved unable to hold together. */
  synchronized void refuted(int[] sums) {
    infeasible = true;
    conflict = sums;
  }

  private static void requireLength(int length, int expected, String what) {
    if (length != expected) {
      throw new FalseReportException(
          "offered " + length + " " + what + " where the problem needs " + expected);
    }
  }

  /** The best balanced table, which the caller must not change. */
  synchronized Optional<boolean[]> best() {
    return Optional.ofNullable(best);
  }

  /** The best table that breaks sums, which the caller must not change. */
  synchronized Optional<boolean[]> relaxed() {
    return relaxed.table();
  }

  synchronized BrokenSums broken() {
    return relaxed.broken();
  }

  synchronized Optional<double[]> prices() {
    return bound.prices();
  }

  /** The best balanced table's error, or infinity. */
  synchronized double error() {
    return error;
  }

  /** The id of the solver behind the best table or the proof that there is none; may be empty. */
  synchronized String finder() {
    return finder;
  }

  /** The best bound, raised to the next value that the error can take. */
  synchronized double lowerBound() {
    return bound.below(error);
  }

  /**
   * How many cells the prices cannot fix in a table that beats the best one; 0 if either is
   * lacking.
   */
  synchronized long cellsLeftOpen() {
    if (best == null || isOptimal() || prices().isEmpty()) {
      return 0;
    }
    LagrangianBound priced = new LagrangianBound(problem, prices().orElseThrow());
    double room = priced.roomBelow(error);
    return IntStream.range(0, problem.cells())
        .filter(cell -> Math.abs(priced.reducedCost(cell)) <= room)
        .count();
  }

  /** Whether the best table is proved optimal. */
  synchronized boolean isOptimal() {
    if (best == null || lowerBound() > 0) {
      return best != null && error - lowerBound() <= Problem.PRECISION;
    }
    // Every other bound has had the roundoff taken off, but 0 has not.
    double most = error + problem.roundoff();
    return provedExactly
        || most <= Problem.PRECISION
        || (problem.isHeavy() && most < problem.errorGrain() / 2);
  }

  /** Whether it is proved that no balanced table exists. */
  synchronized boolean isInfeasible() {
    return infeasible;
  }

  /** Sums that cannot all hold, once some are known. */
  synchronized Optional<int[]> conflict() {
    return Optional.ofNullable(conflict);
  }

  /** The best table's error under the original costs, or infinity. */
  synchronized double originalError() {
    if (best != null && Double.isNaN(originalError)) {
      originalError = scaling.originalError(best);
    }
    return originalError;
  }

  /** The lower bound under the original costs. */
  synchronized double originalBound() {
    if (isOptimal()) {
      return originalError();
    }
    if (!scaling.changesCosts()) {
      return lowerBound();
    }
    double gap = scaling.originalGap(error - lowerBound() + 2 * problem.roundoff());
    return best == null ? 0 : Math.max(0, Math.nextDown(Math.nextDown(originalError()) - gap));
  }

  /**
   * Whether the best table is not proved optimal, but is as close to its bound as a search in
   * doubles can show.
   */
  synchronized boolean isWithinRoundoff() {
    return best != null
        && !problem.isProvableInDoubles()
        && !isOptimal()
        && error - lowerBound() <= 16 * problem.roundoff();
  }

  /**
   * Whether a solver has nothing more to do for a goal. {@code exact} says whether its proofs allow
   * for roundoff.
   */
  synchronized boolean meets(Goal goal, boolean exact) {
    return infeasible
        || (goal == Goal.FIRST ? best != null : isOptimal() || (!exact && isWithinRoundoff()));
  }

  /** How often the best table, the bound or the best relaxed table has improved. */
  synchronized int gains() {
    return gains;
  }

  private void improvedBy(String solver) {
    gains++;
    if (listener != null) {
      listener.changed(solver, originalError(), originalBound());
    }
  }

  /** Whether this is the user's problem, and not one that core derived from it. */
  boolean isUsersOwn() {
    return listener != null;
  }
}
