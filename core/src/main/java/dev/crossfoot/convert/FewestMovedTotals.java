package dev.crossfoot.convert;

import dev.crossfoot.exact.Rational;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest totals without which the others can be met, and moves those as little as it can.
 *
 * <p>Every such set has a total of each conflict. So it tries each total of a conflict in turn, to
 * ever greater depths, the largest first. Past a fixed number of fittings it takes the largest of
 * each conflict, and proves nothing.
 */
final class FewestMovedTotals {
  private static final long BUDGET = 2_000_000;
  private static final int LEAST_COST = 2_000;

  /** The weight of a gap that may not be, beside 1 for one that may. */
  private static final Rational FORBIDDEN = Rational.of(BigDecimal.TEN.pow(40));

  private final FitProblem problem;
  private final Runnable checkpoint;
  private final Map<Set<FitProblem.Total>, Fitted> tried = new HashMap<>();
  private long left = BUDGET;

  /** The totals that move. */
  Set<FitProblem.Total> moved = Set.of();

  /** Whether it is proved that no fewer will do. */
  boolean areFewest = true;

  FewestMovedTotals(FitProblem problem, Runnable checkpoint) {
    this.problem = problem;
    this.checkpoint = checkpoint;
  }

  /**
   * The fit with some totals moved. It does not meet its totals if only pinned ones are in
   * conflict, or if it is not decided.
   */
  Fitted run() {
    Set<FitProblem.Total> found = null;
    for (int depth = 0; found == null && left > 0 && depth <= problem.totals().size(); depth++) {
      found = search(Set.of(), depth);
    }
    if (found == null) {
      areFewest = false;
      found = Set.of();
      for (List<FitProblem.Total> next = candidates(found);
          !next.isEmpty();
          next = candidates(found)) {
        found = with(found, next.get(0));
      }
    }
    moved = found;
    Fitted free = without(moved);
    return free.meetsTotals() ? nearest(free).orElse(free) : free;
  }

  private @Nullable Set<FitProblem.Total> search(Set<FitProblem.Total> dropped, int depth) {
    Fitted fitted = without(dropped);
    areFewest &= fitted.decided();
    if (fitted.meetsTotals()) {
      return dropped;
    }
    for (FitProblem.Total total : depth == 0 ? List.<FitProblem.Total>of() : candidates(dropped)) {
      Set<FitProblem.Total> found = left > 0 ? search(with(dropped, total), depth - 1) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private List<FitProblem.Total> candidates(Set<FitProblem.Total> dropped) {
    return Stream.ofNullable(without(dropped).conflict())
        .flatMap(conflict -> conflict.all().stream())
        .filter(total -> !total.pinned())
        .sorted(
            Comparator.comparingDouble(FitProblem.Total::steps)
                .reversed()
                .thenComparing(FitProblem.Total::name))
        .toList();
  }

  private static Set<FitProblem.Total> with(Set<FitProblem.Total> some, FitProblem.Total another) {
    return Stream.concat(some.stream(), Stream.of(another)).collect(Collectors.toSet());
  }

  private Fitted without(Set<FitProblem.Total> dropped) {
    left--;
    return tried.computeIfAbsent(
        dropped,
        any -> {
          left -= Math.max(LEAST_COST, problem.size());
          return Fitted.of(
              problem.with(
                  problem.totals().stream().filter(total -> !dropped.contains(total)).toList()),
              checkpoint);
        });
  }

  /** The fit in which the moved totals are the nearest whole numbers that can be met. */
  private Optional<Fitted> nearest(Fitted free) {
    List<FitProblem.Total> totals = problem.totals();
    return LeastGaps.of(
            problem,
            free.values(),
            total -> moved.contains(total) ? Rational.ONE : FORBIDDEN,
            checkpoint)
        .map(
            gaps ->
                IntStream.range(0, totals.size())
                    .mapToObj(
                        at ->
                            totals
                                .get(at)
                                .at(
                                    totals.get(at).steps()
                                        - gaps.gap(at).toDecimal(0).doubleValue()))
                    .toList())
        .map(nearest -> Fitted.of(problem.with(nearest), checkpoint))
        .filter(Fitted::meetsTotals);
  }
}
