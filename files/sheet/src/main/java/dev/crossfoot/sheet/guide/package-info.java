/** The files in which users state a sheet's structure: guides and hierarchies. */
@NullMarked
package dev.crossfoot.sheet.guide;

import org.jspecify.annotations.NullMarked;
