/** A workbook of any format as cells in memory, and the changes to write into it. */
@NullMarked
package dev.crossfoot.workbook.cells;

import org.jspecify.annotations.NullMarked;
