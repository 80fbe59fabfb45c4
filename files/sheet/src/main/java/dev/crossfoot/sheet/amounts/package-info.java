/**
 * Tells a sheet's amounts from its other numbers, as far as that is possible before its sums are
 * known.
 */
@NullMarked
package dev.crossfoot.sheet.amounts;

import org.jspecify.annotations.NullMarked;
