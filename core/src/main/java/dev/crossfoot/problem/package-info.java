/** The 0/1 problem in flat arrays, and the problems that are derived from one. */
@NullMarked
package dev.crossfoot.problem;

import org.jspecify.annotations.NullMarked;
