package dev.crossfoot;

import dev.crossfoot.exact.LargestRemainders;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.Limits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The two everyday jobs, on plain lists. They need no solver, and are exact.
 *
 * <pre>{@code
 * List<BigDecimal> lines = Amounts.round(taxes, new BigDecimal("0.01"));
 * List<BigDecimal> shares = Amounts.share(freight, weights, new BigDecimal("0.01"));
 * }</pre>
 *
 * <p>Each result goes to its floor or ceiling, with the least error, and has as many decimals as
 * the base. Of equal remainders, the first in the list goes up first, or down if the total is
 * negative. A refund mirrors its charge.
 */
public final class Amounts {
  private Amounts() {}

  /**
   * Rounds amounts so that they add up to their total at nearest.
   *
   * @param amounts the unrounded amounts
   * @param base what they become multiples of, such as 0.01
   * @return the rounded amounts in the same order, in an unmodifiable list
   * @throws InvalidInputException if the base is not above zero, or a number is beyond the limits
   */
  public static List<BigDecimal> round(List<BigDecimal> amounts, BigDecimal base) {
    return InputErrors.exported(
        () -> multiples(checked(amounts, "the amount"), Limits.positive(base, "the base"), base));
  }

  /**
   * Shares a total in proportion to weights, so that the shares add up to it exactly.
   *
   * @param total a multiple of the base, of either sign
   * @param weights one for each share
   * @param base what the shares are multiples of, such as 0.01
   * @return the shares in the order of the weights, in an unmodifiable list
   * @throws InvalidInputException if the weights add up to zero, the total is no multiple of the
   *     base, the base is not above zero, or a number is beyond the limits
   */
  public static List<BigDecimal> share(
      BigDecimal total, List<BigDecimal> weights, BigDecimal base) {
    return InputErrors.exported(
        () -> {
          BigDecimal whole = Limits.number(total, "the total");
          RuleSet.requireMultiple(whole, Limits.positive(base, "the base"));
          BigDecimal[] parts = checked(weights, "the weight");
          BigDecimal sum = BigDecimal.ZERO;
          for (BigDecimal weight : parts) {
            sum = sum.add(weight);
          }
          if (sum.signum() == 0) {
            throw new InvalidInputException(
                "the weights add up to zero, so nothing can be shared by them; give a weight above"
                    + " zero");
          }
          BigDecimal factor = sum.signum() < 0 ? whole.negate() : whole;
          for (int place = 0; place < parts.length; place++) {
            parts[place] = parts[place].multiply(factor);
          }
          return multiples(parts, sum.abs().multiply(base), base);
        });
  }

  private static BigDecimal[] checked(List<BigDecimal> numbers, String what) {
    BigDecimal[] checked = new BigDecimal[numbers.size()];
    int place = 0;
    for (BigDecimal number : numbers) {
      checked[place++] = Limits.number(number, what);
    }
    return checked;
  }

  private static List<BigDecimal> multiples(
      BigDecimal[] dividends, BigDecimal divisor, BigDecimal base) {
    LargestRemainders list = new LargestRemainders(dividends, divisor, Comparator.naturalOrder());
    BigDecimal[] values = new BigDecimal[dividends.length];
    for (int place = 0; place < values.length; place++) {
      values[place] = RuleSet.multiple(list.rounded(place), base);
    }
    return Collections.unmodifiableList(Arrays.asList(values));
  }
}
