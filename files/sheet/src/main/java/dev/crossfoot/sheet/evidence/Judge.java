package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Weighs how well a candidate sum agrees with the numbers.
 *
 * <p>A place where it holds gives log₂(s / (2g + d)) bits, where g is the gap, d the last digit in
 * use, and s the size of what the sum explains. That is the total less its largest part, since
 * neighbours of one size would else pass for sums. Where it fails in some places, it pays the bits
 * that it takes to say which.
 */
final class Judge {
  /**
   * How a candidate fared.
   *
   * @param bits the evidence, before the cost of choosing the candidate
   * @param held the places where it holds
   * @param failed the places where it has all its parts and fails
   */
  record Agreement(double bits, int held, int failed) {
    /**
     * Whether it holds in so few of many places that it tells nothing about the lines as a whole.
     */
    boolean isLocal() {
      return failed > 3 * held + 4;
    }

    boolean holdsMostly() {
      return held > 0 && held >= failed;
    }
  }

  private static final double MOST_BITS_A_PLACE = 30;

  /** A larger common divisor comes of parts that are equal, or of a single part. */
  static final int MOST_UNITS = 100;

  private Judge() {}

  /** The bits that it takes to name some items among all. */
  static double bitsToChoose(int some, int all) {
    double bits = 0;
    for (int k = 1; k <= Math.min(some, all - some); k++) {
      bits += Bits.of((all - k + 1.0) / k);
    }
    return bits;
  }

  /** The bits in a figure's own digits. */
  static double digits(double size, double grain) {
    return size == 0
        ? 0
        : Math.min(MOST_BITS_A_PLACE, Bits.of(Math.max(1, Math.abs(size) / grain)));
  }

  static Agreement weigh(Lines lines, int total, int[] terms, int[] places) {
    double bits = 0;
    int[] held = new int[2];
    int[] failed = new int[2];
    double[] seen = new double[places.length];
    int distinct = 0;
    int before = -1;
    for (int place : places) {
      Figure figure = requireNonNull(lines.at(total, place));
      double sum = 0;
      double grain = figure.grain;
      int present = 0;
      boolean anything = false;
      for (int term : terms) {
        Figure part = lines.at(Relation.line(term), place);
        if (part != null) {
          sum += term < 0 ? -part.number : part.number;
          grain = Math.min(grain, part.grain);
          anything |= part.number != 0;
          present++;
        }
      }
      double gap = Math.abs(sum - figure.number);
      int kind = present == terms.length ? 0 : 1;
      // Exact figures leave no room for noise, in which a small line could hide.
      if (anything
          && gap
              <= Math.max(
                  Tolerance.of(grain, present, figure.number * (grain > 0.005 ? 1e-4 : 1)),
                  present > 1 ? lines.slackOfRounded(present, figure.number) : 0)) {
        held[kind]++;
        // A total of the same size as in another place proves nothing new, and line numbers add up
        // anyway.
        if (!contains(seen, distinct, Math.abs(figure.number))
            && !(figure.suspected == Role.CODE && lines.placeCount() > 1)) {
          seen[distinct++] = Math.abs(figure.number);
          double scale = explained(lines, figure.number, terms, place, gap);
          bits +=
              figure.limit(
                  digits(
                      before < 0
                          ? scale
                          : Math.min(scale, change(lines, total, terms, before, place)),
                      2 * gap
                          + (gap < grain / 2 ? commonUnit(lines, terms, place, grain) : grain)));
          before = place;
        }
      } else if (present > 0 && (anything || figure.number != 0) && !figure.isSuspect()) {
        failed[kind]++;
      }
    }
    // Evenly spaced lines, as of a straight-line depreciation, meet many sums by their spacing
    // alone.
    if (lines.evenlySpaced.get(total)
        && IntStream.of(terms).allMatch(term -> lines.evenlySpaced.get(Relation.line(term)))) {
      bits = 0;
    }
    bits -=
        bitsToChoose(failed[0], held[0] + failed[0]) + bitsToChoose(failed[1], held[1] + failed[1]);
    bits -=
        (failed[0] > 0 ? 1 + Bits.of(1.0 + failed[0]) : 0)
            + (failed[1] > 0 ? Bits.of(1.0 + failed[1]) : 0);
    return new Agreement(bits, held[0] + held[1], failed[0]);
  }

