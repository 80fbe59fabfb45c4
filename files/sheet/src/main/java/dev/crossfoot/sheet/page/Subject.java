package dev.crossfoot.sheet.page;

import dev.crossfoot.Result;
import dev.crossfoot.Spread;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.plan.Plan;
import dev.crossfoot.sheet.plan.RoundedCopy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a page is about.
 *
 * @param plan the file, with the sums that were kept in the end
 * @param status how it ended
 * @param values each cell's rounded value; null if there is no table
 * @param wrongTotals the totals of a checked cube that are not their sums, by their labels
 * @param findings lists of sums that the user should look at
 * @param spread the periods, if it was spread
 * @param periodNames their names
 */
public record Subject(
    Plan plan,
    StatusText status,
    @Nullable List<BigDecimal> values,
    Map<Map<String, String>, BigDecimal> wrongTotals,
    List<Finding> findings,
    Spread.@Nullable Planned spread,
    List<String> periodNames) {
  /** A file that was only read. */
  public static Subject ofReading(Plan plan) {
    return new Subject(plan, StatusText.notRounded(), null, Map.of(), List.of(), null, List.of());
  }

  /** A file that was rounded, or could not be. */
  public static Subject of(Plan plan, Result result) {
    return new Subject(
        plan,
        StatusText.of(result, plan.rules().prefersNearest()),
        result instanceof Result.Rounded rounded ? rounded.table().values() : null,
        Map.of(),
        Finding.of(result, plan),
        null,
        List.of());
  }

  /** A file with a rounded copy that was checked. */
  public static Subject of(Plan plan, Verdict verdict, RoundedCopy copy) {
    return new Subject(
        plan,
        StatusText.of(verdict, copy.faults().size()),
        copy.values(),
        copy.wrongTotals(),
        Finding.of(verdict, copy),
        null,
        List.of());
  }

  /** A plan that was spread, or could not be. */
  public static Subject of(Plan plan, Spread spread, List<String> periodNames) {
    if (spread instanceof Spread.Planned planned) {
      return new Subject(
          plan,
          StatusText.of(planned),
          planned.plan().table().values(),
          Map.of(),
          Finding.of(planned, plan),
          planned,
          periodNames);
    }
    Result cause = ((Spread.Failed) spread).cause();
    return new Subject(
        plan,
        StatusText.ofNoSpread(cause),
        null,
        Map.of(),
        Finding.of(cause, plan),
        null,
        List.of());
  }
}
