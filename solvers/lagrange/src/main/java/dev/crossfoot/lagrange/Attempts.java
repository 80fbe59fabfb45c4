package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Search;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes tables, offers them, and learns from those that are not balanced. */
final class Attempts {
  private static final long BREAKOUT_BUDGET = 3_000_000;
  private static final long POLISH_BUDGET = 300_000_000;

  /**
   * From this many memberships in the reduced problem on, the threads share one attempt. Below it,
   * two attempts run side by side.
   */
  private static final int SHARED_FROM = 1_000_000;

  /** A larger problem is never listed whole. Its searches get a wider choice of cells instead. */
  private static final int MOST_CELLS_LISTED = 300_000;

  private static final int FEW_CELLS = 2_000;
  private static final int WIDE = 4;
  private static final int MOST_WIDENINGS = 6;

  /** Whether core has confirmed a conflict. */
  boolean refuted;

  /** The least excess that any round has ended with. */
  int leastExcess = Integer.MAX_VALUE;

  /** How hard the table has been to balance so far. */
  private int failures;

  private final WholeProblem whole;
  private final Search search;
  private final Workers workers;
  private final boolean isLarge;
  private @Nullable Pricing pricing;
  private @Nullable ReducedProblem allOpen;

  /** The last round's nearest table, if it was far off. */
  private boolean @Nullable [] unmended;

  Attempts(WholeProblem whole, Search search, Workers workers) {
    this.whole = whole;
    this.search = search;
    this.workers = workers;
    isLarge = whole.graph.cells() > MOST_CELLS_LISTED;
  }

  /** The prices, which are made when they are first needed. */
  Pricing pricing() {
    if (pricing == null) {
      pricing = new Pricing(whole, workers, search);
    }
    return pricing;
  }

  private synchronized ReducedProblem allOpen() {
    if (allOpen == null) {
      allOpen = ReducedProblem.ofAll(whole);
    }
    return allOpen;
  }

  /** The most cells that a search from this table may change. */
  private ReducedProblem widest(boolean[] table) {
    return isLarge ? pricing().around(table, WIDE << Math.min(failures, 3)) : allOpen();
  }

  /** Looks for any balanced table, with little heed to its error. */
  void makeFirst() {
    ReducedProblem wide = isLarge ? pricing().reduce(1) : allOpen();
    if (search.cancelled()) {
      return;
    }
    refuted = wide.disjointBounds.length > 0 && search.refute(wide.disjointBounds);
    double[] values =
        isLarge
            ? wide.values(pricing().values)
            : IntStream.of(wide.cellOf).mapToDouble(whole.problem::fraction).toArray();
    breakOut(wide, ErrorDiffusion.round(wide.matrix(), values), new double[wide.folded.sums], -1);
  }

  /** Makes a round's attempts with at most this many iterations each, and returns their work. */
  long makeRound(int round, long mostIterations) {
    Pricing priced = pricing();
    ReducedProblem reduced = priced.reduce(1 << Math.min(failures, MOST_WIDENINGS));
    int count = reduced.matrix().memberships() < SHARED_FROM ? 2 : 1;
    int iterations =
        (int)
            Math.min(
                mostIterations, 20 + search.budget() / (3L * count * (1 + reduced.folded.pass())));
    long firstStream = 2L * round + (search.goal() == Goal.OPTIMAL ? 1_000 : 0);
    RoundingAttempt[] attempts = new RoundingAttempt[count];
    Arrays.setAll(
        attempts,
        i ->
            new RoundingAttempt(
                whole, priced, new Xorshift(search.seed(), firstStream + i), search::cancelled));
    int few = 4 * BreakoutSearch.fewOf(reduced.folded.sums);
    workers.each(
        count,
        i -> {
          attempts[i].run(
              reduced, schedule(iterations, i), count == 1 ? workers : Workers.CALLER_ONLY);
          // The cells that were held may be needed to mend the last sums.
          if (attempts[i].excess > 0
              && attempts[i].excess <= few
              && reduced.folded.cells < 0.9 * whole.graph.cells()
              && !search.cancelled()) {
            attempts[i].mendIn(widest(attempts[i].up));
          }
        });
    long work = 0;
    RoundingAttempt nearest = attempts[0];
    for (RoundingAttempt attempt : attempts) {
      work += attempt.work;
      nearest = attempt.excess < nearest.excess ? attempt : nearest;
      if (attempt.excess == 0) {
        search.offer(attempt.up);
      }
    }
    leastExcess = Math.min(leastExcess, nearest.excess);
    unmended = nearest.excess > few ? nearest.up : null;
    if (wasFarOff()) {
      failures += 3;
      search.offerRelaxed(nearest.up);
    } else if (nearest.excess > 0) {
      failures++;
      if (!search.cancelled()) {
        breakOut(nearest.up, round);
      }
    } else if (Stream.of(attempts).allMatch(attempt -> attempt.excess == 0)) {
      failures = Math.max(0, failures - 1);
    }
    search.spend(work);

    return work;
  }

