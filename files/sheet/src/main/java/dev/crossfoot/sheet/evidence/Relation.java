package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One line as a signed sum of others.
 *
 * @param total the line
 * @param terms the other lines; one that is subtracted is given as its bitwise complement
 * @param score the evidence, in bits
 * @param source what proposed it
 */
record Relation(int total, int[] terms, double score, Origin.Source source) {
  static int line(int term) {
    return term < 0 ? ~term : term;
  }

  int[] parts() {
    return IntStream.of(terms).map(Relation::line).toArray();
  }

  /** The relation in one place where its total has a figure, whether or not it holds there. */
  Equation in(Lines lines, int place, Origin origin) {
    return new Equation(
        requireNonNull(lines.at(total, place)).id,
        ids(lines, place, false),
        ids(lines, place, true),
        origin);
  }

  private int[] ids(Lines lines, int place, boolean subtracted) {
    int[] ids = new int[terms.length];
    int count = 0;
    for (int term : terms) {
      Figure part = (term < 0) == subtracted ? lines.at(line(term), place) : null;
      if (part != null) {
        ids[count++] = part.id;
      }
    }
    int[] found = Arrays.copyOf(ids, count);
    Arrays.sort(found);
    return found;
  }

  boolean subtracts() {
    return IntStream.of(terms).anyMatch(term -> term < 0);
  }
}
