package dev.crossfoot.model;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.exact.Decimals;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges any rounded values against a table and its rules, without the 0/1 problem. */
public final class Checker {
  private final TableData table;
  private final RuleSet rules;
  private final List<BigDecimal> rounded;
  private final List<Violation> badCells = new ArrayList<>();
  private final List<Violation> movedSums = new ArrayList<>();
  private final Decimals stored = new Decimals();
  private final StatedSums stated;
  private final @Nullable BiConsumer<SumBounds, BigDecimal> eachSum;
  private final CompensatedSum error = new CompensatedSum();

  private Checker(
      TableData table,
      RuleSet rules,
      List<BigDecimal> rounded,
      @Nullable BiConsumer<SumBounds, BigDecimal> eachSum) {
    this.eachSum = eachSum;
    this.table = table;
    this.rules = rules;
    this.rounded = rounded;
    rounded.forEach(stored::add);
    stated = new StatedSums(table, rules);
  }

  public static CheckResult check(TableData table, RuleSet rules, List<BigDecimal> rounded) {
    return check(table, rules, rounded, null);
  }

  /** Also hands over each kept sum of several cells, with its rounded value. */
  public static CheckResult check(
      TableData table,
      RuleSet rules,
      List<BigDecimal> rounded,
      @Nullable BiConsumer<SumBounds, BigDecimal> eachSum) {
    rules.requireFit(table);
    requireOneForEachCell(table, rounded);
    Checker checker =
        new Checker(
            table,
            rules,
            rounded.stream().map(value -> Limits.number(value, "the rounded value")).toList(),
            eachSum);
    checker.checkCells();
    List<ColumnGrouping> kept = rules.keptGroupings(table);
    Pins pins = new Pins(table, rules, checker.stated);
    Grouper grouper = Grouper.ofAll(table);
    for (ColumnGrouping grouping : pins.withPinnedGroupings(kept)) {
      checker.checkSums(
          grouping, kept.contains(grouping), pins, new GroupingSums(table, grouping, grouper));
    }
    rules.subsets.toList().forEach(checker::checkSubset);
    rules.equations.toList().forEach(checker::checkEquation);
    return new CheckResult(checker.badCells, checker.movedSums, checker.error.value());
  }

  /** Refuses too many values, or too few. */
  public static void requireOneForEachCell(TableData table, List<BigDecimal> rounded) {
    if (rounded.size() != table.size()) {
      throw new InputException(
          "there are %d rounded values for %d cells; give one for each cell"
              .formatted(rounded.size(), table.size()));
    }
  }

  private void checkCells() {
    for (int cell = 0; cell < table.size(); cell++) {
      Amount amount = new Amount(table.value(cell), rules);
      Window window = amount.boundedWindow(cell);
      BigDecimal value = rounded.get(cell);
      if (window.low() > window.high()
          || (value.compareTo(amount.at(window.low())) != 0
              && value.compareTo(amount.at(window.high())) != 0)) {
        SumBounds described = describeCell(cell, table, rules);
        if (!rules.isTotalCell(cell) || !rules.isWhole(value)) {
          badCells.add(new Violation(described, value));
        } else if (!described.allows(value)) {
          movedSums.add(new Violation(described, value));
        }
      }
      error.add(rules.cellWeight(cell) * amount.distanceTo(value));
    }
  }

  private void checkSums(ColumnGrouping grouping, boolean kept, Pins pins, GroupingSums totals) {
    boolean finest = grouping.isFinest(table);
    if (finest && totals.count() == table.size() && !pins.anyIn(grouping)) {
      return;
    }
    BigDecimal[] exact = totals.add(table.values());
    BigDecimal[] sums = totals.add(stored);
    int[] sizes = totals.sizes();
    // A sum of one cell is at its floor or ceiling if the cell is.
    boolean skipsSingles =
        badCells.isEmpty()
            && !rules.countsSums
            && !grouping.isTotal()
            && !pins.anyIn(grouping)
            && rules.statedSums.isEmpty();
    for (int index = 0; index < totals.count(); index++) {
      int sum = index;
      if (skipsSingles && sizes[sum] == 1) {
        continue;
      }
      boolean holds = kept && !(finest && sizes[sum] == 1);
      Amount amount = new Amount(exact[sum], rules);
      Optional<Window> pin = pins.window(grouping, () -> totals.labels(sum));
      Window window =
          pin.orElse(
              stated.windowOr(amount.windowIn(grouping), grouping, () -> totals.labels(sum)));
      if ((holds || pin.isPresent()) && !amount.allows(window, sums[sum])) {
        movedSums.add(
            new Violation(
                amount.describe(totals.labels(sum), window, pin.isPresent()),
                withDecimalsOfBase(sums[sum])));
      }
      if (eachSum != null && kept && sizes[sum] > 1) {
        eachSum.accept(
            amount.describe(totals.labels(sum), window, pin.isPresent()),
            withDecimalsOfBase(sums[sum]));
      }
      if (kept && !finest && rules.countsSums) {
        error.add(amount.distanceTo(sums[sum]));
      }
    }
  }

  private void checkSubset(RuleSet.Subset subset) {
    BigDecimal value = add(subset, rounded::get);
    SumBounds sum = describe(subset, table, rules);
    if (!sum.allows(value)) {
      movedSums.add(new Violation(sum, value));
    }
    if (eachSum != null) {
      eachSum.accept(sum, value);
    }
    if (rules.countsSums) {
      error.add(
          subset.weight().doubleValue()
              * new Amount(add(subset, table::value), rules).distanceTo(value));
    }
  }

  private void checkEquation(RuleSet.Equation equation) {
    BigDecimal gap = gap(equation, rounded::get);
    if (gap.signum() != 0) {
      movedSums.add(new Violation(describe(equation, table, rules), gap));
    }
  }

  static SumBounds describeCell(int cell, TableData table, RuleSet rules) {
    Amount amount = new Amount(table.value(cell), rules);
    Map<String, String> labels = ColumnGrouping.by(table, table.columns()).labels(table, cell);
    Window own = amount.window(rules.toleranceOf(cell));
    Window bounded = rules.bounds.isEmpty() ? own : amount.boundedWindow(cell);
    return amount.describe(
        ColumnGrouping.nameOf(labels)
            + (bounded.equals(own) ? "" : " (" + rules.bounds.words(cell) + ")"),
        labels,
        bounded.low() > bounded.high() ? own : bounded,
        false);
  }

  static SumBounds describe(RuleSet.Equation equation, TableData table, RuleSet rules) {
    return new Amount(gap(equation, table::value), rules).describeEquation(equation.name());
  }

  private static BigDecimal gap(RuleSet.Equation equation, IntFunction<BigDecimal> valueOf) {
    return Stream.concat(
            IntStream.of(equation.added()).mapToObj(valueOf),
            IntStream.of(equation.subtracted()).mapToObj(valueOf).map(BigDecimal::negate))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static SumBounds describe(RuleSet.Subset subset, TableData table, RuleSet rules) {
    Amount amount = new Amount(add(subset, table::value), rules);
    return amount.describe(subset.name(), Map.of(), amount.window(rules.tolerance), false);
  }

  private static BigDecimal add(RuleSet.Subset subset, IntFunction<BigDecimal> valueOf) {
    return subset.cells().stream().map(valueOf::apply).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal withDecimalsOfBase(BigDecimal sum) {
    return sum.setScale(
        Math.max(Math.max(0, rules.base.scale()), sum.stripTrailingZeros().scale()),
        RoundingMode.UNNECESSARY);
  }
}
