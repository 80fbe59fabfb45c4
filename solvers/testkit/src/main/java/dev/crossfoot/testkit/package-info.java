/**
 * Tests for plugins: the contracts that solvers and minimisers must keep, the seeded tables that
 * they use, and a search that records what a solver offers.
 */
@NullMarked
package dev.crossfoot.testkit;

import org.jspecify.annotations.NullMarked;
