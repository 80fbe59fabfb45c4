package dev.crossfoot.problem;

import dev.crossfoot.exact.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A problem's costs as exact fractions. They are worked out only when asked for, as doubles usually
 * do.
 *
 * @param denominator the denominator of all of them
 * @param cost a cell's cost times the denominator
 * @param base the error with every cell down, times the denominator
 */
public record ExactCosts(
    BigInteger denominator, IntFunction<BigInteger> cost, Supplier<BigInteger> base) {
  /** Costs that are whole numbers. */
  static ExactCosts whole(double[] cost, long base) {
    return new ExactCosts(
        BigInteger.ONE,
        cell -> BigInteger.valueOf((long) cost[cell]),
        () -> BigInteger.valueOf(base));
  }

  /**
   * These costs for the first cells, and others for the cells after them, which are counted from 0.
   */
  ExactCosts followedBy(int cells, IntFunction<BigInteger> later, Supplier<BigInteger> moreBase) {
    return new ExactCosts(
        denominator,
        cell -> cell < cells ? cost.apply(cell) : later.apply(cell - cells),
        () -> base.get().add(moreBase.get()));
  }

  /** A number of steps times the denominator, which must make it whole. */
  BigInteger numeratorOf(BigDecimal steps) {
    return steps.multiply(new BigDecimal(denominator)).toBigIntegerExact();
  }

  /** The costs of the chosen ones among this many cells, added up. */
  BigInteger sum(int cells, IntPredicate chosen) {
    return IntStream.range(0, cells)
        .filter(chosen)
        .mapToObj(cost)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  double inSteps(BigInteger numerator) {
    return Quotient.toDouble(numerator, denominator);
  }
}
