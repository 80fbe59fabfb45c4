/**
 * The search for generalised paths and multiple cycles, on numbered vertices and arcs, for any k.
 */
@NullMarked
package dev.crossfoot.network.search;

import org.jspecify.annotations.NullMarked;
