package dev.crossfoot.sheet.cube;

import java.math.BigDecimal;
import java.util.List;

/**
 * The values of a rounded copy, in the order of the table's cells.
 *
 * @param values zero where the copy has no such cell
 * @param faults what is wrong with the copy besides them, such as a total that is not its sum
 */
public record RoundedCopy(List<BigDecimal> values, List<String> faults) {}
