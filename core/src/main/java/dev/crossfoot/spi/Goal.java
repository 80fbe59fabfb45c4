package dev.crossfoot.spi;

/** How far a search goes. */
public enum Goal {
  /** Stop at the first balanced table. */
  FIRST,
  /** Spend a budget that grows with the table. Small tables are proved optimal. */
  GOOD,
  /** Go on until there is a proof. */
  OPTIMAL
}
