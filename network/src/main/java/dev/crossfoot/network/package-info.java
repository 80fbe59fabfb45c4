/**
 * Multiple networks, their flows, cuts and projections, and the networks whose flows are balanced
 * tables.
 */
@NullMarked
package dev.crossfoot.network;

import org.jspecify.annotations.NullMarked;
