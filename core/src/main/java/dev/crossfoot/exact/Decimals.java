package dev.crossfoot.exact;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;

/** A growing list of exact decimals, at ten bytes each while they have at most 18 digits. */
public final class Decimals {
  private static final int LONG_DIGITS = 18;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(LONG_DIGITS).toArray();

  /** Below these, a number times that power of ten is less than half of the greatest long. */
  private static final long[] HALF_RANGES =
      LongStream.of(POWERS).map(power -> Long.MAX_VALUE / 2 / power).toArray();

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

  /** Gives up the room for further values. */
  public void trim() {
    unscaled = Arrays.copyOf(unscaled, Math.max(2, size));
    scales = Arrays.copyOf(scales, unscaled.length);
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

  /** Adds the values up by group, exactly. No sum has fewer decimals than any value. */
  public BigDecimal[] sumBy(int[] groupOf, int groups) {
    long[] small = new long[groups];
    BigDecimal[] sums = new BigDecimal[groups];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int index = 0; index < size; index++) {
      int shift = largestScale - scales[index];
      int group = groupOf[index];
      if (shift < POWERS.length
          && !isLarge(index)
          && Math.abs(unscaled[index]) < HALF_RANGES[shift]
          && Math.abs(small[group]) < HALF_RANGES[0]) {
        small[group] += unscaled[index] * POWERS[shift];
      } else {
        sums[group] = sums[group].add(get(index));
      }
    }
    Arrays.setAll(sums, group -> sums[group].add(BigDecimal.valueOf(small[group], largestScale)));
    return sums;
  }
}
