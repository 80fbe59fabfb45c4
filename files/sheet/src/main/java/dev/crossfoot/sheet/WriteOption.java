package dev.crossfoot.sheet;

/**
 * How a rounded sheet is written, where it is not to be the original with only its amounts changed.
 */
public enum WriteOption {
  /** As a plain tidy file, with one row for each cell. */
  TIDY,
  /** With every sum of a cube added, labelled Total. */
  TOTALS
}
