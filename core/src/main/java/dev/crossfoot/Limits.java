package dev.crossfoot;

import java.math.BigDecimal;

/** The sizes past which input is refused before any work is done on it. */
final class Limits {
  static final int COLUMNS = 32;
  static final int CELLS = 100_000_000;
  static final int GROUPINGS = 4096;

  /** Cells that are not whole, times groupings: each is one entry of an int array. */
  static final long MEMBERSHIPS = 1_000_000_000L;

  static final int DIGITS = 200;
  static final int EXPONENT = 400;

  private Limits() {}

  static BigDecimal number(BigDecimal value, String what) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (value.precision() > DIGITS) {
      throw new InvalidInputException(
          "%s has %d digits, and the limit is %d; shorten it"
              .formatted(what, value.precision(), DIGITS));
    }
    if (Math.abs((long) value.precision() - value.scale() - 1) > EXPONENT) {
      throw new InvalidInputException(
          "%s %s has an exponent beyond the limit of %d either way; use another unit"
              .formatted(what, value, EXPONENT));
    }
    return value;
  }

  static BigDecimal positive(BigDecimal value, String what) {
    if (value.signum() <= 0) {
      throw new InvalidInputException(what + " is " + value + "; give a number above zero");
    }
    return number(value, what);
  }
}
