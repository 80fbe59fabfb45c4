/**
 * Files as rows of fields, with no idea of what they mean: CSV in and out, and the service for
 * workbooks.
 */
@NullMarked
package dev.crossfoot.sheet.grid;

import org.jspecify.annotations.NullMarked;
