/** The fast solver: a first table at once, a true lower bound, then a table close to it. */
@NullMarked
package dev.crossfoot.lagrange;

import org.jspecify.annotations.NullMarked;
