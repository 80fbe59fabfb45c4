/** Where a table's cells and sums stand in its file, for showing the file as it is laid out. */
@NullMarked
package dev.crossfoot.sheet.map;

import org.jspecify.annotations.NullMarked;
