/** Proofs through OR-Tools. Optional, and the only native code. */
@NullMarked
package dev.crossfoot.ortools;

import org.jspecify.annotations.NullMarked;
