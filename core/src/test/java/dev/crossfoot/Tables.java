package dev.crossfoot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Small tables that several tests share. */
final class Tables {
  static final Crossfoot EXACT = Crossfoot.of(Scripted.HONEST);

  private Tables() {}

  static Table list(String... values) {
    return Table.of(decimals(values));
  }

  static List<BigDecimal> decimals(String... values) {
    return Stream.of(values).map(BigDecimal::new).toList();
  }

  /** Four equal cells of a 2×2×2 table, any two of which share a slice. */
  static Table knot(double value) {
    return Table.of(new double[][][] {{{value, 0}, {0, value}}, {{0, value}, {value, 0}}});
  }

  static double error(Table table, Rules rules) {
    return ((Result.Optimal) EXACT.round(table, rules)).error();
  }
}
