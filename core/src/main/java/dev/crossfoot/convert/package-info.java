/** Turns a table and its rules into plainer ones: split into groups, scaled, fitted, or negated. */
@NullMarked
package dev.crossfoot.convert;

import org.jspecify.annotations.NullMarked;
