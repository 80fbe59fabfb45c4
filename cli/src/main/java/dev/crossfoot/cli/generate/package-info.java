/** Seeded synthetic tables, for trying and comparing solvers. */
@NullMarked
package dev.crossfoot.cli.generate;

import org.jspecify.annotations.NullMarked;
