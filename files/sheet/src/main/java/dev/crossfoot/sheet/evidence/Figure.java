package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Addresses;
import java.math.BigDecimal;

/** A number of a sheet that may be an amount. */
public final class Figure {
  private static final int FINEST_DECIMALS = 6;

  /** Its place among the sheet's figures, in reading order. */
  public final int id;

  public final int row;
  public final int column;
  public final BigDecimal value;

  /** The value as a double, for the search. */
  public final double number;

  /** The last digit that it uses: 100 for 1200, and 0.1 for 3.4. Infinite for zero. */
  public final double grain;

  Role suspected = Role.AMOUNT;
  double mostBits = Double.POSITIVE_INFINITY;

  /** Takes a number and its place. */
  public Figure(int id, int row, int column, BigDecimal value) {
    this.id = id;
    this.row = row;
    this.column = column;
    this.value = value.signum() == 0 ? BigDecimal.ZERO : value;
    number = value.doubleValue();
    grain =
        value.signum() == 0
            ? Double.POSITIVE_INFINITY
            : Math.pow(10, -Math.min(FINEST_DECIMALS, value.stripTrailingZeros().scale()));
  }

  /** Whether it lies in a line that seems to be no line of amounts, before the sums are weighed. */
  public boolean isSuspect() {
    return suspected != Role.AMOUNT;
  }

  /**
   * Evidence that rests on its value, in bits, less what is void because the value is {@linkplain
   * CommonValues common}.
   */
  public double limit(double bits) {
    return Math.min(bits, mostBits);
  }

  /** Whether it has decimals. */
  public boolean hasFraction() {
    return grain < 1;
  }

  /** Its address, such as B7. */
  public String address() {
    return Addresses.of(row, column);
  }
}
