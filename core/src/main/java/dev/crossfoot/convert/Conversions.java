package dev.crossfoot.convert;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What needs no solver, for a table under any rules: its unrounded values, and the check of rounded
 * ones. Totals to fit that contradict each other are moved as for a relaxed table.
 */
public final class Conversions {
  private Conversions() {}

  /** Each cell's value once it is converted, in the unit of the rounded values. */
  public static List<BigDecimal> unrounded(TableData table, RuleSet rules) {
    BigDecimal[] values = new BigDecimal[table.size()];
    if (rules.each.isEmpty()) {
      Arrays.setAll(values, Converted.of(table, rules, true, () -> {})::value);
      return List.of(values);
    }
    Groups groups = new Groups(table, rules);
    IntStream.range(0, groups.count())
        .forEach(
            group -> {
              Converted own =
                  groups.within(
                      group,
                      () -> Converted.of(groups.table(group), groups.rules(group), true, () -> {}));
              IntStream.range(0, own.table().size())
                  .forEach(cell -> values[groups.cells(group)[cell]] = own.value(cell));
            });
    return List.of(values);
  }

  /** As {@link Checker#check}, for each group once it is converted. */
  public static CheckResult check(
      TableData table,
      RuleSet rules,
      List<BigDecimal> rounded,
      @Nullable BiConsumer<SumBounds, BigDecimal> eachSum) {
    if (rules.each.isEmpty()) {
      Converted converted = Converted.of(table, rules, true, () -> {});
      CheckResult own = Checker.check(converted.table(), converted.rules(), rounded, eachSum);
      return new CheckResult(
          own.badCells(),
          Stream.concat(converted.moved().missedBy(rounded::get).stream(), own.movedSums().stream())
              .toList(),
          own.error());
    }
    Checker.requireOneForEachCell(table, rounded);
    Groups groups = new Groups(table, rules);
    List<Violation> badCells = new ArrayList<>();
    List<Violation> movedSums = new ArrayList<>();
    CompensatedSum error = new CompensatedSum();
    IntStream.range(0, groups.count())
        .forEach(
            group -> {
              CheckResult own =
                  groups.within(
                      group,
                      () ->
                          check(
                              groups.table(group),
                              groups.rules(group),
                              IntStream.of(groups.cells(group)).mapToObj(rounded::get).toList(),
                              eachSum == null
                                  ? null
                                  : (sum, value) ->
                                      eachSum.accept(groups.inTable(group, sum), value)));
              own.badCells().forEach(cell -> badCells.add(groups.inTable(group, cell)));
              own.movedSums().forEach(sum -> movedSums.add(groups.inTable(group, sum)));
              error.add(own.error());
            });
    return new CheckResult(badCells, movedSums, error.value());
  }
}
