/** What formulas refer to, what they add up, and what they give. */
@NullMarked
package dev.crossfoot.workbook.formula;

import org.jspecify.annotations.NullMarked;
