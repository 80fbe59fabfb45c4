package dev.crossfoot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges any rounded values against a table and its rules, without the 0/1 problem. */
final class Checker {
  private final Table table;
  private final Rules rules;
  private final List<BigDecimal> rounded;
  private final List<RoundedSum> badCells = new ArrayList<>();
  private final List<RoundedSum> movedSums = new ArrayList<>();
  private final StatedSums stated;
  private double error;

  private Checker(Table table, Rules rules, List<BigDecimal> rounded) {
    this.table = table;
    this.rules = rules;
    this.rounded = rounded;
    stated = new StatedSums(table, rules);
  }

  static Verdict check(Table table, Rules rules, List<BigDecimal> rounded) {
    rules.requireFit(table);
    if (rounded.size() != table.size()) {
      throw new InvalidInputException(
          "there are %d rounded values for %d cells; give one for each cell"
              .formatted(rounded.size(), table.size()));
    }
    Checker checker =
        new Checker(
            table,
            rules,
            rounded.stream().map(value -> Limits.number(value, "the rounded value")).toList());
    checker.checkCells();
    List<ColumnGrouping> kept = ColumnGrouping.kept(table, rules);
    Pins pins = new Pins(table, rules, checker.stated);
    Grouper grouper = Grouper.ofAll(table);
    for (ColumnGrouping grouping : pins.besides(kept)) {
      checker.checkSums(
          grouping, kept.contains(grouping), pins, new GroupingSums(table, grouping, grouper));
    }
    rules.terms.subsets.toList().forEach(checker::checkSubset);
    rules.terms.equations.toList().forEach(checker::checkEquation);
    return new Verdict(checker.badCells, checker.movedSums, checker.error);
  }

  private void checkCells() {
    for (int cell = 0; cell < table.size(); cell++) {
      Amount amount = new Amount(table.value(cell), rules);
      Window window = amount.window(1);
      BigDecimal value = rounded.get(cell);
      if (value.compareTo(amount.at(window.low())) != 0
          && value.compareTo(amount.at(window.high())) != 0) {
        Sum described = describeCell(cell, table, rules);
        if (!rules.isTotalCell(cell) || !Amount.isMultiple(value, rules)) {
          badCells.add(new RoundedSum(described, value));
        } else if (!described.allows(value)) {
          movedSums.add(new RoundedSum(described, value));
        }
      }
      error += rules.cellWeight(cell) * amount.distanceTo(value);
    }
  }

  private void checkSums(ColumnGrouping grouping, boolean kept, Pins pins, GroupingSums totals) {
    boolean finest = grouping.isFinest(table);
    if (finest && totals.count() == table.size() && !pins.anyIn(grouping)) {
      return;
    }
    BigDecimal[] exact = totals.add(table::value);
    BigDecimal[] sums = totals.add(rounded::get);
    int[] sizes = totals.sizes();
    for (int index = 0; index < totals.count(); index++) {
      int sum = index;
      boolean holds = kept && !(finest && sizes[sum] == 1);
      Amount amount = new Amount(exact[sum], rules);
      Optional<Window> pin = pins.window(grouping, () -> totals.labels(sum));
      Window window =
          pin.orElse(
              stated.windowOr(amount.windowIn(grouping), grouping, () -> totals.labels(sum)));
      if ((holds || pin.isPresent()) && !amount.allows(window, sums[sum])) {
        movedSums.add(
            new RoundedSum(
                amount.describe(totals.labels(sum), window, pin.isPresent()), sums[sum]));
      }
      if (kept && !finest && rules.terms.errorOf != Rules.ErrorOf.CELLS) {
        error += amount.distanceTo(sums[sum]);
      }
    }
  }

  private void checkSubset(Rules.Subset subset) {
    BigDecimal value = add(subset, rounded::get);
    Sum sum = describe(subset, table, rules);
    if (!sum.allows(value)) {
      movedSums.add(new RoundedSum(sum, value));
    }
    if (rules.terms.errorOf != Rules.ErrorOf.CELLS) {
      error +=
          subset.weight().doubleValue()
              * new Amount(add(subset, table::value), rules).distanceTo(value);
    }
  }

  private void checkEquation(Rules.Equation equation) {
    BigDecimal gap = gap(equation, rounded::get);
    if (gap.signum() != 0) {
      movedSums.add(new RoundedSum(describe(equation, table, rules), gap));
    }
  }

  static Sum describeCell(int cell, Table table, Rules rules) {
    Amount amount = new Amount(table.value(cell), rules);
    return amount.describe(
        ColumnGrouping.by(table, table.columns()).labels(table, cell),
        amount.window(rules.toleranceOf(cell)),
        false);
  }

  static Sum describe(Rules.Equation equation, Table table, Rules rules) {
    return new Amount(gap(equation, table::value), rules).describeEquation(equation.name());
  }

  private static BigDecimal gap(Rules.Equation equation, IntFunction<BigDecimal> valueOf) {
    return Stream.concat(
            IntStream.of(equation.added()).mapToObj(valueOf),
            IntStream.of(equation.subtracted()).mapToObj(valueOf).map(BigDecimal::negate))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static Sum describe(Rules.Subset subset, Table table, Rules rules) {
    Amount amount = new Amount(add(subset, table::value), rules);
    return amount.describe(subset.name(), Map.of(), amount.window(rules.terms.tolerance), false);
  }

  private static BigDecimal add(Rules.Subset subset, IntFunction<BigDecimal> valueOf) {
    return subset.cells().stream().map(valueOf::apply).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
