package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes totals that do not stand next to their parts: of a whole section, or of all other lines.
 */
final class FarTotals {

  private static final int MOST_SECTIONS = 200;
  private static final int NEAR = 10;

  private FarTotals() {}

  static List<Relation> find(Lines lines, List<Relation> given) {
    KnownSums known = new KnownSums(lines.count(), given);
    List<List<Integer>> sections = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int line = 0; line < lines.count(); line++) {
      if (line == 0 || lines.captions[line].opensSection()) {
        sections.add(new ArrayList<>());
      }
      if (!known.parts.get(line) && !lines.cues.isAside[line]) {
        sections.get(sections.size() - 1).add(line);
        open.add(line);
      }
    }
    List<Relation> found = new ArrayList<>();
    double cost = Weight.BEING_A_TOTAL.bits + Bits.of((double) lines.count() * sections.size());
    for (List<Integer> section :
        Stream.concat(
                Stream.of(open), sections.stream().limit(sections.size() > 1 ? MOST_SECTIONS : 0))
            .toList()) {
      if (section.size() > 1) {
        totalOf(section, lines, cost)
            .filter(relation -> !known.imply(relation.total(), relation.terms()))
            .ifPresent(found::add);
      }
    }
    given.forEach(relation -> displaced(relation, lines, found));
    given.forEach(relation -> amongParts(relation, lines, known, found));
    return found;
  }

  /**
   * Where a sum's own total is blank or zero, as in the corner of a table, a line close by may hold
   * it.
   */
  private static void displaced(Relation relation, Lines lines, List<Relation> found) {
    int[] empty =
        IntStream.of(lines.places[Relation.line(relation.terms()[0])])
            .filter(place -> lines.number(relation.total(), place) == 0)
            .limit(MOST_SECTIONS)
            .toArray();
    Set<Integer> parts = IntStream.of(relation.parts()).boxed().collect(Collectors.toSet());
    for (int line = Math.max(0, relation.total() - NEAR);
        empty.length > 0
            && parts.size() > 1
            && line < Math.min(lines.count(), relation.total() + NEAR);
        line++) {
      int total = line;
      double bits =
          parts.contains(line)
              ? 0
              : IntStream.of(empty)
                      .filter(place -> lines.number(total, place) != 0)
                      .mapToDouble(
                          place ->
                              Judge.weigh(lines, total, relation.terms(), new int[] {place}).bits())
                      .max()
                      .orElse(0)
                  - Bits.of(2.0 * NEAR * empty.length);
      if (bits > Weight.FIRM.bits) {
        found.add(new Relation(line, relation.terms(), bits, Origin.Source.NUMBERS));
      }
    }
  }

  /** A line that a sum passes over may be a subtotal of the parts next to it. */
  private static void amongParts(
      Relation outer, Lines lines, KnownSums known, List<Relation> found) {
    int[] parts = IntStream.of(outer.terms()).sorted().toArray();
    for (int gap = 1; gap < parts.length && parts[0] >= 0; gap++) {
      for (int total : IntStream.of(parts[gap - 1] + 1, parts[gap] - 1).distinct().toArray()) {
        boolean isOpen =
            parts[gap - 1] < total
                && total < parts[gap]
                && !known.parts.get(total)
                && !known.totals.get(total)
                && !lines.cues.isAside[total];
        for (int length = 2; isOpen && length <= 2 * NEAR; length++) {
          for (int from : new int[] {gap, gap - length}) {
            int[] terms =
                from < 0 || from + length > parts.length
                    ? new int[0]
                    : Arrays.copyOfRange(parts, from, from + length);
            double score =
                terms.length == 0
                    ? 0
                    : Judge.weigh(lines, total, terms, lines.sample(total)).bits()
                        - Bits.of(4.0 * NEAR);
            if (score > Weight.BINDING.bits) {
              found.add(new Relation(total, terms, score, Origin.Source.NUMBERS));
            }
          }
        }
      }
    }
  }

  /** The line that best equals the sum of these, or of the others if it is one of them. */
  private static Optional<Relation> totalOf(List<Integer> parts, Lines lines, double cost) {
    double[] sums = new double[lines.placeCount()];
    BitSet isPart = new BitSet();
    for (int part : parts) {
      isPart.set(part);
      for (int k = 0; k < lines.places[part].length; k++) {
        sums[lines.places[part][k]] += lines.figures[part][k].number;
      }
    }
    return IntStream.range(0, lines.count())
        .filter(line -> parts.size() > 2 || !isPart.get(line))
        .filter(
            line ->
                IntStream.of(lines.pivots(line))
                    .anyMatch(
                        place -> {
                          Figure total = requireNonNull(lines.at(line, place));
                          return total.number != 0
                              && Math.abs(sums[place] - (isPart.get(line) ? 2 : 1) * total.number)
                                  <= Tolerance.of(total.grain, parts.size(), total.number);
                        }))
        .limit(MOST_SECTIONS)
        .mapToObj(
            line -> {
              int[] terms =
                  parts.stream().mapToInt(part -> part).filter(part -> part != line).toArray();
              double score =
                  Judge.weigh(lines, line, terms, lines.sample(line)).bits()
                      + lines.cues.bonus[line]
                      - cost
                      - Bits.of(terms.length);
              return new Relation(line, terms, score, Origin.Source.NUMBERS);
            })
        .filter(relation -> relation.score() > Weight.FIRM.bits)
        .max(Comparator.comparingDouble(Relation::score));
  }
}
