package dev.crossfoot.convert;

import dev.crossfoot.model.CellBounds;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares a total by weights, with each share held at a bound that it would pass. All in exact
 * arithmetic, and in steps.
 *
 * <p>A share is its weight times one factor, clamped. Their sum rises with the factor, and is
 * linear between the factors at which some share meets a bound. So one sweep over those finds it. A
 * negative total is shared as its mirror image.
 */
final class BoundedShares {
  /**
   * The factor {@code bound / weight} from which a cell is free, or from which it is held again.
   */
  private record Corner(int cell, BigDecimal bound, BigDecimal weight, boolean frees) {}

  private final TableData table;
  private final RuleSet rules;
  private final CellBounds bounds;
  private final BigDecimal sign;

  /** Each held cell's steps; null for one that is free. */
  private final @Nullable BigDecimal[] held;

  /** What the free cells share. */
  private BigDecimal rest;

  private BigDecimal freeWeight = BigDecimal.ZERO;

  BoundedShares(TableData table, RuleSet rules, BigDecimal total) {
    this.table = table;
    this.rules = rules;
    sign = BigDecimal.valueOf(total.signum() < 0 ? -1 : 1);
    bounds = total.signum() < 0 ? rules.bounds.negated() : rules.bounds;
    held = new BigDecimal[table.size()];
    rest = total.abs().divide(rules.base, 0, RoundingMode.UNNECESSARY);
    List<Corner> corners = start();
    if (rest.signum() < 0) {
      throw unmet(total, total.signum() >= 0);
    }
    corners.sort(
        (one, other) ->
            one.bound.multiply(other.weight).compareTo(other.bound.multiply(one.weight)));
    for (Corner corner : corners) {
      if (corner.bound.multiply(freeWeight).compareTo(rest.multiply(corner.weight)) >= 0) {
        break;
      }
      held[corner.cell] = corner.frees ? null : corner.bound;
      rest = corner.frees ? rest.add(corner.bound) : rest.subtract(corner.bound);
      freeWeight =
          corner.frees ? freeWeight.add(corner.weight) : freeWeight.subtract(corner.weight);
    }
    if (freeWeight.signum() == 0 && rest.signum() != 0) {
      throw unmet(total, total.signum() < 0);
    }
  }

  /** Sets the shares at a factor of zero, and returns the corners above it. */
  private List<Corner> start() {
    List<Corner> corners = new ArrayList<>();
    int usualSign = table.total().signum() < 0 ? -1 : 1;
    for (int cell = 0; cell < table.size(); cell++) {
      if (table.value(cell).signum() == -usualSign) {
        throw new InputException(
            ColumnGrouping.nameOfCell(table, cell)
                + " has another sign than the sum of all cells, and bounds can only be kept among"
                + " weights of one sign; correct it, or give no bounds");
      }
      BigDecimal weight = table.value(cell).abs();
      BigDecimal first = bounds.clampedSteps(cell, BigDecimal.ZERO, rules.base);
      BigDecimal most = bounds.mostSteps(cell, rules.base);
      held[cell] = first;
      rest = rest.subtract(first);
      if (weight.signum() > 0 && (most == null || most.compareTo(first) > 0)) {
        corners.add(new Corner(cell, first, weight, true));
        if (most != null) {
          corners.add(new Corner(cell, most, weight, false));
        }
      }
    }
    return corners;
  }

  private InputException unmet(BigDecimal total, boolean tooHigh) {
    BigDecimal reached = total.subtract(rules.valueOf(rest).multiply(sign));
    return new InputException(
        "the bounds cannot be met: the "
            + table.size()
            + " cells come to at "
            + (tooHigh ? "least " : "most ")
            + reached.toPlainString()
            + ", but must add up to "
            + total.toPlainString()
            + (IntStream.range(0, table.size()).anyMatch(cell -> table.value(cell).signum() == 0)
                    && rest.signum() > 0
                ? ", and a cell of zero gets only what its bound asks for"
                : "")
            + "; correct a bound or the total");
  }

  /** What every {@link #numerator} is divided by. */
  BigDecimal denominator() {
    return freeWeight.signum() == 0 ? BigDecimal.ONE : freeWeight;
  }

  /** A cell's share times the denominator, in the unit of the rounded values. */
  BigDecimal numerator(int cell) {
    BigDecimal own = held[cell];
    return (own == null ? table.value(cell).abs().multiply(rest) : own.multiply(denominator()))
        .multiply(sign)
        .multiply(rules.base);
  }
}
