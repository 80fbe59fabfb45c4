package dev.crossfoot.lagrange;

/**
 * Each sum's count of cells up, with its bounds and its price. A chain looks at all four for sums
 * all over the table, so they lie side by side in memory. The prices are rounded to floats.
 */
final class SumStates {
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int PRICE = 3;
  private static final int WORDS = 4;

  private final int[] words;

  SumStates(Matrix matrix, int[] counts, double[] prices) {
    words = new int[WORDS * matrix.sums];
    for (int sum = 0; sum < matrix.sums; sum++) {
      words[WORDS * sum] = counts[sum];
      words[WORDS * sum + LOW] = matrix.low[sum];
      words[WORDS * sum + HIGH] = matrix.high[sum];
      words[WORDS * sum + PRICE] = Float.floatToRawIntBits((float) prices[sum]);
    }
  }

  int count(int sum) {
    return words[WORDS * sum];
  }

  void add(int sum, int change) {
    words[WORDS * sum] += change;
  }

  double price(int sum) {
    return Float.intBitsToFloat(words[WORDS * sum + PRICE]);
  }

  /**
   * What one more cell up adds to the sum's excess, if {@code fewer} cells are taken off first: 1,
   * 0 or −1.
   */
  int side(int sum, int fewer) {
    int at = WORDS * sum;
    int under = words[at] - fewer;
    return ((words[at + HIGH] - 1 - under) >>> 31) - ((under - words[at + LOW]) >>> 31);
  }
}
