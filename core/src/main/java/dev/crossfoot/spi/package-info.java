/**
 * What a solver implements, and what it is given: the 0/1 problem and the search it takes part in.
 */
@NullMarked
package dev.crossfoot.spi;

import org.jspecify.annotations.NullMarked;
