/** Spreads a plan over periods. */
@NullMarked
package dev.crossfoot.spread;

import org.jspecify.annotations.NullMarked;
