/** Makes a large table from whole columns, for the module that reads files. */
@NullMarked
package dev.crossfoot.bulk;

import org.jspecify.annotations.NullMarked;
