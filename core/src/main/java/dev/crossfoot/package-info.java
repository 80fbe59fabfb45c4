/**
 * Rounds a table so that it still adds up. Build a {@link dev.crossfoot.Table}, choose {@link
 * dev.crossfoot.Rules}, and give both to {@link dev.crossfoot.Crossfoot}.
 */
@NullMarked
package dev.crossfoot;

import org.jspecify.annotations.NullMarked;
