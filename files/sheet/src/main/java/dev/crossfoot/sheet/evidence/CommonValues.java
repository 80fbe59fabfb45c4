package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * Limits the evidence of figures in a column that keeps repeating a few values.
 *
 * <p>Evidence is usually counted in digits. But among quarters, thirds or fixed prices, sums hold
 * by chance all the time, however many digits the values have. A value in such a column is worth
 * only as many bits as it is unlikely for two of the sheet's figures to give it, as their sum or
 * their difference.
 */
final class CommonValues {
  private static final int LEAST_REPEATS = 3;
  private static final int MOST_VALUES = 300;

  /** Values this close, as a share of their size, count as equal: 0.333333 three times makes 1. */
  private static final double CLOSE = 1e-4;

  private CommonValues() {}

  static void mark(List<Figure> figures) {
    List<Figure> nonZero =
        figures.stream()
            .filter(figure -> figure.number != 0 && Double.isFinite(figure.number))
            .toList();
    double[] everywhere =
        nonZero.stream()
            .mapToDouble(figure -> figure.number)
            .distinct()
            .limit(MOST_VALUES + 1)
            .toArray();
    if (everywhere.length <= MOST_VALUES) {
      NavigableMap<Double, Double> shares = new TreeMap<>();
      nonZero.forEach(figure -> shares.merge(figure.number, 1.0 / nonZero.size(), Double::sum));
      nonZero.stream()
          .collect(Collectors.groupingBy(figure -> figure.column))
          .values()
          .forEach(column -> markColumn(column, shares));
    }
  }

  private static void markColumn(List<Figure> column, NavigableMap<Double, Double> shares) {
    Collection<List<Figure>> byValue =
        column.stream().collect(Collectors.groupingBy(figure -> figure.number)).values();
    if (4 * byValue.stream().filter(alike -> alike.size() == 1).count() < column.size()) {
      for (List<Figure> alike : byValue) {
        // Longer sums may give a repeated value that no pair does. A rare one that no pair gives
        // keeps all its evidence.
        double least = alike.size() >= LEAST_REPEATS ? 1.0 / shares.size() / shares.size() : 0;
        double bits = -Bits.of(Math.max(least, chanceOf(alike.get(0).number, shares)));
        alike.forEach(figure -> figure.mostBits = Math.max(0, bits));
      }
    }
  }

  /** The chance that two figures, drawn at random, have this sum or difference. */
  private static double chanceOf(double value, NavigableMap<Double, Double> shares) {
    double play = CLOSE * Math.abs(value);
    DoubleUnaryOperator shareNear =
        other ->
            shares.subMap(other - play, true, other + play, true).values().stream()
                .mapToDouble(share -> share)
                .sum();
    return shares.entrySet().stream()
        .mapToDouble(
            one ->
                one.getValue()
                    * (shareNear.applyAsDouble(value - one.getKey())
                        + shareNear.applyAsDouble(value + one.getKey())))
        .sum();
  }
}
