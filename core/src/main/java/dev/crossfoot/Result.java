package dev.crossfoot;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * How a run ended. Immutable. Errors and bounds are in steps of the base. Results are equal if
 * their tables, errors and {@linkplain Run#equals runs} are.
 *
 * <pre>{@code
 * Result result = Crossfoot.load().round(table);
 * if (result instanceof Result.Rounded rounded) {
 *   publish(rounded.table().values());
 * } else if (result instanceof Result.Infeasible none) {
 *   explain(none.conflict());
 * }
 * }</pre>
 */
public sealed interface Result {
  /** The five kinds of result, for a {@code switch} or a log. */
  enum Status {
    /** The result is {@link Optimal}. */
    OPTIMAL,
    /** The result is {@link Feasible}. */
    FEASIBLE,
    /** The result is {@link Relaxed}. */
    RELAXED,
    /** The result is {@link Infeasible}. */
    INFEASIBLE,
    /** The result is {@link Unknown}. */
    UNKNOWN
  }

  /** {@return which kind of result this is} */
  default Status status() {
    if (this instanceof Rounded) {
      return this instanceof Optimal
          ? Status.OPTIMAL
          : this instanceof Feasible ? Status.FEASIBLE : Status.RELAXED;
    }
    return this instanceof Infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  /** {@return facts about the run itself} */
  Run run();

  /**
   * Gives the table, for callers that expect one.
   *
   * @return the rounded table
   * @throws NoSuchElementException if this result has none
   */
  default RoundedTable orElseThrow() {
    if (this instanceof Rounded rounded) {
      return rounded.table();
    }
    throw new NoSuchElementException(
        (this instanceof Infeasible none
                ? "no balanced table exists, as these cannot all hold: " + none.conflict()
                : "no balanced table was found")
            + "; call relax() to get a table that still adds up");
  }

  /** A result that has a table. */
  sealed interface Rounded extends Result {
    /** {@return the table, which has been checked in exact arithmetic} */
    RoundedTable table();

    /**
     * {@return the weighted distances of its values from the unrounded ones, added up, in steps}
     */
    double error();
  }

  /**
   * Balanced, and proved to have the least error, to 1e-6 step.
   *
   * @param table the table
   * @param error its error
   * @param run facts about the run
   */
  record Optimal(RoundedTable table, double error, Run run) implements Rounded {}

  /**
   * Balanced; the least error lies between the bound and this table's.
   *
   * @param table the table
   * @param error its error
   * @param lowerBound no balanced table has a smaller error; 0 if no solver proved more
   * @param run facts about the run
   */
  record Feasible(RoundedTable table, double error, double lowerBound, Run run)
      implements Rounded {}

  /**
   * Adds up, but some sums go past their floor or ceiling. Only after {@link Crossfoot#relax}.
   *
   * @param table the table
   * @param error its error
   * @param movedSums the sums that go past
   * @param conflict as for {@link Infeasible}; empty if strict balance is not proved impossible
   * @param run facts about the run
   */
  record Relaxed(
      RoundedTable table, double error, List<RoundedSum> movedSums, List<Sum> conflict, Run run)
      implements Rounded {
    /**
     * Copies the lists.
     *
     * @param table the table
     * @param error its error
     * @param movedSums the sums that go past their floor or ceiling
     * @param conflict sums that cannot all hold, if any are known
     * @param run facts about the run
     */
    public Relaxed {
      movedSums = List.copyOf(movedSums);
      conflict = List.copyOf(conflict);
    }

    /**
     * {@return whether it is proved that no table moves fewer sums, unless by taking one two steps
     * off; and if this table does that, that every table must}
     */
    public boolean movesFewestSums() {
      return run.facts.fewestMovedProved();
    }
  }

  /**
   * Proved: no balanced table exists.
   *
   * @param conflict sums that cannot all hold
   * @param run facts about the run
   */
  record Infeasible(List<Sum> conflict, Run run) implements Result {
    /**
     * Copies the list.
     *
     * @param conflict sums that cannot all hold
     * @param run facts about the run
     */
    public Infeasible {
      conflict = List.copyOf(conflict);
    }
  }

  /**
   * The run ended with neither a table nor a proof that there is none.
   *
   * @param lowerBound no balanced table has a smaller error; 0 if no solver proved more
   * @param run facts about the run
   */
  record Unknown(double lowerBound, Run run) implements Result {}
}
