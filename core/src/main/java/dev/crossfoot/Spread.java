package dev.crossfoot;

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
   * @param movedSums for each period, its sums past the floor or ceiling of their average; all
   *     empty unless {@link Crossfoot#relax} was called
   * @param error the cells' distances from their averages, over all periods; the same for any
   *     spread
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
  }

  /**
   * There is no spread, or none was found.
   *
   * @param cause {@link Result.Infeasible} if the plan or even one period cannot be balanced, and
   *     else {@link Result.Unknown}
   */
  record Failed(Result cause) implements Spread {
    @Override
    public Run run() {
      return cause.run();
    }
  }
}
