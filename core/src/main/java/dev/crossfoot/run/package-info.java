/** Runs solvers on a problem: who goes when, what they have found, and when to stop. */
@NullMarked
package dev.crossfoot.run;

import org.jspecify.annotations.NullMarked;
