package dev.crossfoot.model;

import dev.crossfoot.exact.Position;
import dev.crossfoot.exact.Quotient;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** One unrounded cell or sum in plain decimal arithmetic, which is slow but easy to check. */
final class Amount {
  private final RuleSet rules;
  private final BigDecimal scaled;
  private final BigDecimal floor;

  /** How far the value lies above its floor, in the unit in which {@link #step} is one step. */
  private final BigDecimal rest;

  private final BigDecimal step;

  Amount(BigDecimal value, RuleSet rules) {
    this.rules = rules;
    step = rules.step();
    scaled = value.multiply(rules.multiplier);
    floor = scaled.divide(step, 0, RoundingMode.FLOOR);
    rest = scaled.subtract(floor.multiply(step));
  }

  Window window(int tolerance) {
    return Window.around(position(), tolerance);
  }

  /** The window of a cell that has this amount, less what its bounds forbid. It may be empty. */
  Window boundedWindow(int cell) {
    Window own = window(1);
    IntPredicate allowed =
        offset -> {
          BigDecimal steps = floor.add(BigDecimal.valueOf(offset));
          return rules.bounds.isEmpty()
              || rules.bounds.clampedSteps(cell, steps, rules.base).compareTo(steps) == 0;
        };
    return new Window(
        own.low() + (allowed.test(own.low()) ? 0 : 1),
        own.high() - (allowed.test(own.high()) ? 0 : 1));
  }

  Window windowIn(ColumnGrouping grouping) {
    return grouping.isTotal()
        ? Window.ofTotal(
            rules, position(), rest.add(rest).compareTo(step), () -> scaled.signum() > 0)
        : window(rules.tolerance);
  }

  private Position position() {
    BigDecimal near = rules.snap.multiply(step);
    if (rest.compareTo(near) <= 0) {
      return Position.AT_FLOOR;
    }
    return step.subtract(rest).compareTo(near) <= 0 ? Position.AT_CEILING : Position.BETWEEN;
  }

  /** The rounded value this many steps above the floor. */
  BigDecimal at(int offset) {
    return rules.valueOf(floor.add(BigDecimal.valueOf(offset)));
  }

  boolean allows(Window window, BigDecimal rounded) {
    return rounded.compareTo(at(window.low())) >= 0 && rounded.compareTo(at(window.high())) <= 0;
  }

  /** How many steps above the floor a rounded value close to it is. */
  int offsetOf(BigDecimal rounded) {
    return rounded.divide(rules.base, 0, RoundingMode.UNNECESSARY).subtract(floor).intValueExact();
  }

  /** The distance to a rounded value, in steps. */
  double distanceTo(BigDecimal rounded) {
    BigDecimal gap = rounded.multiply(rules.divisor).subtract(scaled).abs();
    BigDecimal steps = gap.scaleByPowerOfTen(step.scale());
    int decimals = Math.max(0, steps.scale());
    return Quotient.toDouble(
        steps.movePointRight(decimals).toBigIntegerExact(),
        step.unscaledValue().multiply(BigInteger.TEN.pow(decimals)));
  }

  SumBounds describe(Map<String, String> labels, Window window, boolean pinned) {
    return describe(ColumnGrouping.nameOf(labels), labels, window, pinned);
  }

  SumBounds describe(String name, Map<String, String> labels, Window window, boolean pinned) {
    return new SumBounds(
        name, labels, exact(), at(window.low()), at(window.high()), rules.base, pinned, false);
  }

  /** This amount as one side of an equation less the other. */
  SumBounds describeEquation(String name) {
    BigDecimal zero = rules.valueOf(BigDecimal.ZERO);
    return new SumBounds(name, Map.of(), exact(), zero, zero, rules.base, false, true);
  }

  private BigDecimal exact() {
    int decimals = Math.max(0, rules.base.scale()) + 20;
    BigDecimal exact =
        scaled.divide(rules.divisor, decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return exact.scale() < 0 ? exact.setScale(0, RoundingMode.UNNECESSARY) : exact;
  }

  /** Each of a grouping's sums with all its cells at one end of their windows. */
  static BigDecimal[] addEnds(
      GroupingSums sums, TableData table, RuleSet rules, ToIntFunction<Window> end) {
    return sums.add(
        cell -> {
          Amount amount = new Amount(table.value(cell), rules);
          return amount.at(end.applyAsInt(amount.window(1)));
        });
  }
}
