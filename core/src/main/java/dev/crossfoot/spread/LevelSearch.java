package dev.crossfoot.spread;

import dev.crossfoot.run.Request;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopSignal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks for a spread whose running totals stay near their ideal. It fills the periods in order. At
 * a dead end it opens some earlier ones again, more after each failure, and fills them so as to
 * leave the last ones more choice. A whole spread is then levelled further, by dealing out two
 * periods anew on either side of its largest deviation.
 */
final class LevelSearch {
  private static final int TRIES_WITHOUT_GAIN = 8;
  private static final int LAST_PERIODS = 4;
  private static final int FILLING_POWER = 4;
  private static final int LEVELLING_POWER = 8;

  private static final int LEAST_RETRIES = 9;
  private static final int MOST_RETRIES = 400;
  private static final int MOST_LONG_SEARCHES = 200;
  private static final int CELLS_TO_RETRY = 100_000;

  /** A failure without a proof has spent a whole budget, and counts as this many retries. */
  private static final int UNPROVED = 60;

  /** Rounding alone leaves deviations of up to one step, so little is gained below this. */
  private static final double LEVEL_ENOUGH = 1.2;

  /**
   * Levelling reads every period for each attempt, and stops after this many memberships in all.
   */
  private static final long LEVELLING_WORK = 60_000_000;

  final PartialSpread spread;
  private final Shares shares;
  private final StopSignal stop;
  private final Random random;
  private int failures;

  /** Whether it is proved that there is no spread, as not even the first period can be filled. */
  boolean isHopeless;

  LevelSearch(Shares shares, int slack, SolverRunner runner, Request request) {
    this.shares = shares;
    stop = runner.stop;
    spread = new PartialSpread(shares, slack, runner, request);
    random = new Random(~request.seed());
  }

  /**
   * Fills the open periods strictly, and says whether that was done. If not, some are left open,
   * and another call goes on from there.
   */
  boolean fill(int giveUpAfter) {
    int retries =
        Math.min(MOST_RETRIES, LEAST_RETRIES + CELLS_TO_RETRY / Math.max(1, shares.cells.length));
    NavigableSet<Integer> open = openPeriods();

    while (!open.isEmpty()) {
      // Near the end, dealing a few periods anew is cheaper than proving that this one is a dead
      // end.
      boolean quick =
          open.size() < shares.periods()
              && open.size() <= LAST_PERIODS + failures / 4
              && failures < retries / 3;
      PartialSpread.Filled filled =
          spread.fill(
              open.first(),
              FILLING_POWER,
              failures + 0.25 * failures * failures,
              quick ? PartialSpread.Effort.QUICK : PartialSpread.Effort.FULL);
      if (filled == PartialSpread.Filled.DONE) {
        open.pollFirst();
        continue;
      }
      isHopeless = filled == PartialSpread.Filled.IMPOSSIBLE && open.size() == shares.periods();
      failures += filled == PartialSpread.Filled.IMPOSSIBLE || quick ? 1 : UNPROVED;
      if (isHopeless
          || failures > Math.min(retries, giveUpAfter)
          || (failures > LEAST_RETRIES && spread.longSearches > MOST_LONG_SEARCHES)
          || stop.isStopped()) {
        return false;
      }

      for (int back = 1 + random.nextInt(2 + failures / 4);
          back > 0 && open.size() < shares.periods();
          back--) {
        // Mostly late ones, so that the early periods stay level.
        int period = shares.periods() - 1;
        while (open.contains(period)
            || (failures > LAST_PERIODS && random.nextInt(1 + failures / LAST_PERIODS) > 0)) {
          period = Math.floorMod(period - 1, shares.periods());
        }
        open.add(period);
        spread.takeBack(period);
      }
    }
    return true;
  }

  /** Fills the open periods with moved sums where it has to, and says whether that was done. */
  boolean fillRelaxed() {
    return openPeriods().stream()
        .allMatch(
            period ->
                (!stop.isStopped()
                        && spread.fill(period, FILLING_POWER, 0, PartialSpread.Effort.FULL)
                            == PartialSpread.Filled.DONE)
                    || spread.fill(period, FILLING_POWER, 0, PartialSpread.Effort.RELAXED)
                        == PartialSpread.Filled.DONE);
  }

