/** The commands, their options, and what they tell the user. */
@NullMarked
package dev.crossfoot.cli;

import org.jspecify.annotations.NullMarked;
