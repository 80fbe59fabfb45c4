package dev.crossfoot.workbook.cells;

import java.util.Map;

/**
 * All that changes in a workbook.
 *
 * @param sheets by the number of each sheet in which anything does
 * @param needsRecalculation whether a formula keeps a stored result that may now be wrong
 */
public record BookChanges(Map<Integer, SheetChanges> sheets, boolean needsRecalculation) {}
