/** Lowers a balanced table's error by cancelling negative cycles. */
@NullMarked
package dev.crossfoot.minimize;

import org.jspecify.annotations.NullMarked;
