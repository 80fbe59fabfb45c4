package dev.crossfoot.exact;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A growing list of exact decimals, at ten bytes each while they have at most 18 digits. */
public final class Decimals {
  private static final int LONG_DIGITS = 18;

  private long[] unscaled = new long[16];
  private short[] scales = new short[16];
  private final Map<Integer, BigDecimal> large = new HashMap<>();
  private int size;
  private int largestScale;

  /**
   * Appends a value whose scale fits a {@code short}. Trailing zeros after the point are dropped.
   */
  public void add(BigDecimal value) {
    if (size == unscaled.length) {
      unscaled = Arrays.copyOf(unscaled, size + size / 2);
      scales = Arrays.copyOf(scales, unscaled.length);
    }
    BigDecimal shortest = value.precision() > LONG_DIGITS ? value.stripTrailingZeros() : value;
    int scale = shortest.scale();
    if (shortest.precision() > LONG_DIGITS) {
      large.put(size, shortest);
      unscaled[size] = Long.MIN_VALUE;
    } else {
      long digits = shortest.scaleByPowerOfTen(scale).longValue();
      for (; scale > 0 && digits % 10 == 0; scale--) {
        digits /= 10;
      }
      unscaled[size] = digits;
    }
    scales[size++] = (short) scale;
    largestScale = Math.max(largestScale, scale);
  }

  /** The number of values. */
  public int size() {
    return size;
  }

  /** The value at an index. */
  public BigDecimal get(int index) {
    Objects.checkIndex(index, size);
    return isLarge(index)
        ? requireNonNull(large.get(index))
        : BigDecimal.valueOf(unscaled[index], scales[index]);
  }

  boolean isLarge(int index) {
    return unscaled[index] == Long.MIN_VALUE;
  }

  long unscaled(int index) {
    return unscaled[index];
  }

  int scale(int index) {
    return scales[index];
  }

  int largestScale() {
    return largestScale;
  }
}
