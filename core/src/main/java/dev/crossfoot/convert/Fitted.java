package dev.crossfoot.convert;

import dev.crossfoot.exact.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What came of fitting cells to totals.
 *
 * @param values each cell's steps, within its bounds; they meet the totals if there is no conflict
 *     and it is decided
 * @param conflict totals that are proved unable to hold together, if there are any
 * @param decided false if there is neither a fit nor a conflict
 */
record Fitted(BigDecimal[] values, FitProblem.@Nullable Conflict conflict, boolean decided) {
  private static final int DECIMALS = 22;

  boolean meetsTotals() {
    return decided && conflict == null;
  }

  /**
   * Fits in floating point, and where that leaves a gap, closes it or proves a conflict in exact
   * fractions.
   */
  static Fitted of(FitProblem problem, Runnable checkpoint) {
    double[] start = HeldCells.unbounded(problem, checkpoint);
    IntPredicate isHeld =
        cell -> problem.isBounded(cell) && problem.clamped(cell, start[cell]) != start[cell];
    List<FitProblem.Total> rest =
        problem.totals().stream()
            .map(
                total ->
                    new FitProblem.Total(
                        total.labels(),
                        total.family(),
                        total.steps()
                            - IntStream.of(total.cells())
                                .filter(isHeld)
                                .mapToDouble(cell -> problem.clamped(cell, start[cell]))
                                .sum(),
                        IntStream.of(total.cells()).filter(isHeld.negate()).toArray(),
                        total.pinned()))
            .toList();
    ProportionalFitting fitting =
        new ProportionalFitting(
            start.clone(),
            rest.stream().map(total -> total.at(Math.max(0, total.steps()))).toList(),
            checkpoint);
    boolean met = fitting.scaleInTurn();
    FitProblem.Conflict conflict =
        met ? null : FitConflicts.find(problem.totals(), problem.size(), checkpoint).orElse(null);
    met =
        (met || (conflict == null && fitting.takeNewtonSteps()))
            && rest.stream().allMatch(total -> total.steps() >= 0);
    BigDecimal[] values = new BigDecimal[problem.size()];
    for (int cell = 0; cell < values.length; cell++) {
      BigDecimal value = isHeld.test(cell) ? new BigDecimal(start[cell]) : fitting.value(cell);
      values[cell] = clamped(problem, cell, value);
      met &= isHeld.test(cell) || values[cell].compareTo(value) == 0;
      values[cell] = values[cell].setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }
    if (met || conflict != null) {
      return new Fitted(values, conflict, true);
    }
    Optional<LeastGaps> exact = LeastGaps.of(problem, values, total -> Rational.ONE, checkpoint);
    exact.ifPresent(gaps -> Arrays.setAll(values, cell -> gaps.value(cell).toDecimal(DECIMALS)));
    return new Fitted(values, exact.flatMap(LeastGaps::conflict).orElse(null), exact.isPresent());
  }

  private static BigDecimal clamped(FitProblem problem, int cell, BigDecimal value) {
    BigDecimal raised = value.max(BigDecimal.valueOf((long) problem.least()[cell]));
    return Double.isInfinite(problem.most()[cell])
        ? raised
        : raised.min(BigDecimal.valueOf((long) problem.most()[cell]));
  }
}
