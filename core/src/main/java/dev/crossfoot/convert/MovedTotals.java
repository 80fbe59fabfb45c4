package dev.crossfoot.convert;

import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The given totals that were let go, so that the others could be met.
 *
 * @param totals each with its cells in the table
 * @param conflict totals that are proved unable to hold together
 * @param areFewest whether it is proved that no fewer will do
 */
public record MovedTotals(List<Moved> totals, List<SumBounds> conflict, boolean areFewest) {
  static final MovedTotals NONE = new MovedTotals(List.of(), List.of(), true);

  /** A total as it was given, and its cells. */
  public record Moved(SumBounds given, int[] cells) {}

  /** Those that some rounded values do not meet. */
  public List<Violation> missedBy(IntFunction<BigDecimal> rounded) {
    return totals.stream()
        .map(
            total ->
                new Violation(
                    total.given,
                    IntStream.of(total.cells)
                        .mapToObj(rounded)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)))
        .filter(total -> !total.sum().allows(total.value()))
        .toList();
  }
}
