package dev.crossfoot.problem.bound;

/**
 * Marks a solver whose claims of optimality allow for the roundoff of doubles already. Core takes
 * that allowance off the claims of all other solvers.
 */
public interface ExactProofs {}
