package dev.crossfoot.spread;

import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/**
 * The periods of a spread, with what share of the plan each takes.
 *
 * @param weights one for each period, none negative
 * @param total their sum
 */
public record PeriodWeights(List<BigDecimal> weights, BigDecimal total) {
  private static final int MOST_PERIODS = 100_000;

  /** Periods that are all alike. */
  public static PeriodWeights equal(int periods) {
    requireCount(periods);
    return of(Collections.nCopies(periods, BigDecimal.ONE));
  }

  /** Periods with these weights. */
  public static PeriodWeights of(List<BigDecimal> weights) {
    requireCount(weights.size());
    for (int period = 0; period < weights.size(); period++) {
      if (Limits.number(weights.get(period), "a period's weight").signum() < 0) {
        throw new InputException(
            "period "
                + (period + 1)
                + " has the weight "
                + weights.get(period)
                + "; give 0 or more");
      }
    }
    BigDecimal total = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total.signum() == 0) {
      throw new InputException(
          "every period has the weight 0; give at least one a weight above zero");
    }
    return new PeriodWeights(List.copyOf(weights), total);
  }

  private static void requireCount(int periods) {
    if (periods < 1 || periods > MOST_PERIODS) {
      throw new InputException(
          "the number of periods is " + periods + "; give 1 to " + MOST_PERIODS);
    }
  }

  int count() {
    return weights.size();
  }

  /** The rules by which a whole plan is rounded to one period's table. */
  RuleSet rulesOf(int period, RuleSet plan) {
    return plan.forPeriods()
        .with(
            draft -> {
              draft.multiplier = weights.get(period);
              draft.divisor = total;
            });
  }
}
