/** What Crossfoot tells the user about a file, with the place and the remedy as data. */
@NullMarked
package dev.crossfoot.sheet.message;

import org.jspecify.annotations.NullMarked;
