/** Writes rows as new files. */
@NullMarked
package dev.crossfoot.sheet.write;

import org.jspecify.annotations.NullMarked;
