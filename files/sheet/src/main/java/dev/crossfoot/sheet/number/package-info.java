/**
 * Numbers as people write them: reading them, deciding the decimal mark, and writing them back
 * alike.
 */
@NullMarked
package dev.crossfoot.sheet.number;

import org.jspecify.annotations.NullMarked;
