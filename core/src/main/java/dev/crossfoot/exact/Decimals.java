package dev.crossfoot.exact;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/** A growing list of exact decimals, at ten bytes each while they have at most 18 digits. */
public final class Decimals {
  private static final int LONG_DIGITS = 18;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(LONG_DIGITS).toArray();

  /** Below these, a number times that power of ten is less than half of the greatest long. */
  private static final long[] HALF_RANGES =
      LongStream.of(POWERS).map(power -> Long.MAX_VALUE / 2 / power).toArray();

  private long[] unscaled;
  private short[] scales;
  private final Map<Integer, BigDecimal> large = new HashMap<>();
  private int size;
  private int largestScale;

  /** Starts without values. */
  public Decimals() {
    unscaled = new long[16];
    scales = new short[16];
  }

  /**
   * Takes over values of at most 18 digits, as those digits and the number of decimals among them.
   */
  public Decimals(long[] digits, short[] decimals) {
    unscaled = digits;
    scales = decimals;
    size = digits.length;
    for (int index = 0; index < size; index++) {
      setSmall(index, digits[index], decimals[index]);
    }
  }

  /**
   * Appends a value whose scale fits a {@code short}. Trailing zeros after the point are dropped.
   */
  public void add(BigDecimal value) {
    if (size == unscaled.length) {
      unscaled = Arrays.copyOf(unscaled, size + size / 2 + 1);
      scales = Arrays.copyOf(scales, unscaled.length);
    }
    set(size++, value);
  }

  /** Gives a place that holds 0 its value, as {@link #add} does. */
  public void set(int index, BigDecimal value) {
    BigDecimal shortest = value.precision() > LONG_DIGITS ? value.stripTrailingZeros() : value;
    int scale = shortest.scale();
    if (shortest.precision() > LONG_DIGITS) {
      large.put(index, shortest);
      store(index, Long.MIN_VALUE, scale);
    } else {
      setSmall(index, shortest.scaleByPowerOfTen(scale).longValue(), scale);
    }
  }

  private void setSmall(int index, long digits, int scale) {
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    store(index, digits, scale);
  }

  private void store(int index, long digits, int scale) {
    unscaled[index] = digits;
    scales[index] = (short) scale;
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

  /** The sum of all values, with as many decimals as any has. */
  public BigDecimal total() {
    return sumBy(index -> 0, 1)[0];
  }

  /** Adds the values up by group, exactly. No sum has fewer decimals than any value. */
  public BigDecimal[] sumBy(int[] groupOf, int groups) {
    return sumBy(index -> groupOf[index], groups);
  }

  private BigDecimal[] sumBy(IntUnaryOperator groupOf, int groups) {
    long[] small = new long[groups];
    BigDecimal[] sums = new BigDecimal[groups];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int index = 0; index < size; index++) {
      int shift = largestScale - scales[index];
      int group = groupOf.applyAsInt(index);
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

  /** A quotient as a double, though its two numbers may be beyond a double's range. */
  public static double quotient(BigDecimal dividend, BigDecimal divisor) {
    return divisor.precision() < LONG_DIGITS && Math.abs(divisor.scale()) < LONG_DIGITS
        ? dividend.scaleByPowerOfTen(divisor.scale()).doubleValue()
            / divisor.scaleByPowerOfTen(divisor.scale()).doubleValue()
        : dividend.divide(divisor, MathContext.DECIMAL128).doubleValue();
  }
}
