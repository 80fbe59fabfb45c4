package dev.crossfoot.run;

import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.table.TableData;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How the run on one table ended.
 *
 * @param kind which of the exported results it becomes
 * @param table null if there is none
 * @param error the table's error, or 0 without a table
 * @param lowerBound no balanced table has a smaller error
 * @param movedSums the sums that a relaxed table breaks
 * @param conflict sums that are proved unable to hold together; empty if none are known
 * @param facts facts about the run
 */
public record Conclusion(
    Kind kind,
    @Nullable Rounding table,
    double error,
    double lowerBound,
    List<Violation> movedSums,
    List<SumBounds> conflict,
    RunFacts facts) {
  /** The exported {@code Result} explains these. */
  public enum Kind {
    OPTIMAL,
    FEASIBLE,
    RELAXED,
    INFEASIBLE,
    UNKNOWN
  }

  static Conclusion balanced(
      Kind kind, Rounding table, double error, double lowerBound, RunFacts facts) {
    return new Conclusion(kind, table, error, lowerBound, List.of(), List.of(), facts);
  }

  /** The same conclusion about a table from which this one's was made. */
  Conclusion translated(
      UnaryOperator<Rounding> tables,
      UnaryOperator<Violation> moved,
      UnaryOperator<SumBounds> sums) {
    return new Conclusion(
        kind,
        table == null ? null : tables.apply(table),
        error,
        lowerBound,
        movedSums.stream().map(moved).toList(),
        conflict.stream().map(sums).toList(),
        facts);
  }

  /** The same conclusion about the table that this one's was converted from. */
  public Conclusion about(TableData original) {
    return new Conclusion(
        kind,
        table == null ? null : table.from(original),
        error,
        lowerBound,
        movedSums,
        conflict,
        facts);
  }

  /** It is proved that no balanced table exists. */
  public static Conclusion infeasible(List<SumBounds> conflict, RunFacts facts) {
    return new Conclusion(Kind.INFEASIBLE, null, 0, 0, List.of(), conflict, facts);
  }

  /** There is neither a table nor a proof. */
  public static Conclusion unknown(double lowerBound, RunFacts facts) {
    return new Conclusion(Kind.UNKNOWN, null, 0, lowerBound, List.of(), List.of(), facts);
  }
}
