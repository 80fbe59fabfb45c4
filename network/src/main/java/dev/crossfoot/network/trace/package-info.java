/** Turns what the bundled network algorithms do into the exported events. */
@NullMarked
package dev.crossfoot.network.trace;

import org.jspecify.annotations.NullMarked;
