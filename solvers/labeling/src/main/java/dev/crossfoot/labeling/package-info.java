/** The generalised labeling algorithm. */
@NullMarked
package dev.crossfoot.labeling;

import org.jspecify.annotations.NullMarked;
