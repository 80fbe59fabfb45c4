/**
 * The one parser of a grid's layout: its blocks, their headers, columns and labels, and what the
 * words in those mean. A block whose labels make a cube can also be seen as axes.
 */
@NullMarked
package dev.crossfoot.sheet.layout;

import org.jspecify.annotations.NullMarked;
