package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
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
public final class TotalsAsGroups {
  private static final MathContext QUOTIENT = new MathContext(60);

  private TotalsAsGroups() {}

  /** The cube to round. If that is a new one, the given one is of no more use. */
  public static Cube of(Cube cube, Settings settings) {
    Entries entries = cube.entries();
    CubeLayout layout = entries.layout;
    List<String> groups = layout.dimensionsNamed(settings.each);
    if (settings.scaleTo == null || !layout.areOneSide(groups) || entries.totals.isEmpty()) {
      return cube;
    }
    LabelSums<BigDecimal> converted =
        new LabelSums<BigDecimal>(
            entries,
            entry -> entries.cellOf[entry] < 0 ? null : converted(entries, entries.cellOf[entry]),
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
            flat,
            hierarchies,
            (any, entry) -> entries.cellOf[entry] == Entries.LEFT_ALONE,
            entries.numbers.mark,
            sums);
    return new Cube(
        own,
        new PrintedTotals(own, new TotalLabels(settings.totalLabels, cube.ordinary())),
        cube.ordinary(),
        hierarchies);
  }

  private static BigDecimal converted(Entries entries, int cell) {
    BigDecimal value = entries.table.value(cell);
    return entries.divisors.isEmpty() ? value : value.divide(entries.divisors.get(cell), QUOTIENT);
  }
}
