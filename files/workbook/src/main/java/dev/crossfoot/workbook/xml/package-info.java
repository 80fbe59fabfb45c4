/** Zip archives of XML parts, which are read and changed as streams. */
@NullMarked
package dev.crossfoot.workbook.xml;

import org.jspecify.annotations.NullMarked;
