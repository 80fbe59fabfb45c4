/** Complete enumeration with pruning. */
@NullMarked
package dev.crossfoot.exhaustive;

import org.jspecify.annotations.NullMarked;
