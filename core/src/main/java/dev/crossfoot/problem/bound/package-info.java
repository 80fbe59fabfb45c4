/**
 * What core shares with the bundled solvers about proofs: the Lagrangian bound, and who allows for
 * roundoff.
 */
@NullMarked
package dev.crossfoot.problem.bound;

import org.jspecify.annotations.NullMarked;
