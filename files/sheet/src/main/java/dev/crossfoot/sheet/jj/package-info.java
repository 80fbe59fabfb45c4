/** The JJ format of tau-Argus and sdcTable. */
@NullMarked
package dev.crossfoot.sheet.jj;

import org.jspecify.annotations.NullMarked;
