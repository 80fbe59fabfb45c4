/** One and two dimensions by minimum-cost flow. */
@NullMarked
package dev.crossfoot.flow;

import org.jspecify.annotations.NullMarked;
