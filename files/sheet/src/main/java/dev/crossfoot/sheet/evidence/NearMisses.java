package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Mends a sum in a place where it misses by just the figure of one line, such as an item of a
 * single year.
 */
final class NearMisses {
  private static final int REACH = 60;

  private NearMisses() {}

  /**
   * The relation with a part less or a line more, if the gap has digits enough to rule out chance.
   */
  static Optional<Relation> mend(Lines lines, Relation relation, int place) {
    int total = relation.total();
    int[] terms = relation.terms();
    double gap = lines.number(total, place);
    for (int term : terms) {
      gap -= signed(lines, term, place);
    }
    for (int term : terms) {
      double bits = bitsOf(lines, term, place, -gap) - Bits.of(terms.length);
      if (bits > Weight.BINDING.bits && terms.length > 2) {
        return Optional.of(
            new Relation(
                total,
                IntStream.of(terms).filter(other -> other != term).toArray(),
                bits,
                Origin.Source.NUMBERS));
      }
    }
    for (int line = Math.max(0, total - REACH);
        line < Math.min(lines.count(), total + REACH);
        line++) {
      int term = gap * lines.number(line, place) > 0 ? line : ~line;
      double bits = bitsOf(lines, term, place, gap) - Bits.of(4.0 * REACH);
      if (bits > Weight.BINDING.bits
          && line != total
          && IntStream.of(terms).noneMatch(other -> other == term || other == ~term)) {
        return Optional.of(
            new Relation(
                total,
                IntStream.concat(IntStream.of(terms), IntStream.of(term)).toArray(),
                bits,
                Origin.Source.NUMBERS));
      }
    }
    return Optional.empty();
  }

  private static double signed(Lines lines, int term, int place) {
    return lines.number(Relation.line(term), place) * (term < 0 ? -1 : 1);
  }

  /** The bits in a term's figure if it equals a gap, and else 0. */
  private static double bitsOf(Lines lines, int term, int place, double gap) {
    Figure figure = lines.at(Relation.line(term), place);
    return figure != null
            && !figure.isSuspect()
            && Math.abs(gap - signed(lines, term, place)) < Math.min(1, figure.grain) / 2
        ? Judge.digits(figure.number, figure.grain)
        : 0;
  }
}
