/** Workbooks as grids of fields, in and out. */
@NullMarked
package dev.crossfoot.workbook;

import org.jspecify.annotations.NullMarked;
