/** A grid as one cube: its cells as a table, and the totals that it prints. */
@NullMarked
package dev.crossfoot.sheet.cube;

import org.jspecify.annotations.NullMarked;
