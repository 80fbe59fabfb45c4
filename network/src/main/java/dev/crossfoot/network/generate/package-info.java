/** Seeded synthetic tables, for trying and comparing solvers. */
@NullMarked
package dev.crossfoot.network.generate;

import org.jspecify.annotations.NullMarked;
