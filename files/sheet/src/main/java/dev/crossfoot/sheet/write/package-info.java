/** Writes rows as new files, and puts files in place whole or not at all. */
@NullMarked
package dev.crossfoot.sheet.write;

import org.jspecify.annotations.NullMarked;
