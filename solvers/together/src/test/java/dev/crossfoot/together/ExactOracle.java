package dev.crossfoot.together;

import dev.crossfoot.Rules;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries every rounding of a small table, in exact decimals, by the rules as the manual states them.
 * It shares no code with the product.
 */
final class ExactOracle {
  /** How a rounding does. The error is in steps, times the size of a step. */
  record Score(int moved, boolean isNear, int offNearest, BigDecimal error) {}

  /**
   * A sum's cells, its unrounded value, the steps that it may come to, and the weight of its error.
   */
  private record Bound(
      int[] cells, BigDecimal exact, long low, long high, boolean firm, BigDecimal weight) {}

  final BigDecimal step;

  /**
   * The balanced rounding with the fewest cells off nearest, and then the least error; null if
   * there is none.
   */
  Score best;

  /** The fewest sums that any rounding moves while the firm ones hold. */
  int fewestMoved = Integer.MAX_VALUE;

  /** The same among the roundings that take no sum more than one step past its bounds. */
  int fewestMovedNear = Integer.MAX_VALUE;

  private final MadeUpRules made;
  private final List<Bound> cells = new ArrayList<>();
  private final List<Bound> sums = new ArrayList<>();

  ExactOracle(MadeUpRules made) {
    this.made = made;
    step = made.base.multiply(made.divisor);
    for (int cell = 0; cell < made.values.size(); cell++) {
      boolean total = made.totalCells.contains(cell);
      cells.add(
          around(
              new int[] {cell},
              total && !made.nearestCells.contains(cell) ? made.tolerance : 1,
              false,
              total || made.errorOf != Rules.ErrorOf.SUMS
                  ? made.weights.get(cell)
                  : BigDecimal.ZERO));
    }
    if (made.margins) {
      groupings(0, List.of()).forEach(this::addGrouping);
    }
    made.subsets.forEach(
        subset ->
            sums.add(
                around(
                    subset.cells(),
                    made.tolerance,
                    false,
                    countsSums() ? subset.weight() : BigDecimal.ZERO)));
    for (MadeUpRules.Fixed pin : made.pins) {
      long steps = pin.value().divide(made.base).longValueExact();
      sums.add(
          new Bound(
              made.cellsUnder(pin.labels()).toArray(),
              BigDecimal.ZERO,
              steps,
              steps,
              true,
              BigDecimal.ZERO));
    }
    for (int cell = 0; cell < made.least.size(); cell++) {
      sums.add(
          new Bound(
              new int[] {cell},
              BigDecimal.ZERO,
              made.least.get(cell) == null
                  ? Long.MIN_VALUE / 2
                  : made.least
                      .get(cell)
                      .divide(made.base, 0, RoundingMode.CEILING)
                      .longValueExact(),
              made.most.get(cell) == null
                  ? Long.MAX_VALUE / 2
                  : made.most.get(cell).divide(made.base, 0, RoundingMode.FLOOR).longValueExact(),
              true,
              BigDecimal.ZERO));
    }
    tryAll(new long[cells.size()], 0);
  }

  private boolean countsSums() {
    return made.errorOf != Rules.ErrorOf.CELLS;
  }

  private Stream<List<String>> groupings(int dimension, List<String> columns) {
    if (dimension == made.dimensions.size()) {
      return Stream.of(columns)
          .filter(all -> all.isEmpty() || made.keptSums.isEmpty() || made.keptSums.contains(all));
    }
    List<String> levels = made.dimensions.get(dimension);
    return IntStream.rangeClosed(0, levels.size())
        .boxed()
        .flatMap(
            depth ->
                groupings(
                    dimension + 1,
                    Stream.concat(columns.stream(), levels.stream().limit(depth)).toList()));
  }

  private void addGrouping(List<String> columns) {
    boolean finest = columns.size() == made.labels.get(0).size();
    BigDecimal weight = countsSums() && !finest ? BigDecimal.ONE : BigDecimal.ZERO;
    for (Map<String, String> place :
        made.labels.stream()
            .map(
                labels -> columns.stream().collect(Collectors.toMap(column -> column, labels::get)))
            .distinct()
            .toList()) {
      int[] members = made.cellsUnder(place).toArray();
      Bound sum = allowed(members, exact(members), columns.isEmpty(), weight);
      for (MadeUpRules.Fixed stated : made.statedSums) {
        Bound own =
            allowed(members, stated.value().multiply(made.multiplier), columns.isEmpty(), weight);
        long low =
            Math.max(own.low, IntStream.of(members).mapToLong(cell -> cells.get(cell).low).sum());
        long high =
            Math.min(own.high, IntStream.of(members).mapToLong(cell -> cells.get(cell).high).sum());
        sum =
            !finest && stated.labels().equals(place) && low <= high
                ? new Bound(members, sum.exact, low, high, sum.firm, weight)
                : sum;
      }
      sums.add(sum);
    }
  }

