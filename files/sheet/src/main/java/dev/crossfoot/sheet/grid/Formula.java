package dev.crossfoot.sheet.grid;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a field's formula does.
 *
 * @param kind what sort of result it gives
 * @param terms for a sum, looks up the numbers that it adds or subtracts; else empty
 */
public record Formula(Kind kind, Supplier<List<Term>> terms) {
  /** The sorts of formula that tell something about a number. */
  public enum Kind {
    /** It only adds and subtracts other fields of the sheet. */
    SUM,
    /** It divides by another field, or takes an average. */
    RATIO,
    /** It counts or ranks fields. */
    COUNT,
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
