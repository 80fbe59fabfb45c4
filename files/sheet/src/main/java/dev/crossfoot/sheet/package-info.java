/**
 * Rounds a CSV file, a workbook or a JJ file so that everything that added up still does. Start
 * with {@link dev.crossfoot.sheet.Sheet}.
 */
@NullMarked
package dev.crossfoot.sheet;

import org.jspecify.annotations.NullMarked;
