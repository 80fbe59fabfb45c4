package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells from the numbers alone whether a row or column is the shares of another, or one divided by
 * another.
 */
final class Ratios {
  private static final int NEAR = 8;
  private static final int FAR = 150;
  private static final int MOST_PLACES = 24;
  private static final double[] FACTORS = {100, 1, 1_000, 100_000};

  /** What a place where a quotient fails costs it, in bits. */
  private static final double MISS_BITS = 8;

  private final List<Places> lines;

  /** Takes the rows of a panel, its columns, or the labels of one dimension. */
  Ratios(List<Places> lines) {
    this.lines = lines;
  }

  private double size(int line, int place) {
    Figure figure = lines.get(line).at(place);
    return figure == null ? 0 : figure.number;
  }

  private double lastDigit(int line) {
    return lines.get(line).figures().stream()
        .mapToDouble(figure -> figure.grain)
        .reduce(1, Math::min);
  }

  private static double bits(double size, double digit) {
    return Bits.of(Math.max(1, Math.abs(size) / digit));
  }

  /**
   * The evidence, in bits, that a line is a line before it, scaled so that its whole is 100 or 1.
   */
  double ofShares(int line) {
    Collection<Figure> own = lines.get(line).figures();
    double digit = lastDigit(line);
    double sum = own.stream().mapToDouble(figure -> figure.number).sum();
    boolean whole =
        DoubleStream.of(100, 1)
            .anyMatch(
                all ->
                    digit < all / 50
                        && (own.stream().anyMatch(figure -> Math.abs(figure.number) == all)
                            || Math.abs(sum - all) <= digit * own.size() / 2));
    int[] places = whole ? lines.get(line).sample(MOST_PLACES) : new int[0];
    return IntStream.range(Math.max(0, line - 2 * NEAR), places.length > 2 ? line : 0)
        .mapToDouble(other -> proportion(line, other, places, digit))
        .max()
        .orElse(0);
  }

  private double proportion(int line, int other, int[] places, double digit) {
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    double bits = 0;
    double largest = 0;
    double before = 0;
    for (int place : places) {
      Figure amount = lines.get(other).at(place);
      if (amount != null) {
        double share = Math.abs(size(line, place));
        double play = Math.min(1, amount.grain) / 2;
        least = Math.max(least, (share - 0.51 * digit) / (Math.abs(amount.number) + play));
        most = Math.min(most, (share + 0.51 * digit) / (Math.abs(amount.number) - play));
        double own =
            Math.min(
                bits(Math.min(share, Math.abs(share - before)), digit),
                bits(amount.number, 2 * play));
        bits += Math.max(0, own - 1);
        largest = Math.max(largest, own);
        before = share;
      }
    }
    // The first place that agrees is no evidence, as it only sets the factor. Half of its bits
    // still count, since the shares must also add up to 100.
    return least <= most && (most < 1 || least > 1) ? bits - largest / 2 : 0;
  }

  /**
   * The evidence, in bits, that a line is a near line divided by another, or the change between
   * two.
   */
  double ofQuotient(int line) {
    int[] places = lines.get(line).sample(MOST_PLACES);
    if (places.length == 0) {
      return 0;
    }
    double digit = lastDigit(line);
    int pivot = places[places.length / 2];
    int from = Math.max(0, line - FAR);
    double[] sizes =
        IntStream.range(from, Math.min(lines.size(), line + NEAR))
            .mapToDouble(other -> size(other, pivot))
            .toArray();
    double own = Math.abs(size(line, pivot));
    double best = 0;
    for (int over = Math.max(from, line - NEAR); over < line; over++) {
      for (int under = from; under < from + sizes.length; under++) {
        // A rate follows its terms, unless it is a share of a larger total that comes later.
        if (under == line
            || under == over
            || sizes[under - from] == 0
            || (under > line && Math.abs(sizes[under - from]) <= own)) {
          continue;
        }
        double quotient = sizes[over - from] / sizes[under - from];
        for (int form = 0; form < FACTORS.length + 2; form++) {
          if (Math.abs(Math.abs(value(quotient, form)) - own) <= digit + 0.02 * own) {
            double cost = 1 + form + 2 * bits(line - over, 1) + bits(sizes.length, 1);
            best = Math.max(best, agreement(line, over, under, form, places, digit) - cost);
          }
        }
      }
    }
    return best;
  }

  /**
   * The forms are a quotient times each factor, and then a change in per cent and as a fraction.
   */
  private static double value(double quotient, int form) {
    return form < FACTORS.length
        ? quotient * FACTORS[form]
        : (quotient - 1) * FACTORS[form - FACTORS.length];
  }

  private double agreement(int line, int over, int under, int form, int[] places, double digit) {
    double bits = 0;
    double before = 0;
    for (int place : places) {
      Figure top = lines.get(over).at(place);
      Figure bottom = lines.get(under).at(place);
      double own = Math.abs(size(line, place));
      if (top == null || bottom == null) {
        bits -= 1;
        continue;
      }
      double value = value(top.number / bottom.number, form);
      // The rate may have been worked out before its terms were rounded.
      double play =
          Math.abs(value - value(0, form))
              * (Math.min(1, top.grain) / Math.abs(top.number)
                  + Math.min(1, bottom.grain) / Math.abs(bottom.number))
              / 2;
      double gap = Math.abs(Math.abs(value) - own);
      if (gap <= 0.51 * digit + play) {
        bits +=
            requireNonNull(lines.get(line).at(place))
                .limit(bits(Math.min(own, Math.abs(own - before)), Math.max(digit, 2 * gap)));
        before = own;
      } else {
        bits -= MISS_BITS;
      }
    }
    return bits;
  }

  /**
   * The evidence, in bits, that two lines have one unit: they stay within a factor of two of each
   * other, over a far wider range.
   */
  double ofOneUnit(int line, int other) {
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (int place : lines.get(line).sample(MOST_PLACES)) {
      double ratio = size(other, place) / size(line, place);
      if (ratio < 0.5 || ratio > 2) {
        return 0;
      }
      sizes.accept(Bits.of(Math.abs(size(line, place))));
    }
    return sizes.getCount() == 0 ? 0 : sizes.getCount() * bits(sizes.getMax() - sizes.getMin(), 2);
  }
}
