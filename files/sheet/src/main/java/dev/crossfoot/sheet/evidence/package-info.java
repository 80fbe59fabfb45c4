/**
 * Gathers the cues about each line's role, and the sums that a sheet shows. Sources propose sums,
 * and the numbers judge.
 *
 * <p>The search looks at {@code Lines}: the rows of a sheet, its columns, or the labels of one
 * dimension. Each line has a figure in some <em>places</em>, which are the columns for a row. A
 * {@code Relation} says that one line is a signed sum of others, and gives an {@link
 * dev.crossfoot.sheet.evidence.Equation} in each place where it holds. Evidence is counted in bits:
 * how unlikely the agreement is by chance, less the cost of choosing that candidate.
 */
@NullMarked
package dev.crossfoot.sheet.evidence;

import org.jspecify.annotations.NullMarked;
