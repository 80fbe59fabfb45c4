package dev.crossfoot.run;

import dev.crossfoot.problem.BrokenSums;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is known about one problem so far. Every table in it has been checked. */
final class BestKnown {

  final FlatProblem problem;
  private final ProgressListener listener;
  private final ErrorBound bound;
  private final BestRelaxed relaxed;
  private boolean @Nullable [] best;
  private double error = Double.POSITIVE_INFINITY;
  private String finder = "";

  private boolean infeasible;
  private int @Nullable [] conflict;

  /** Starts with nothing known. */
  BestKnown(FlatProblem problem, ProgressListener listener) {
    this.problem = problem;
    this.listener = listener;
    bound = new ErrorBound(problem);
    relaxed = new BestRelaxed(problem);
  }

  /** Checks a table that is said to be balanced, and keeps it if it is the best. */
  synchronized void offer(boolean[] table, String solver) {
    requireLength(table.length, problem.cells(), "cells");
    boolean[] up = problem.withBestSlack(table);
    for (int sum = 0; sum < problem.sums(); sum++) {
      if (problem.excess(sum, up) > 0) {
        throw new FalseReportException(
            "offered a table that is not balanced: %s has %d cells up, where %d to %d must be"
                .formatted(
                    problem.sumName(sum),
                    problem.count(sum, up),
                    problem.low(sum),
                    problem.high(sum)));
      }
    }
    keep(up, solver);
  }

  private void keep(boolean[] up, String solver) {
    double offered = problem.error(up);
    if (offered < error - 1e-9) {
      best = up;
      error = offered;
      finder = solver;
      bound.dropClaimAbove(error);
      listener.changed(solver, error, lowerBound());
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
    }
  }

  synchronized void offerPrices(double[] offered, String solver) {
    requireLength(offered.length, problem.sums(), "prices");
    if (bound.offerPrices(offered.clone())) {
      listener.changed(solver, error, lowerBound());
    }
  }

  synchronized void claimBound(double claim, String solver) {
    if (!Double.isFinite(claim) || claim > error + Problem.PRECISION) {
      throw new FalseReportException(
          "claimed that no error is below " + claim + ", but the best so far is " + error);
    }
    if (bound.claim(claim)) {
      listener.changed(solver, error, lowerBound());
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

  synchronized void conclude(Outcome outcome, String solver) {
    if (outcome == Outcome.OPTIMAL) {
      if (best == null) {
        throw new FalseReportException("claimed an optimum without offering a table");
      }
      claimBound(error, solver);
    } else if (outcome == Outcome.INFEASIBLE) {
      if (best != null) {
        throw new FalseReportException("claimed that no balanced table exists, but one is known");
      }
      infeasible = true;
      finder = solver;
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

  /** Whether the best table is proved optimal. */
  synchronized boolean isOptimal() {
    return best != null && error - lowerBound() <= Problem.PRECISION;
  }

  /** Whether it is proved that no balanced table exists. */
  synchronized boolean isInfeasible() {
    return infeasible;
  }

  /** Sums that cannot all hold, once some are known. */
  synchronized Optional<int[]> conflict() {
    return Optional.ofNullable(conflict);
  }

  synchronized boolean meets(Goal goal) {
    return infeasible || (goal == Goal.FIRST ? best != null : isOptimal());
  }
}
