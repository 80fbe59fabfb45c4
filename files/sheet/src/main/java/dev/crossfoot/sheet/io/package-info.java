/** Files as an embedder names them: what is read, and the formats that can be written. */
@NullMarked
package dev.crossfoot.sheet.io;

import org.jspecify.annotations.NullMarked;
