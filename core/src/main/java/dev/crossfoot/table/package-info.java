/**
 * A table's cells and labels: its columns, their nesting, the groupings of cells into sums, and the
 * order of cells.
 */
@NullMarked
package dev.crossfoot.table;

import org.jspecify.annotations.NullMarked;
