package dev.crossfoot.problem;

import java.util.function.IntFunction;

/**
 * What a problem's cells and sums are called.
 *
 * @param cell a cell's name by its number
 * @param sum a sum's name by its number
 */
public record Names(IntFunction<String> cell, IntFunction<String> sum) {}
