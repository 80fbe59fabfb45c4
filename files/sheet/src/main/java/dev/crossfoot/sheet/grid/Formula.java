package dev.crossfoot.sheet.grid;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a field's formula does.
 *
 * @param kind what sort of result it gives
 * @param terms looks up the numbers that a sum adds or subtracts, or that a product multiplies;
 *     else empty
 * @param roundsTo the coarsest unit to which it rounds on the way, as ROUND(x, 0) does to 1; else 0
 */
public record Formula(Kind kind, Supplier<List<Term>> terms, double roundsTo) {
  /**
   * How far its own rounding may take it from its terms. One that is coarser than a step of the new
   * rounding is no part of a sum.
   */
  public double slack(double step) {
    return roundsTo <= step * 1.000001 ? roundsTo : 0;
  }

  /** The sorts of formula that tell something about a number. */
  public enum Kind {
    /** It only adds and subtracts other fields of the sheet. */
    SUM,
    /** It divides by another field, or takes an average. */
    RATIO,
    /** It only multiplies other fields of the sheet. */
    PRODUCT,
    /** It counts or ranks fields. */
    COUNT,
    /** It shows fields of other sheets in another unit, such as thousands. */
    RESCALED,
    OTHER
  }

  /**
   * One number of a sum.
   *
   * @param row its row
   * @param column its column
   * @param sign 1 if it is added, and -1 if it is subtracted
   */
  public record Term(int row, int column, int sign) {}
}
