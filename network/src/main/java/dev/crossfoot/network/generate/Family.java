package dev.crossfoot.network.generate;

/** The kinds of {@link Synthetic} table. */
public enum Family {
  /** Converted amounts: dense, with hardly any whole sums. */
  UNIFORM,
  /** A monthly plan that is 60% filled, to be divided by 30. */
  DAYS,
  /** Census counts with many ties, to be rounded to base 5. */
  COUNTS,
  /** Half of the sums are whole, and all roundings have the same error. */
  HALVES,
  /** Flows between places: a few heavy slices, and many that are nearly empty. */
  SPARSE,
  /** Every sum is whole, and a balanced rounding exists. The sides must be equal. */
  TIGHT,
  /**
   * The {@link MatchingReduction} of random triples, two on each element, which may have a
   * matching. Needs three equal sides.
   */
  MATCHING,
  /** The reduction of random triples around a known matching. Needs three equal sides. */
  PLANTED,
  /**
   * The reduction of addition modulo n, which has a matching for odd n only. Needs three equal
   * sides.
   */
  MODULAR
}
