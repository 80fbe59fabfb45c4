/** Works out where a grid's header, labels, values and totals are. It reads no value's amount. */
@NullMarked
package dev.crossfoot.sheet.layout;

import org.jspecify.annotations.NullMarked;
