package dev.crossfoot.sheet.number;

import java.math.BigDecimal;

/**
 * A number that is only digits, with at most a minus before them and a decimal mark among them,
 * packed into a long. Nearly all numbers of long files are plain, and so need no object.
 */
public final class PlainNumber {
  /** Stands for any other text. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int SCALE_BITS = 5;
  private static final int LARGEST_SCALE = (1 << SCALE_BITS) - 1;

  /** One more digit after these would not fit. */
  private static final long FULL = 10_000_000_000_000_000L;

  private PlainNumber() {}

  /** Reads ASCII bytes. Gives {@link #NONE} also for over 17 digits or 31 decimals. */
  public static long parse(byte[] bytes, int from, int to, char mark) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int point = -1;
    long digits = 0;
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9 && digits < FULL) {
        digits = 10 * digits + digit;
      } else if (bytes[at] == mark && point < 0 && at > first && at < to - 1) {
        point = at;
      } else {
        return NONE;
      }
    }
    int scale = point < 0 ? 0 : to - point - 1;
    return first == to || to - first > 2 * LARGEST_SCALE || scale > LARGEST_SCALE
        ? NONE
        : ((negative ? -digits : digits) << SCALE_BITS) | scale;
  }

  /** Its digits without the mark, with their sign. */
  public static long digits(long number) {
    return number >> SCALE_BITS;
  }

  /** Its number of decimals. */
  public static short scale(long number) {
    return (short) (number & LARGEST_SCALE);
  }

  /** Its value. */
  public static BigDecimal value(long number) {
    return BigDecimal.valueOf(digits(number), scale(number));
  }
}
