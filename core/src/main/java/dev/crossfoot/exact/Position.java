package dev.crossfoot.exact;

/** Where a number lies between its floor and the next whole number. */
public enum Position {
  /** Whole, or so little above that it counts as whole. */
  AT_FLOOR,
  /** Further than the snap from both its floor and its ceiling. */
  BETWEEN,
  /** So little below the next whole number that it counts as that. */
  AT_CEILING
}
