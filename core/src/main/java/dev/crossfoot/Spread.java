package dev.crossfoot;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** How the spreading of a plan over periods ended. Immutable. */
public sealed interface Spread {
  /** {@return facts about the whole run} */
  Run run();

  /**
   * Every period has its table, and the periods add up to the plan cell by cell.
   *
   * @param plan the plan, balanced first if it was not whole
   * @param periods the tables, in order
   * @param movedSums for each period, its sums past the floor or ceiling of their share; all empty
   *     unless {@link Crossfoot#relax} was called
   * @param error the cells' distances from their shares, over all periods; the same for any spread
   *     over equal periods
   * @param run facts about the run
   */
  record Planned(
      Result.Rounded plan,
      List<RoundedTable> periods,
      List<List<RoundedSum>> movedSums,
      double error,
      Run run)
      implements Spread {
    /**
     * Copies the lists.
     *
     * @param plan the balanced plan
     * @param periods the tables, in order
     * @param movedSums each period's moved sums
     * @param error the error over all periods
     * @param run facts about the run
     */
    public Planned {
      periods = List.copyOf(periods);
      movedSums = movedSums.stream().<List<RoundedSum>>map(List::copyOf).toList();
    }

    /** {@return each period's weight; all 1 unless weights were given} */
    public List<BigDecimal> weights() {
      return run.facts.periodWeights().size() == periods.size()
          ? run.facts.periodWeights()
          : Collections.nCopies(periods.size(), BigDecimal.ONE);
    }

    /**
     * {@return after each period, the furthest that the running total of any cell or kept sum is
     * from its share of the plan so far, in steps}
     */
    public List<Double> runningDeviations() {
      return run.facts.runningDeviations();
    }
  }

  /**
   * There is no spread, or none was found.
   *
   * @param cause {@link Result.Infeasible} if it is proved that the plan cannot be balanced, or
   *     that its balanced rounding has no spread. Its conflict is empty unless one period alone
   *     shows that. Else {@link Result.Unknown}
   */
  record Failed(Result cause) implements Spread {
    @Override
    public Run run() {
      return cause.run();
    }
  }
}
