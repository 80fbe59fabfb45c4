/**
 * Works out where a grid's headers, labels and values are: as blocks of any shape, and as one cube
 * if they make one.
 */
@NullMarked
package dev.crossfoot.sheet.layout;

import org.jspecify.annotations.NullMarked;
