package dev.crossfoot.sheet.sums;

import dev.crossfoot.sheet.amounts.Figure;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Mends a sum in a place where it misses by just the figure of one more line, such as an item of a
 * single year.
 */
final class OneMorePart {
  private static final int REACH = 60;
  private static final double LEAST_BITS = 8;

  private OneMorePart() {}

  /**
   * The relation with that line added or subtracted, if the gap has digits enough to rule out
   * chance.
   */
  static Optional<Relation> find(Lines lines, Relation relation, int place) {
    int total = relation.total();
    double gap = lines.size(total, place);
    for (int term : relation.terms()) {
      gap -= lines.size(Relation.line(term), place) * (term < 0 ? -1 : 1);
    }
    for (int line = Math.max(0, total - REACH);
        line < Math.min(lines.count(), total + REACH);
        line++) {
      Figure figure = lines.at(line, place);
      if (figure == null || figure.doubt() != null || line == total) {
        continue;
      }
      double bits = Judge.digits(figure.size, figure.grain) - Judge.log2(4.0 * REACH);
      if (bits > LEAST_BITS && Math.abs(Math.abs(gap) - Math.abs(figure.size)) < figure.grain / 2) {
        int other = line;
        if (IntStream.of(relation.parts()).noneMatch(part -> part == other)) {
          int[] terms =
              IntStream.concat(
                      IntStream.of(relation.terms()),
                      IntStream.of(gap * figure.size > 0 ? line : ~line))
                  .toArray();
          return Optional.of(new Relation(total, terms, bits, Origin.Source.NUMBERS));
        }
      }
    }
    return Optional.empty();
  }
}