  private NavigableSet<Integer> openPeriods() {
    return IntStream.range(0, shares.periods())
        .filter(period -> spread.extras[period] == null)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Takes over a whole spread, with the periods of each kind in an order that keeps it level. */
  void take(BitSet[] extras) {
    IntStream.range(0, extras.length)
        .map(at -> extras.length - 1 - at)
        .filter(period -> spread.extras[period] != null)
        .forEach(spread::takeBack);
    List<Map<BitSet, Integer>> unused =
        shares.kinds.stream().<Map<BitSet, Integer>>map(any -> new LinkedHashMap<>()).toList();
    IntStream.range(0, extras.length)
        .forEach(
            period -> unused.get(shares.kindOf[period]).merge(extras[period], 1, Integer::sum));
    for (int period = 0; period < extras.length; period++) {
      stop.checkpoint();
      double[] ahead = spread.moveTo(period);
      double[] share = shares.of(period).share();
      Map<BitSet, Integer> choices = unused.get(shares.kindOf[period]);
      BitSet best =
          choices.keySet().stream()
              .map(
                  own -> {
                    int[] counts = shares.counts(own);
                    return Map.entry(
                        own,
                        IntStream.range(0, counts.length)
                            .mapToDouble(
                                line ->
                                    PartialSpread.cost(
                                        ahead[line] + counts[line] - share[line], FILLING_POWER))
                            .sum());
                  })
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      choices.computeIfPresent(best, (any, count) -> count > 1 ? count - 1 : null);
      spread.put(period, best);
    }
  }

  /** Lowers the largest running deviations of a whole spread that moves no sum. */
  void level() {
    int periods = shares.periods();
    long attempts =
        Math.min(periods, LEVELLING_WORK / ((long) periods * Math.max(1, shares.memberships)));
    for (int attempt = 0, lastGain = 0;
        attempt < attempts && attempt - lastGain < TRIES_WITHOUT_GAIN && !stop.isStopped();
        attempt++) {
      int after = 0;
      double largest = 0;
      for (int period = 1; period < periods; period++) {
        // A little chance lets the next largest have their turn.
        double own = DoubleStream.of(spread.moveTo(period)).map(Math::abs).max().orElse(0);
        double weighed = own <= LEVEL_ENOUGH ? 0 : own + 0.1 * random.nextDouble();
        after = weighed > largest ? period : after;
        largest = Math.max(largest, weighed);
      }
      if (largest == 0) {
        return;
      }
      int reach = 1 + random.nextInt(Math.min(PartialSpread.HORIZON / 2, 2 + 2 * (int) largest));
      if (dealAnew(
          Math.max(0, after - 1 - random.nextInt(reach)),
          Math.min(periods - 1, after + random.nextInt(reach)))) {
        lastGain = attempt;
      }
    }
  }

  /** Says whether that made the periods between them more level. If not, both stay as they were. */
  private boolean dealAnew(int first, int last) {
    double before = costBetween(first, last);
    BitSet late = spread.takeBack(last);
    BitSet early = spread.takeBack(first);
    boolean dealt =
        spread.fill(first, LEVELLING_POWER, 0, PartialSpread.Effort.QUICK)
                == PartialSpread.Filled.DONE
            && spread.fill(last, LEVELLING_POWER, 0, PartialSpread.Effort.QUICK)
                == PartialSpread.Filled.DONE;
    boolean better = dealt && costBetween(first, last) < before;
    if (!better) {
      IntStream.of(last, first)
          .filter(period -> spread.extras[period] != null)
          .forEach(spread::takeBack);
      spread.put(first, early);
      spread.put(last, late);
    }
    return better;
  }

  private double costBetween(int first, int last) {
    return IntStream.rangeClosed(first + 1, last)
        .mapToDouble(
            period ->
                DoubleStream.of(spread.moveTo(period))
                    .map(deviation -> PartialSpread.cost(deviation, LEVELLING_POWER))
                    .sum())
        .sum();
  }
}
