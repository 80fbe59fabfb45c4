/** Turns a reading into a table and its rules, and gives the way back to the file's cells. */
@NullMarked
package dev.crossfoot.sheet.plan;

import org.jspecify.annotations.NullMarked;
