package dev.crossfoot.table;

import java.math.BigDecimal;

/** The sizes past which input is refused before any work is done on it. */
public final class Limits {
  public static final int COLUMNS = 32;
  public static final int CELLS = 100_000_000;
  public static final int GROUPINGS = 4096;

  /** Cells that are not whole, times groupings: each is one entry of an int array. */
  public static final long MEMBERSHIPS = 1_000_000_000L;

  public static final int DIGITS = 200;
  public static final int EXPONENT = 400;

  private Limits() {}

  public static BigDecimal number(BigDecimal value, String what) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (value.precision() > DIGITS) {
      throw new InputException(
          "%s has %d digits, and the limit is %d; shorten it"
              .formatted(what, value.precision(), DIGITS));
    }
    if (Math.abs((long) value.precision() - value.scale() - 1) > EXPONENT) {
      throw new InputException(
          "%s %s has an exponent beyond the limit of %d either way; use another unit"
              .formatted(what, value, EXPONENT));
    }
    return value;
  }

  public static BigDecimal positive(BigDecimal value, String what) {
    if (value.signum() <= 0) {
      throw new InputException(what + " is " + value + "; give a number above zero");
    }
    return number(value, what);
  }
}
