package dev.crossfoot.sheet.evidence;

/** What a line's numbers are. Only amounts are rounded. */
public enum Role {
  AMOUNT,
  /** They name something: codes, years, line numbers. */
  CODE,
  /** Quotients that do not add up: prices, means, indexes. */
  RATE,
  /** Quotients that can add up among themselves: percentages. */
  SHARE,
  /** Units or hours beside the money that they cost. */
  QUANTITY
}
