package dev.crossfoot.sheet.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The values of a rounded copy, in the order of the table's cells.
 *
 * @param values zero where the copy has no such cell
 * @param faults what is wrong with the copy besides them, such as a total that is not its sum
 * @param wrongTotals the values of such totals in a cube, by their labels
 */
public record RoundedCopy(
    List<BigDecimal> values,
    List<String> faults,
    Map<Map<String, String>, BigDecimal> wrongTotals) {
  /** A copy that has no totals of its own. */
  public RoundedCopy(List<BigDecimal> values, List<String> faults) {
    this(values, faults, Map.of());
  }
}
