package dev.crossfoot.gomory;

/**
 * constant + Σ plus − Σ minus ≥ 0.
 *
 * @param constant the constant
 * @param plus the variables with a coefficient of 1
 * @param minus those with −1
 */
record Constraint(int constant, int[] plus, int[] minus) {}
