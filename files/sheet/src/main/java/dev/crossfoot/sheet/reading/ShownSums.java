package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A sheet as numbers, and equations among them. This is what a guide states.
 *
 * @param fields the sheet
 * @param numbers how its numbers are written
 * @param amounts the numbers to round, in reading order, each with its place in this list as its id
 * @param equations the sums among them
 * @param wrong sums that do not hold, and whose totals are to be recomputed
 * @param nearest further amounts that go to nearest where they can
 */
public record ShownSums(
    Fields fields,
    Numbers numbers,
    List<Figure> amounts,
    List<Equation> equations,
    List<Equation> wrong,
    int[] nearest) {
  /** Each amount by the {@link Addresses#key} of its field. */
  public Map<Long, Figure> byPlace() {
    Map<Long, Figure> byPlace = new HashMap<>();
    amounts.forEach(figure -> byPlace.put(Addresses.key(figure.row, figure.column), figure));
    return byPlace;
  }
}
