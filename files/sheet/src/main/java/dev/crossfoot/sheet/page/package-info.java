/** One self-contained HTML page that shows a sheet, its sums, and what rounding did to them. */
@NullMarked
package dev.crossfoot.sheet.page;

import org.jspecify.annotations.NullMarked;
