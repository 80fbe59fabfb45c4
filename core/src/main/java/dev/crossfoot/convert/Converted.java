package dev.crossfoot.convert;

import dev.crossfoot.model.AppendList;
import dev.crossfoot.model.ByCell;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table whose cells have been divided, scaled and fitted, with rules that now only multiply and
 * divide all of them alike. Its cells are the original's, in the same order.
 *
 * @param table the table
 * @param rules its rules
 * @param remark what the user should be told
 * @param moved the given totals that were let go
 */
public record Converted(TableData table, RuleSet rules, Remark remark, MovedTotals moved) {
  private static final int MOST_BITS = 16_000;
  private static final long MOST_BITS_IN_ALL = 1_000_000_000;
  private static final int DECIMALS = 60;

  /** What happened that the user should be told. */
  public enum Remark {
    NONE,
    /** It adds up to zero, so it could not be scaled, and is all zeros. */
    LEFT_AT_ZERO,
    /** Its quotients are not exact. */
    INEXACT_QUOTIENTS
  }

  /**
   * Converts a table that is not split into groups. Totals to fit that contradict each other are
   * refused, unless they may move. {@code checkpoint} may throw to break the work off.
   */
  public static Converted of(
      TableData table, RuleSet rules, boolean mayMoveTotals, Runnable checkpoint) {
    rules.requireFit(table);
    rules.bounds.requireRoom(table, rules.base);
    if (!rules.each.isEmpty()) {
      throw new InputException(
          "each group is a problem of its own, which only rounding, checking and spreading can"
              + " take; give one group's rows alone");
    }
    if (!rules.scaleTo.isEmpty() && !rules.fitted.isEmpty()) {
      throw new InputException(
          "a table is either scaled to one total or fitted to several; give that total among those"
              + " to fit");
    }
    if ((!rules.scaleTo.isEmpty() || !rules.fitted.isEmpty()) && !rules.equations.isEmpty()) {
      throw new InputException(
          "a table with equations has totals among its cells, and so cannot be scaled or fitted;"
              + " give only the parts");
    }
    if (rules.random
        && !rules.bounds.isEmpty()
        && rules.scaleTo.isEmpty()
        && rules.fitted.isEmpty()) {
      throw new InputException(
          "a bound that chooses between floor and ceiling is biased; round at random or give"
              + " bounds, unless the table is scaled or fitted");
    }
    Converted converted =
        new Converted(
            table,
            rules.random ? rules.with(draft -> draft.totalAtNearest = false) : rules,
            Remark.NONE,
            MovedTotals.NONE);
    converted = rules.cellDivisors.isEmpty() ? converted : converted.divided();
    converted = rules.scaleTo.isEmpty() ? converted : converted.scaled(converted.totalToScaleTo());
    return rules.fitted.isEmpty() ? converted : converted.fitted(mayMoveTotals, checkpoint);
  }

  /** A cell's unrounded value in the unit of the rounded ones, to 34 digits. */
  public BigDecimal value(int cell) {
    return table
        .value(cell)
        .multiply(rules.multiplier)
        .divide(rules.divisor, MathContext.DECIMAL128);
  }

  /** Brings the quotients over their least common denominator, which joins the rules' divisor. */
  private Converted divided() {
    BigInteger common = BigInteger.ONE;
    for (BigDecimal divisor : new HashSet<>(rules.cellDivisors)) {
      common = common.multiply(divisor.unscaledValue().divide(common.gcd(divisor.unscaledValue())));
      if (common.bitLength() > Math.min(MOST_BITS, MOST_BITS_IN_ALL / table.size() + Long.SIZE)) {
        int decimals =
            DECIMALS
                + Math.max(
                    0,
                    rules.multiplier.precision() - rules.multiplier.scale() + rules.step().scale());
        return with(
            cell ->
                table
                    .value(cell)
                    .divide(rules.cellDivisors.get(cell), decimals, RoundingMode.HALF_EVEN),
            draft -> draft.cellDivisors = List.of(),
            Remark.INEXACT_QUOTIENTS);
      }
    }
    BigInteger multiple = common;
    return with(
        cell -> {
          BigDecimal divisor = rules.cellDivisors.get(cell);
          return table
              .value(cell)
              .multiply(new BigDecimal(multiple.divide(divisor.unscaledValue()), -divisor.scale()));
        },
        draft -> {
          draft.cellDivisors = List.of();
          draft.divisor = rules.divisor.multiply(new BigDecimal(multiple));
        },
        remark);
  }

  private BigDecimal totalToScaleTo() {
    BigDecimal total = rules.scaleTo.same();
    for (BigDecimal own : rules.scaleTo.own()) {
      if (own != null && total != null && own.compareTo(total) != 0) {
        throw new InputException(
            "the cells give both "
                + total.toPlainString()
                + " and "
                + own.toPlainString()
                + " as their total; give one, or put them into groups of their own");
      }
      total = own != null ? own : total;
    }
    if (total == null) {
      throw new InputException("no cell gives a total to scale to; give one");
    }
    return total;
  }

  private Converted scaled(BigDecimal total) {
    RuleSet.requireMultiple(total, rules.base);
    BigDecimal sum = table.total();
    if (!rules.bounds.isEmpty() && (sum.signum() != 0 || !rules.bounds.least().isEmpty())) {
      BoundedShares shares = new BoundedShares(table, rules, total);
      return with(
          shares::numerator,
          draft -> {
            draft.scaleTo = ByCell.NONE;
            draft.multiplier = BigDecimal.ONE;
            draft.divisor = shares.denominator();
          },
          remark);
    }
    BigDecimal sign = BigDecimal.valueOf((long) sum.signum() * total.signum());
    return with(
        cell -> table.value(cell).multiply(sign),
        draft -> {
          draft.scaleTo = ByCell.NONE;
          draft.multiplier = sign.signum() == 0 ? BigDecimal.ONE : total.abs();
          draft.divisor = sign.signum() == 0 ? BigDecimal.ONE : sum.abs();
        },
        sum.signum() == 0 ? Remark.LEFT_AT_ZERO : remark);
  }

  private Converted fitted(boolean mayMoveTotals, Runnable checkpoint) {
    Fit fit = new Fit(table, rules);
    IntFunction<BigDecimal> values = fit.values(mayMoveTotals, checkpoint);
    Set<Map<String, String>> letGo =
        fit.moved.totals().stream()
            .map(total -> total.given().labels())
            .collect(Collectors.toSet());
    Converted fitted =
        with(
            values,
            draft -> {
              draft.pins =
                  AppendList.of(
                      Stream.concat(
                              rules.fitted.toList().stream()
                                  .filter(total -> !letGo.contains(total.labels())),
                              rules.pins.toList().stream())
                          .toList());
              draft.fitted = AppendList.empty();
              draft.multiplier = BigDecimal.ONE;
              draft.divisor = BigDecimal.ONE;
            },
            Remark.NONE);
    return new Converted(fitted.table, fitted.rules, Remark.NONE, fit.moved);
  }

  /** A stated sum is in the unit that the cells had, and so goes. */
  private Converted with(IntFunction<BigDecimal> valueOf, Consumer<RuleSet> change, Remark other) {
    return new Converted(
        table.withValues(valueOf),
        rules.with(change.andThen(draft -> draft.statedSums = AppendList.empty())),
        other,
        moved);
  }
}