  /** Whether the last round left so many sums broken that no local search will mend them. */
  boolean wasFarOff() {
    return unmended != null;
  }

  /** Makes the most of what there is, where no round has ended with a balanced table. */
  void finish(int round) {
    Optional<boolean[]> best = search.best();
    if (leastExcess > 0 && best.isPresent()) {
      ReducedProblem wide = widest(best.get());
      EjectionChains chains =
          new EjectionChains(
              wide.matrix(),
              wide.table(best.get()),
              wide.prices(pricing().prices),
              new Xorshift(search.seed(), -1));
      new ChainImprovement(chains, search::cancelled)
          .improve(Math.min(POLISH_BUDGET, 1_000 * whole.memberships));
      search.offer(wide.wholeTable(chains.up));
    } else if (unmended != null && best.isEmpty()) {
      breakOut(unmended, round);
    }
  }

  /**
   * After each failure the prices react more strongly, and the concavity keeps closer to where
   * cells settle.
   */
  private ConcaveRounding.Schedule schedule(int iterations, int attempt) {
    // The settings suit three dimensions, where a cell lies in seven sums. More sums need more.
    double density =
        Math.max(
            1,
            (isLarge ? whole.memberships : allOpen().folded.memberships())
                / (7.0 * whole.graph.cells()));
    // A slow rise leaves time to mend the sums, so the prices can be gentler.
    double gentle = Math.max(0.06, 2.3 / Math.sqrt(iterations)) * density;
    return switch (failures == 0 ? 0 : failures + attempt) {
      case 0 ->
          new ConcaveRounding.Schedule(
              iterations, gentle * (1 + attempt), 0.04 * density, 0.6 * density);
      case 1 -> new ConcaveRounding.Schedule(iterations, 1, 0.06 * density, density);
      case 2, 3 -> new ConcaveRounding.Schedule(iterations, 2, 0.1 * density, 0.6 * density);
      default ->
          new ConcaveRounding.Schedule(
              iterations, 6, 0.15 * density, (0.4 + 0.4 * attempt) * density);
    };
  }

  private void breakOut(boolean[] table, int round) {
    ReducedProblem wide = widest(table);
    breakOut(wide, wide.table(table), wide.prices(pricing().prices), round);
  }

  /**
   * Tries the breakout search on a table that is not balanced. If that fails, asks core for a
   * conflict, and offers the table relaxed.
   */
  private void breakOut(ReducedProblem wide, boolean[] up, double[] prices, int round) {
    Matrix matrix = wide.matrix();
    BreakoutSearch breakout =
        new BreakoutSearch(matrix, up.clone(), new Xorshift(search.seed(), -2L - round));
    boolean balanced =
        !refuted && breakout.run(BREAKOUT_BUDGET + 10L * matrix.memberships(), search::cancelled);
    search.spend(breakout.work);
    if (balanced) {
      // Held cells may break a sum that has no open ones, so core is left to judge.
      search.offerRelaxed(wide.wholeTable(breakout.up));
    }
    if (Double.isFinite(search.bestError())) {
      return;
    }
    // On a larger table a first round costs less than a search for a conflict that is not there.
    int firstSearch = whole.graph.cells() <= FEW_CELLS ? -1 : 0;
    if (!refuted && (round == firstSearch ? breakout.isStuck() : round % 3 == 1)) {
      refuted = search.refute(wide.wholeSums(breakout.heaviestSums()));
    }
    if (search.acceptsRelaxed()) {
      EjectionChains chains =
          new EjectionChains(
              matrix, round < 0 ? breakout.up : up, prices, new Xorshift(search.seed(), round));
      new ChainRepair(chains, search::cancelled)
          .relax(wide.firm, BREAKOUT_BUDGET + (10L << (round + 1)) * matrix.memberships() / 4);
      search.spend(chains.work);
      search.offerRelaxed(wide.wholeTable(chains.up));
    }
  }
}
