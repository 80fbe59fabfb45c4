package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number of a sheet that may be an amount. */
public final class Figure {
  private static final int FINEST_DECIMALS = 6;
  private static final int MOST_DIGITS = 200;
  private static final int LARGEST_EXPONENT = 401;

  /** Its place among the sheet's figures, in reading order. */
  public final int id;

  public final int row;
  public final int column;
  public final BigDecimal value;

  /** The value as a double, for the search. */
  public final double number;

  /** The last digit that it uses: 100 for 1200, and 0.1 for 3.4. Infinite for zero. */
  public final double grain;

  @Nullable Doubt doubt;
  double mostBits = Double.POSITIVE_INFINITY;

  /** Takes a number and its place. */
  public Figure(int id, int row, int column, BigDecimal value) {
    this.id = id;
    this.row = row;
    this.column = column;
    this.value = value;
    number = value.doubleValue();
    grain =
        value.signum() == 0
            ? Double.POSITIVE_INFINITY
            : Math.pow(10, -Math.min(FINEST_DECIMALS, value.stripTrailingZeros().scale()));
  }

  /** Reads the number in a field. */
  public static Figure read(int id, int row, int column, Numbers numbers, Fields fields) {
    BigDecimal value = requireNonNull(numbers.read(row, column));
    if (value.signum() != 0
        && (value.precision() > MOST_DIGITS
            || Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT)) {
      throw fields.refuseField(
          row,
          column,
          "this number has more than "
              + MOST_DIGITS
              + " digits, or an exponent beyond "
              + LARGEST_EXPONENT
              + "; shorten it, or use another unit");
    }
    return new Figure(id, row, column, value.signum() == 0 ? BigDecimal.ZERO : value);
  }

  /** Why it may be no amount, or null. */
  public @Nullable Doubt doubt() {
    return doubt;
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
