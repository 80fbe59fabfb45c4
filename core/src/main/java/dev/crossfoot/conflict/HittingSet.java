package dev.crossfoot.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lightest set of items that has an item in each of some given sets, by branch and bound.
 *
 * <p>It branches on the items of the smallest set that is not hit yet. Sets that share no item each
 * need one of their own, which gives the bound. Exponential at worst.
 */
final class HittingSet {
  private final int[] weight;
  private final List<int[]> sets = new ArrayList<>();
  private final LongConsumer spend;
  private int limit;
  private @Nullable BitSet best;

  /** {@code spend} is told of the work done, and may throw to end the search. */
  HittingSet(int[] weight, LongConsumer spend) {
    this.weight = weight;
    this.spend = spend;
  }

  void add(int[] set) {
    sets.add(set);
  }

  /** The lightest hitting set, if any weighs less than this. */
  Optional<BitSet> lightestBelow(int weightLimit) {
    limit = weightLimit;
    best = null;
    search(sets, new BitSet(), new BitSet(), 0);
    return Optional.ofNullable(best);
  }

  private void search(List<int[]> earlier, BitSet taken, BitSet barred, int weightTaken) {
    spend.accept(50 + 10L * earlier.stream().mapToInt(set -> set.length).sum());
    List<int[]> open =
        earlier.stream()
            .filter(set -> IntStream.of(set).noneMatch(taken::get))
            .map(set -> IntStream.of(set).filter(item -> !barred.get(item)).toArray())
            .sorted(Comparator.comparingInt(set -> set.length))
            .toList();
    if ((!open.isEmpty() && open.get(0).length == 0) || weightTaken + bound(open) >= limit) {
      return;
    }
    if (open.isEmpty()) {
      limit = weightTaken;
      best = (BitSet) taken.clone();
      return;
    }
    for (int item : open.get(0)) {
      taken.set(item);
      search(open, taken, barred, weightTaken + weight[item]);
      taken.clear(item);
      barred.set(item);
    }
    IntStream.of(open.get(0)).forEach(barred::clear);
  }

  /** Lets each set in turn use up the least weight that is left among its items. */
  private int bound(List<int[]> open) {
    Map<Integer, Integer> used = new HashMap<>();
    int bound = 0;
    for (int[] set : open) {
      int least =
          IntStream.of(set)
              .map(item -> weight[item] - used.getOrDefault(item, 0))
              .min()
              .orElseThrow();
      bound += least;
      for (int k = 0; least > 0 && k < set.length; k++) {
        used.merge(set[k], least, Integer::sum);
      }
    }
    return bound;
  }
}