  private Bound allowed(int[] members, BigDecimal exact, boolean grandTotal, BigDecimal weight) {
    if (grandTotal && made.grandTotal == Rules.GrandTotal.NEAREST) {
      return new Bound(members, exact, nearest(exact), nearest(exact), true, weight);
    }
    return around(members, exact, grandTotal ? 1 : made.tolerance, grandTotal, weight);
  }

  private Bound around(int[] members, int tolerance, boolean firm, BigDecimal weight) {
    return around(members, exact(members), tolerance, firm, weight);
  }

  private Bound around(
      int[] members, BigDecimal exact, int tolerance, boolean firm, BigDecimal weight) {
    boolean whole = distance(exact, nearest(exact)).compareTo(made.snap.multiply(step)) <= 0;
    long low = whole ? nearest(exact) : exact.divide(step, 0, RoundingMode.FLOOR).longValueExact();
    return new Bound(
        members,
        exact,
        low - (tolerance - 1),
        low + (whole ? 0 : 1) + (tolerance - 1),
        firm,
        weight);
  }

  private BigDecimal exact(int[] members) {
    return IntStream.of(members)
        .mapToObj(made.values::get)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(made.multiplier);
  }

  private long nearest(BigDecimal exact) {
    return exact.divide(step, 0, RoundingMode.HALF_UP).longValueExact();
  }

  private BigDecimal distance(BigDecimal exact, long steps) {
    return exact.subtract(step.multiply(BigDecimal.valueOf(steps))).abs();
  }

  private void tryAll(long[] steps, int cell) {
    if (cell < steps.length) {
      for (steps[cell] = cells.get(cell).low; steps[cell] <= cells.get(cell).high; steps[cell]++) {
        tryAll(steps, cell + 1);
      }
      return;
    }
    int moved = moved(steps);
    fewestMoved = Math.min(fewestMoved, moved);
    fewestMovedNear = moved < fewestMovedNear && isNear(steps) ? moved : fewestMovedNear;
    if (moved == 0) {
      Score score = score(steps);
      best =
          best == null
                  || Comparator.comparingInt(Score::offNearest)
                          .thenComparing(Score::error)
                          .compare(score, best)
                      < 0
              ? score
              : best;
    }
  }

  private static long add(long[] steps, int[] members) {
    long sum = 0;
    for (int cell : members) {
      sum += steps[cell];
    }
    return sum;
  }

  /** The sums and total cells that are off, or the greatest int if anything is that must hold. */
  private int moved(long[] steps) {
    if (made.equations.stream()
        .anyMatch(each -> add(steps, each.added()) != add(steps, each.subtracted()))) {
      return Integer.MAX_VALUE;
    }
    int moved = 0;
    for (int index = 0; index < cells.size() + sums.size(); index++) {
      boolean isCell = index < cells.size();
      Bound bound = isCell ? cells.get(index) : sums.get(index - cells.size());
      long sum = add(steps, bound.cells);
      if (sum < bound.low || sum > bound.high) {
        if (bound.firm || (isCell && !made.totalCells.contains(index))) {
          return Integer.MAX_VALUE;
        }
        moved++;
      }
    }
    return moved;
  }

  Score score(List<BigDecimal> rounded) {
    return score(
        rounded.stream().mapToLong(value -> value.divide(made.base).longValueExact()).toArray());
  }

  private Score score(long[] steps) {
    long offNearest =
        made.nearestCells.stream()
            .filter(
                cell ->
                    made.grandTotal == Rules.GrandTotal.NEAREST
                        && steps[cell] != nearest(cells.get(cell).exact))
            .count();
    BigDecimal error =
        Stream.concat(cells.stream(), sums.stream())
            .map(bound -> bound.weight.multiply(distance(bound.exact, add(steps, bound.cells))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Score(moved(steps), isNear(steps), (int) offNearest, error);
  }

  private boolean isNear(long[] steps) {
    return sums.stream()
        .allMatch(
            sum -> add(steps, sum.cells) >= sum.low - 1 && add(steps, sum.cells) <= sum.high + 1);
  }
}
