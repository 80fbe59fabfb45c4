package dev.crossfoot.sheet.evidence;

import java.util.List;

/**
 * What some figures are mostly like. Zeros are not counted.
 *
 * @param size the median of their sizes; 0 if there are none
 * @param low the size that a tenth of them lie below
 * @param high the size that a tenth of them lie above
 * @param fractions the share of them that have decimals
 */
public record Typical(double size, double low, double high, double fractions) {
  /** What these figures are like. */
  public static Typical of(List<Figure> figures) {
    double[] sizes =
        figures.stream()
            .mapToDouble(figure -> Math.abs(figure.number))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0
        ? new Typical(0, 0, 0, 0)
        : new Typical(
            sizes[sizes.length / 2],
            sizes[sizes.length / 10],
            sizes[sizes.length - 1 - sizes.length / 10],
            figures.stream().filter(Figure::hasFraction).count() / (double) sizes.length);
  }

  /** Whether these are larger or smaller than the others by more than a factor. */
  public boolean differsInSize(Typical others, double factor) {
    return size > 0 && others.size > 0 && Math.max(size / others.size, others.size / size) > factor;
  }

  /** Whether these lie well outside the sizes that most of the others have. */
  boolean liesOutside(Typical others) {
    return size > 0 && (4 * size < others.low || size > 4 * others.high);
  }

  /** Whether these have decimals where the others are whole. */
  public boolean differsInDecimals(Typical others) {
    return fractions >= 0.5 && others.fractions < 0.2 && others.size > 0;
  }

  /** Whether these stand out from the others, by size or by decimals. */
  public boolean differsFrom(Typical others) {
    return differsInSize(others, 8) || differsInDecimals(others);
  }
}
