/** Finds sums that cannot all hold, and shrinks such a conflict until a user can read it. */
@NullMarked
package dev.crossfoot.conflict;

import org.jspecify.annotations.NullMarked;
