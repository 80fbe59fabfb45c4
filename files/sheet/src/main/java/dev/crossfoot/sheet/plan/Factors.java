package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.reading.Entries;
import java.math.BigDecimal;
import java.util.Optional;

/** The rate, divisor and weight that columns give each row of a cube. */
final class Factors {
  private static final int LARGEST_SCALE = 1_000;

  private final Entries entries;
  private final int rates;
  private final int divisors;
  private final int weights;

  Factors(Entries entries, Settings settings) {
    this.entries = entries;
    rates = entries.axes.columnNamed(settings.multiplierColumn);
    divisors = entries.axes.columnNamed(settings.divisorColumn);
    weights = entries.axes.columnNamed(settings.weightColumn);
  }

  boolean areAbsent() {
    return rates < 0 && divisors < 0 && weights < 0;
  }

  /** An entry's value times its rate. */
  BigDecimal converted(int entry) {
    BigDecimal value = requireNonNull(entries.value(entry));
    return read(entry, rates, 1, "a rate above zero").map(value::multiply).orElse(value);
  }

  Optional<BigDecimal> divisor(int entry) {
    return read(entry, divisors, 1, "a divisor above zero");
  }

  Optional<BigDecimal> weight(int entry) {
    return read(entry, weights, 0, "a weight of zero or more");
  }

  boolean hasDivisors() {
    return divisors >= 0;
  }

  boolean hasWeights() {
    return weights >= 0;
  }

  private Optional<BigDecimal> read(int entry, int column, int leastSign, String what) {
    if (column < 0) {
      return Optional.empty();
    }
    int row = entries.row(entry);
    BigDecimal factor = entries.numbers.readFactor(row, column, entries.axes.nameOf(column));
    if (factor == null
        || factor.signum() < leastSign
        || Math.abs((long) factor.scale()) > LARGEST_SCALE) {
      throw entries.axes.fields.refuseField(
          row,
          column,
          "found " + Words.quote(entries.axes.fields.text(row, column)) + "; give " + what);
    }
    return Optional.of(factor);
  }
}
