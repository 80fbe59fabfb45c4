/** A workbook's sheets as grids, and the way back from their new amounts to the file. */
@NullMarked
package dev.crossfoot.workbook;

import org.jspecify.annotations.NullMarked;
