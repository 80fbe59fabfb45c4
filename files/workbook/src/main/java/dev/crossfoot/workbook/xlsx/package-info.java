/**
 * Excel's workbooks since 2007. They are changed part by part, so that all else keeps its bytes.
 */
@NullMarked
package dev.crossfoot.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
