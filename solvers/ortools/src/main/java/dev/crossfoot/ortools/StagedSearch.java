package dev.crossfoot.ortools;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Closes the gap between a priced table and its bound from both sides. The time of an exact search
 * grows steeply with the open cells, and those grow with the gap. So small searches come first:
 *
 * <ol>
 *   <li>Neighbourhoods of the best table, each larger than the last, may lower the error.
 *   <li>Searches for a table below a target raise the bound to that target, or find the optimum.
 *       The target rises until it is the best error, which gives the proof.
 * </ol>
 *
 * <p>Numeric limits: a target must be an error that tables can have. So there are none but the best
 * error where roundoff is not negligible.
 */
final class StagedSearch {

  private static final double NEIGHBOURHOOD_GROWTH = 1.4;
  private static final double TARGET_GROWTH = 1.15;
  private static final long NEIGHBOURHOOD_BUDGET = (long) (0.25 * CpSat.UNITS_PER_SECOND);

  /** A search starts anew once a table has left it this share of the room above the bound. */
  private static final double RESTART_SHARE = 0.7;

  /** Cells with a reduced cost below this share of the room are open in every search. */
  private static final double FIRST_REACH = 0.05;

  private final int fewCells;
  private final int mostAtOnce;
  private final PricedProblem priced;
  private final Search search;
  private int neighbourhoodCells;
  private int targetCells;

  StagedSearch(PricedProblem priced) {
    this(priced, 300, 2_500);
  }

  /**
   * The search for the proof needs no neighbourhood before it up to {@code fewCells} open cells,
   * and no lower target up to {@code mostAtOnce}.
   */
  StagedSearch(PricedProblem priced, int fewCells, int mostAtOnce) {
    this.fewCells = fewCells;
    this.mostAtOnce = mostAtOnce;
    this.priced = priced;
    search = priced.search;
  }

  /** Says whether it has proved that no table beats the best one, or that there is none. */
  boolean prove() {
    if (search.prices().isEmpty() || Double.isInfinite(search.bestError())) {
      return solve(OpenProblem.below(search.bestError(), priced), search, Double.NEGATIVE_INFINITY)
          == CpSat.End.EXHAUSTED;
    }
    targetCells = priced.cellsWithin(FIRST_REACH * priced.bound.roomBelow(search.bestError()));
    neighbourhoodCells = targetCells;
    long effort = NEIGHBOURHOOD_BUDGET;
    while (true) {
      searchNeighbourhoods(effort);
      if (search.goalMet() || !search.spend(0)) {
        return false;
      }
      double target = nextTarget();
      Search counted = search.limitedTo(Long.MAX_VALUE - 1);
      long before = counted.budget();
      CpSat.End end = solve(OpenProblem.below(target, priced), counted, enough());
      if (end == CpSat.End.UNDECIDED) {
        return false;
      }
      if (end == CpSat.End.EXHAUSTED) {
        if (search.bestError() <= target) {
          return true;
        }
        search.offerBound(target - Problem.PRECISION / 2);
      }
      effort = end == CpSat.End.IMPROVED ? 0 : before - counted.budget();
    }
  }

  /** Goes on to larger neighbourhoods until one takes more than this effort. */
  private void searchNeighbourhoods(long effort) {
    while (effort >= NEIGHBOURHOOD_BUDGET && !search.goalMet() && search.spend(0)) {
      int open = priced.openCells();
      if (open <= fewCells || neighbourhoodCells > 0.6 * open) {
        return;
      }
      double error = search.bestError();
      OpenProblem near = OpenProblem.nearBest(priced.reachOf(neighbourhoodCells), priced);
      if (solve(near, search.limitedTo(effort), Double.NEGATIVE_INFINITY) == CpSat.End.EXHAUSTED) {
        neighbourhoodCells = (int) (NEIGHBOURHOOD_GROWTH * neighbourhoodCells) + 10;
      } else if (search.bestError() == error) {
        return;
      }
    }
  }

  /** The best error, unless that leaves far more cells open than the last target did. */
  private double nextTarget() {
    double best = search.bestError();
    targetCells = (int) (TARGET_GROWTH * targetCells) + 10;
    int open = priced.openCells();
    if (search.budget() < Long.MAX_VALUE
        || open <= Math.max(mostAtOnce, TARGET_GROWTH * targetCells)
        || priced.bound.roundoff() > Problem.PRECISION / 8) {
      return best;
    }
    double grain = priced.problem.errorGrain();
    double least =
        Math.max(
            search.lowerBound() + 2 * Problem.PRECISION,
            priced.bound.proved() + priced.reachOf(targetCells));
    // A search counts on a grain that is any coarser than the precision.
    return least >= best
        ? best
        : priced.bound.leastGain() <= Problem.PRECISION / 2
            ? least
            : best - grain * Math.floor((best - least) / grain);
  }

  private double enough() {
    return search.bestError() - (1 - RESTART_SHARE) * priced.bound.roomBelow(search.bestError());
  }

  private CpSat.End solve(OpenProblem left, Search within, double enough) {
    if (left.isEmpty) {
      return CpSat.End.EXHAUSTED;
    }
    if (left.open.length == 0) {
      within.offer(left.table(place -> false));
      return CpSat.End.EXHAUSTED;
    }
    Optional<String> failure = NativeLibraries.load(search::cancelled);
    if (failure.isPresent()) {
      search.note(
          "OR-Tools' native code did not load ("
              + failure.get()
              + "), so fewer results are proved.");
      throw new CancellationException();
    }
    return new CpSat(priced.problem, left, within).solve(enough);
  }
}
