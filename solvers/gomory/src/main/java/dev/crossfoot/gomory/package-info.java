/** Gomory's first algorithm, in exact arithmetic. */
@NullMarked
package dev.crossfoot.gomory;

import org.jspecify.annotations.NullMarked;
