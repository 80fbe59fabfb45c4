/** Files as an embedder names them: what is read, where to write, and in which format. */
@NullMarked
package dev.crossfoot.sheet.io;

import org.jspecify.annotations.NullMarked;
