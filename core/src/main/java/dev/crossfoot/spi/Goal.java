package dev.crossfoot.spi;

/** How far a search goes. */
public enum Goal {
  /** Stop at the first balanced table. */
  FIRST,
  /** Find a good table soon, within a budget of work. Small tables are proved optimal. */
  GOOD,
  /** Go on until there is a proof. */
  OPTIMAL
}
