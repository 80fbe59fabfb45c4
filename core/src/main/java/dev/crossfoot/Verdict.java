package dev.crossfoot;

import dev.crossfoot.model.CheckResult;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the exact checker found in a rounded table. Immutable. */
public final class Verdict {
  private final List<RoundedSum> badCells;
  private final List<RoundedSum> movedSums;
  private final double error;
  private final List<Double> runningDeviations;

  Verdict(CheckResult checked) {
    this(checked, List.of());
  }

  Verdict(CheckResult checked, List<Double> runningDeviations) {
    this.runningDeviations = List.copyOf(runningDeviations);
    badCells = Results.roundedSums(checked.badCells());
    movedSums = Results.roundedSums(checked.movedSums());
    error = checked.error();
  }

  /** {@return whether every cell and every sum is as the rules ask} */
  public boolean isBalanced() {
    return badCells.isEmpty() && movedSums.isEmpty();
  }

  /** {@return the cells that are at neither their floor nor their ceiling} */
  public List<RoundedSum> badCells() {
    return badCells;
  }

  /** {@return the sums outside what the rules allow, the grand total and equations among them} */
  public List<RoundedSum> movedSums() {
    return movedSums;
  }

  /**
   * {@return the weighted distances of the rounded values from the unrounded ones, added up, in
   * steps}
   */
  public double error() {
    return error;
  }

  /** {@return for a spread, as {@link Spread.Planned#runningDeviations}; else empty} */
  public List<Double> runningDeviations() {
    return runningDeviations;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Verdict verdict
        && badCells.equals(verdict.badCells)
        && movedSums.equals(verdict.movedSums)
        && Double.compare(error, verdict.error) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(badCells, movedSums, error);
  }

  /** Whether the table is balanced, its error, and the first cell or sum that is off. */
  @Override
  public String toString() {
    return Stream.concat(badCells.stream(), movedSums.stream())
        .findFirst()
        .map(
            first ->
                "Verdict[not balanced, error=%s, badCells=%d, movedSums=%d, first: %s]"
                    .formatted(error, badCells.size(), movedSums.size(), first))
        .orElse("Verdict[balanced, error=" + error + "]");
  }
}
