/** Linear and integer programs in exact arithmetic, for the bundled modules that need them. */
@NullMarked
package dev.crossfoot.simplex;

import org.jspecify.annotations.NullMarked;
