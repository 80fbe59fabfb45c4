/**
 * OpenDocument spreadsheets, as LibreOffice saves them. Only the part that holds the cells is
 * changed.
 */
@NullMarked
package dev.crossfoot.workbook.ods;

import org.jspecify.annotations.NullMarked;
