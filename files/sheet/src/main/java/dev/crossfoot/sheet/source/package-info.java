/** A user's file as a table and its rules, and the same file again with the rounded numbers. */
@NullMarked
package dev.crossfoot.sheet.source;

import org.jspecify.annotations.NullMarked;
