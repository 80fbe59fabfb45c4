package dev.crossfoot.conflict;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds a table that keeps the firm sums and breaks the fewest others, each by at most some number
 * of cells, and proves that no such table breaks fewer.
 *
 * <p>It is the implicit hitting set method (Davies and Bacchus, 2011). Every table breaks a sum of
 * each conflict, so the lightest set of sums that meets all known conflicts is a lower bound. If
 * the sums outside that set can hold, their table reaches the bound. If not, they yield a further
 * conflict, in which the sums of the set take part only with their wider bounds. Sums with the same
 * cells and bounds break together, and count as one item that weighs as many.
 *
 * <p>Numeric limits: none, as it only counts. It is exponential at worst, and gives up after a
 * fixed budget of work.
 */
public final class FewestBroken {
  /** Stands for any number of cells, and as a bound says that there is no table. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final long BUDGET = 400_000_000;
  private static final long BUDGET_EACH = 20_000_000;

  /** Sums that are alike in these break together. */
  private record Key(List<Integer> cells, int low, int high) {}

  private final FlatProblem problem;
  private final int width;
  private final BooleanSupplier cancelled;
  private final int[] firm;

  /** For the first of each set of sums that are alike and may break, how many they are; else 0. */
  private final int[] weight;

  /** For each sum, the first that is alike. */
  private final int[] firstAlike;

  private final HittingSet hitting;
  private long left = BUDGET;
  private int lowerBound;

  /** Takes by how many cells a sum may break, and time linear in the sums' sizes. */
  public FewestBroken(FlatProblem problem, int width, BooleanSupplier cancelled) {
    this.width = width;
    this.problem = problem;
    this.cancelled = cancelled;
    firm = IntStream.range(0, problem.sums()).filter(problem::isFirm).toArray();
    weight = new int[problem.sums()];
    firstAlike = new int[problem.sums()];
    Map<Key, Integer> first = new HashMap<>();
    for (int sum = 0; sum < problem.sums(); sum++) {
      int own = sum;
      firstAlike[sum] =
          !problem.canBreak(sum)
              ? sum
              : first.computeIfAbsent(
                  new Key(
                      IntStream.of(problem.cellsOf(sum)).boxed().toList(),
                      problem.low(sum),
                      problem.high(sum)),
                  key -> own);
      weight[firstAlike[sum]] += problem.canBreak(sum) ? 1 : 0;
    }
    hitting = new HittingSet(weight, this::spend);
  }

  /**
   * Looks for tables that break fewer sums than {@code known}, and hands each to {@code better}.
   * Returns a number of sums that every table within the width is proved to break.
   */
  public int improveOn(int known, Consumer<boolean[]> better) {
    try {
      for (int fewest = known; lowerBound < fewest; ) {
        Optional<BitSet> lightest = hitting.lightestBelow(fewest);
        lowerBound =
            lightest.isEmpty() ? fewest : lightest.get().stream().map(sum -> weight[sum]).sum();
        if (lightest.isPresent()) {
          boolean[] table = tableWithout(lightest.get());
          int broken = problem.brokenBy(table).sums();
          if (broken < fewest) {
            fewest = broken;
            better.accept(table);
          }
        }
      }
    } catch (CancellationException gaveUp) {
      // The bound so far still holds.
    }
    return lowerBound;
  }

  /**
   * A table that keeps all sums but the dropped ones. Until there is one, it notes a conflict and
   * drops that too.
   */
  private boolean[] tableWithout(BitSet dropped) {
    while (true) {
      spend(10L * problem.memberships());
      FlatProblem rest =
          DerivedProblems.widened(
              problem,
              sum -> dropped.get(firstAlike[sum]) ? Math.min(width, problem.size(sum)) : 0);
      BackjumpingSearch search =
          new BackjumpingSearch(rest, IntStream.range(0, rest.sums()).toArray());
      if (run(search) == BackjumpingSearch.Answer.CAN_HOLD) {
        return search.table();
      }
      int[] found = search.conflict().orElseThrow(CancellationException::new);
      int[] conflict = shrink(rest, found, dropped);
      if (conflict.length == 0) {
        lowerBound = UNLIMITED;
        throw new CancellationException("the sums cannot hold even at their wider bounds");
      }
      hitting.add(conflict);
      IntStream.of(conflict).forEach(dropped::set);
    }
  }

  /**
   * The sums of a conflict that are not dropped, less each that the others are proved to conflict
   * without.
   */
  private int[] shrink(FlatProblem widened, int[] conflict, BitSet dropped) {
    int[] given =
        IntStream.concat(
                IntStream.of(firm),
                IntStream.of(conflict).filter(sum -> dropped.get(firstAlike[sum])))
            .toArray();
    int[] sums = breakable(conflict, dropped);
    for (int tried : breakable(conflict, dropped)) {
      int[] rest =
          IntStream.concat(IntStream.of(given), IntStream.of(sums).filter(sum -> sum != tried))
              .toArray();
      if (rest.length < given.length + sums.length) {
        spend(20L * IntStream.of(rest).map(problem::size).sum());
        BackjumpingSearch search = new BackjumpingSearch(widened, rest);
        run(search);
        sums = search.conflict().map(smaller -> breakable(smaller, dropped)).orElse(sums);
      }
    }
    return sums;
  }

  private int[] breakable(int[] sums, BitSet dropped) {
    return IntStream.of(sums)
        .filter(problem::canBreak)
        .map(sum -> firstAlike[sum])
        .filter(sum -> !dropped.get(sum))
        .distinct()
        .toArray();
  }

  private BackjumpingSearch.Answer run(BackjumpingSearch search) {
    BackjumpingSearch.Answer answer = search.run(BUDGET_EACH, cancelled);
    spend(search.work());
    return answer;
  }

  private void spend(long work) {
    left -= work;
    if (left < 0 || cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
