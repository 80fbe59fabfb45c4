package dev.crossfoot.simplex;

/**
 * Requires that constant + Σ plus − Σ minus ≥ 0. A variable may be listed more than once.
 *
 * @param constant the constant
 * @param plus the variables that are added
 * @param minus the variables that are subtracted
 */
public record Constraint(long constant, int[] plus, int[] minus) {}
