/** Exact numbers in flat arrays: decimals, and their floors and fractions in steps. */
@NullMarked
package dev.crossfoot.exact;

import org.jspecify.annotations.NullMarked;
