/**
 * Chooses among the evidence: the role of each line, the sums that are kept, whether the sheet is
 * one cube, and what is in doubt.
 */
@NullMarked
package dev.crossfoot.sheet.reading;

import org.jspecify.annotations.NullMarked;
