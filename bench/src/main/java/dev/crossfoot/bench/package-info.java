/** Measures Crossfoot beside general solvers, on a folder of tables. */
@NullMarked
package dev.crossfoot.bench;

import org.jspecify.annotations.NullMarked;
