/** Decides what a file is, and gives each kind its table, its rules and its way back to a file. */
@NullMarked
package dev.crossfoot.sheet.plan;

import org.jspecify.annotations.NullMarked;
