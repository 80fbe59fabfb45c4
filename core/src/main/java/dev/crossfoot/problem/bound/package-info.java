/**
 * The arithmetic behind proofs, which core shares with the bundled solvers: the Lagrangian bound,
 * and the allowance for floating point.
 */
@NullMarked
package dev.crossfoot.problem.bound;

import org.jspecify.annotations.NullMarked;
