/** Unbiased rounding, and the rounding of a fractional flow that it rests on. */
@NullMarked
package dev.crossfoot.random;

import org.jspecify.annotations.NullMarked;
