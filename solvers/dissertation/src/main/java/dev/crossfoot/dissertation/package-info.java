/** The dissertation's choice between labeling and Gomory. */
@NullMarked
package dev.crossfoot.dissertation;

import org.jspecify.annotations.NullMarked;
