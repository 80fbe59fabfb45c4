/**
 * Which cells lie in which sums, in a form that the bundled solvers share with core. A coarse sum
 * is held as a union of finer ones.
 */
@NullMarked
package dev.crossfoot.problem.graph;

import org.jspecify.annotations.NullMarked;