  /**
   * How far the figures in one place are from those in another, once scaled alike. Years that grow
   * alike repeat a chance hit.
   */
  private static double change(Lines lines, int total, int[] terms, int from, int to) {
    if (terms.length == 1) {
      return Math.abs(lines.number(total, to) - lines.number(total, from));
    }
    double before = Math.abs(lines.number(total, from));
    double after = Math.abs(lines.number(total, to));
    for (int term : terms) {
      before += Math.abs(lines.number(Relation.line(term), from));
      after += Math.abs(lines.number(Relation.line(term), to));
    }
    double change = Math.abs(lines.number(total, to) - after / before * lines.number(total, from));
    for (int term : terms) {
      change +=
          Math.abs(
              lines.number(Relation.line(term), to)
                  - after / before * lines.number(Relation.line(term), from));
    }
    return change / 2;
  }

  /**
   * The largest unit of which all parts, and most other figures, are multiples. Dozens, or counts
   * rounded to 5, meet a sum more easily.
   */
  private static double commonUnit(Lines lines, int[] terms, int place, double grain) {
    long divisor = 0;
    for (int k = 0; k < terms.length && divisor != 1 && terms.length > 1; k++) {
      long rest = Math.round(Math.abs(lines.number(Relation.line(terms[k]), place)) / grain);
      while (rest != 0) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    for (long factor = divisor > MOST_UNITS ? 1 : divisor; factor > 1; factor--) {
      if (divisor % factor == 0 && lines.areMostlyMultiplesOf(factor * grain)) {
        return factor * grain;
      }
    }
    return grain;
  }

  private static boolean contains(double[] values, int count, double value) {
    for (int k = 0; k < count; k++) {
      if (values[k] == value) {
        return true;
      }
    }
    return false;
  }

  /** What is left when the two sides of the sum are paired off, largest with largest. */
  private static double explained(Lines lines, double total, int[] terms, int place, double gap) {
    double[] sorted = new double[terms.length + 1];
    for (int k = 0; k < terms.length; k++) {
      sorted[k] = lines.number(Relation.line(terms[k]), place) * (terms[k] < 0 ? -1 : 1);
    }
    sorted[terms.length] = -total;
    Arrays.sort(sorted);
    int low = 0;
    int high = sorted.length - 1;
    double largest = Math.max(-sorted[low], sorted[high]);
    double smallest = largest;
    double rest = 0;
    int pairs = 0;
    for (; sorted[low] < 0 && sorted[high] > 0; low++, high--, pairs++) {
      rest += Math.abs(sorted[low] + sorted[high]);
      smallest = Math.min(smallest, Math.min(-sorted[low], sorted[high]));
    }
    double unpaired = 0;
    for (int k = low; k <= high; k++) {
      unpaired += Math.abs(sorted[k]);
    }
    if (unpaired == 0 && pairs == 1) {
      return gap == 0 ? largest * Math.max(0.05, lines.roughness) : 0;
    }
    // Lines that change smoothly, such as years, meet such a sum by their trend alone.
    if (unpaired == 0 && 2 * smallest > largest) {
      return 0;
    }
    double scale = (rest + unpaired) / 2;
    scale = Math.max(scale, Math.min(largest * lines.roughness / pairs, 16 * scale));
    // Large terms that cancel among themselves are another sum, and say nothing for this one.
    return total == 0 || pairs < 3 ? scale : Math.min(scale, 4 * Math.abs(total));
  }
}
