package dev.crossfoot.sheet.evidence;

/** A sign that the numbers of one row or column are no amounts. They all share the one instance. */
public final class Doubt {
  /** What the sums must show for the numbers to be amounts after all. */
  public enum Kind {
    /** They look like codes. Sums down their column make them amounts. */
    KEY,
    /**
     * They may be rates or averages. A sum along their line, or one with amounts, makes them
     * amounts.
     */
    RATE,
    /**
     * They are named as percentages or per-head figures, which can add up among themselves. Only a
     * sum with amounts makes them amounts.
     */
    SHARE
  }

  public final Kind kind;

  /** The sign, in words. */
  public final String reason;

  /** Whether the line is a row. */
  public final boolean isRow;

  /** Whether the sign is strong enough to take the numbers out of a cube. */
  public final boolean holdsInACube;

  Doubt(Kind kind, String reason, boolean isRow, boolean holdsInACube) {
    this.kind = kind;
    this.reason = reason;
    this.isRow = isRow;
    this.holdsInACube = holdsInACube;
  }
}
