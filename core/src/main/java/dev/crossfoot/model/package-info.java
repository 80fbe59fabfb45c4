/**
 * From a table and its rules to the 0/1 problem and back, and the checker that judges a rounded
 * table without that problem.
 */
@NullMarked
package dev.crossfoot.model;

import org.jspecify.annotations.NullMarked;
