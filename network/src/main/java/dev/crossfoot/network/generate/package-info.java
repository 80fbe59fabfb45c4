/**
 * Tables for trying and comparing solvers: seeded families, and the reduction from 3-dimensional
 * matching.
 */
@NullMarked
package dev.crossfoot.network.generate;

import org.jspecify.annotations.NullMarked;
