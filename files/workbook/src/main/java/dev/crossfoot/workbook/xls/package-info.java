/** The workbooks of Excel 97 to 2003, which POI holds in memory as a whole. */
@NullMarked
package dev.crossfoot.workbook.xls;

import org.jspecify.annotations.NullMarked;
