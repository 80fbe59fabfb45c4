/**
 * Multiple networks of any multiplicity, with their flows, cuts, paths and cycles, and the networks
 * whose flows are balanced tables. Build a {@link dev.crossfoot.network.MultipleNetwork}, and give
 * it to a {@link dev.crossfoot.network.FlowSearch}.
 */
@NullMarked
package dev.crossfoot.network;

import org.jspecify.annotations.NullMarked;
