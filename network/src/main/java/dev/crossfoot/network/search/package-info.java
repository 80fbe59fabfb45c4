/**
 * The searches for paths, cycles and cheapest flows, on numbered vertices and arcs, for any
 * multiplicity.
 */
@NullMarked
package dev.crossfoot.network.search;

import org.jspecify.annotations.NullMarked;
