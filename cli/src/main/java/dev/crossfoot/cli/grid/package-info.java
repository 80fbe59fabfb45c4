/** Files as rows of fields, with no idea of what they mean: CSV and workbooks, in and out. */
@NullMarked
package dev.crossfoot.cli.grid;

import org.jspecify.annotations.NullMarked;
