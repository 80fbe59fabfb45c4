package dev.crossfoot.run;

import dev.crossfoot.problem.BrokenSums;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is known about one problem so far. Every table in it has been checked. */
public final class BestKnown {
  /** Hears of each better table or bound. */
  public interface Listener {
    /** The error is infinite while there is no table. */
    void changed(String solver, double error, double lowerBound);
  }

  final FlatProblem problem;
  private final Listener listener;
  private boolean @Nullable [] best;
  private double error = Double.POSITIVE_INFINITY;
  private String finder = "";
  private double pricedBound;
  private double claimedBound;
  private double @Nullable [] prices;
  private boolean infeasible;
  private int @Nullable [] conflict;
  private boolean @Nullable [] relaxed;
  private BrokenSums broken = new BrokenSums(0, Long.MAX_VALUE, Integer.MAX_VALUE);
  private double relaxedError;

  /** Starts with nothing known. */
  public BestKnown(FlatProblem problem, Listener listener) {
    this.problem = problem;
    this.listener = listener;
  }

  /** Checks a table that is said to be balanced, and keeps it if it is the best. */
  public synchronized void offer(boolean[] table, String solver) {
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
      if (claimedBound > error + Problem.PRECISION) {
        claimedBound = 0;
      }
      listener.changed(solver, error, lowerBound());
    }
  }

  synchronized void offerRelaxed(boolean[] table, String solver) {
    requireLength(table.length, problem.cells(), "cells");
    boolean[] up = problem.withBestSlack(table);
    BrokenSums offered = problem.brokenBy(up);
    int order = offered.compareTo(broken);
    if (offered.sums() == 0) {
      keep(up, solver);
    } else if (order < 0 || (order == 0 && problem.error(up) < relaxedError - 1e-9)) {
      relaxed = up;
      broken = offered;
      relaxedError = problem.error(up);
      finder = best == null ? solver : finder;
    }
  }

  synchronized void offerPrices(double[] offered, String solver) {
    requireLength(offered.length, problem.sums(), "prices");
    double[] copy = offered.clone();
    double bound = problem.bound(copy);
    if (Double.isFinite(bound) && (bound > pricedBound || prices == null)) {
      prices = copy;
      pricedBound = Math.max(0, bound);
      listener.changed(solver, error, lowerBound());
    }
  }

  synchronized void claimBound(double bound, String solver) {
    if (!Double.isFinite(bound) || bound > error + Problem.PRECISION) {
      throw new FalseReportException(
          "claimed that no error is below " + bound + ", but the best so far is " + error);
    }
    if (bound > claimedBound) {
      claimedBound = bound;
      listener.changed(solver, error, lowerBound());
    }
  }

  synchronized double claimedBound() {
    return claimedBound;
  }

  /** Forgets what a solver that failed had claimed. */
  synchronized void withdrawClaims(double earlierBound) {
    claimedBound = earlierBound;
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
  public synchronized void refuted(int[] sums) {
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
  public synchronized Optional<boolean[]> best() {
    return Optional.ofNullable(best);
  }

  /** The best table that breaks sums, which the caller must not change. */
  public synchronized Optional<boolean[]> relaxed() {
    return Optional.ofNullable(relaxed);
  }

  synchronized BrokenSums broken() {
    return broken;
  }

  synchronized Optional<double[]> prices() {
    return Optional.ofNullable(prices);
  }

  /** The best balanced table's error, or infinity. */
  public synchronized double error() {
    return error;
  }

  /** The id of the solver behind the best table or the proof that there is none; may be empty. */
  public synchronized String finder() {
    return finder;
  }

  /** The best bound, raised to the next value that the error can take. */
  public synchronized double lowerBound() {
    double bound = Math.max(pricedBound, claimedBound);
    if (best == null || bound <= 0) {
      return bound;
    }
    double grain = problem.errorGrain();
    if (grain < 4 * Problem.PRECISION) {
      return Math.min(error, bound);
    }
    double grains = Math.floor((error - bound + Problem.PRECISION) / grain);
    return error - Math.max(0, grains) * grain;
  }

  /** Whether the best table is proved optimal. */
  public synchronized boolean isOptimal() {
    return best != null && error - lowerBound() <= Problem.PRECISION;
  }

  /** Whether it is proved that no balanced table exists. */
  public synchronized boolean isInfeasible() {
    return infeasible;
  }

  /** Sums that cannot all hold, once some are known. */
  public synchronized Optional<int[]> conflict() {
    return Optional.ofNullable(conflict);
  }

  synchronized boolean meets(Goal goal) {
    return infeasible || (goal == Goal.FIRST ? best != null : isOptimal());
  }
}
