package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.LabelSums;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Makes a row or column of totals one more group, where a cross-tab is scaled by its rows or by its
 * columns. It then holds the shares of the whole, and not a sum of shares. Its values are the sums
 * of its converted cells, whatever it prints.
 */
final class TotalsAsGroups {
  private static final MathContext QUOTIENT = new MathContext(60);

  private TotalsAsGroups() {}

  /** The table to round. If it is of a new cube, the given one is of no more use. */
  static CubeTable of(Cube cube, Settings settings) {
    Entries entries = cube.entries();
    Axes layout = entries.axes;
    List<String> groups = layout.dimensionsNamed(settings.each);
    if (settings.scaleTo == null || !layout.areOneSide(groups) || entries.totals.isEmpty()) {
      return new CubeTable(cube, settings, Map.of());
    }
    Factors factors = new Factors(entries, settings);
    LabelSums<BigDecimal> converted =
        new LabelSums<BigDecimal>(
            entries,
            entry -> entries.cellOf[entry] < 0 ? null : converted(factors, entry),
            BigDecimal::add);
    Map<Integer, BigDecimal> sums =
        entries.totals.stream()
            .collect(
                Collectors.toMap(
                    entry -> entry,
                    entry -> converted.under(entries.labels(entry)).orElse(BigDecimal.ZERO)));
    // Groups are rounded apart, so the levels among them no longer matter.
    Settings flat = settings.copy();
    flat.nests = settings.nests.stream().filter(levels -> !groups.containsAll(levels)).toList();
    Map<String, Hierarchy> hierarchies = new TreeMap<>(cube.hierarchies());
    groups.forEach(hierarchies::remove);
    layout.takeTotalsForLabels(groups);
    Entries own =
        new Entries(
            layout,
            entries.numbers,
            hierarchies,
            (any, entry) -> entries.cellOf[entry] == Entries.LEFT_ALONE);
    return new CubeTable(Cube.of(own, cube.ordinary(), hierarchies, flat), flat, sums);
  }

  private static BigDecimal converted(Factors factors, int entry) {
    BigDecimal value = factors.converted(entry);
    return factors.divisor(entry).map(divisor -> value.divide(divisor, QUOTIENT)).orElse(value);
  }
}
