package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds figures that are printed twice, or carried to the next period, beyond what chance explains.
 */
final class Repeats {
  private static final double LEAST_SCORE = 2;

  private static final int LEAST_ALIKE = 5;

  private record Spot(int place, double size) {}

  /** One line that equals another in the same place, or in the next or the last. */
  private record Pair(int line, int other, int shift, boolean negated) {}

  private final List<Figure> figures;
  private final List<Equation> found = new ArrayList<>();

  /** Figures that are known to be equal lead to the same one. */
  private final int[] leader;

  private final BitSet totals = new BitSet();
  private final BitSet parts = new BitSet();

  /**
   * For a total, the finest last digit among it and its parts: a round sum of odd parts is no
   * likelier than an odd one.
   */
  private final double[] grains;

  private Repeats(List<Figure> figures, List<Equation> sums) {
    this.figures = figures;
    leader = IntStream.range(0, figures.size()).toArray();
    grains = figures.stream().mapToDouble(figure -> figure.grain).toArray();
    for (Equation sum : sums) {
      if (sum.parts().count() == 1) {
        join(sum.total(), sum.parts().sum());
      }
      totals.set(sum.total());
      sum.parts().forEach(parts::set);
      grains[sum.total()] = sum.members().mapToDouble(id -> grains[id]).min().orElseThrow();
    }
  }

  /** The lines that are equal beyond doubt, stand apart, and of which one looks like a total. */
  static List<Equation> sure(List<Figure> figures, Lines lines) {
    Repeats repeats = new Repeats(figures, List.of());
    repeats.amongLines(
        lines,
        pair ->
            pair.shift == 0
                && pair.line > pair.other + 1
                && lines.cues.bonus[pair.line] + lines.cues.bonus[pair.other] > 0);
    return repeats.found.stream()
        .filter(equality -> equality.origin().bits > Weight.BINDING.bits)
        .toList();
  }

  /** The equalities that the sums do not have yet. */
  static List<Equation> find(List<Figure> figures, List<Lines> views, List<Equation> sums) {
    Repeats repeats = new Repeats(figures, sums);

    views.forEach(lines -> repeats.amongLines(lines, pair -> true));
    repeats.amongFigures();
    views.stream()
        .filter(lines -> lines.shape == Lines.Shape.COLUMNS)
        .forEach(repeats::withinLines);
    return repeats.found;
  }

  private int leaderOf(int id) {
    while (leader[id] != id) {
      leader[id] = leader[leader[id]];
      id = leader[id];
    }
    return id;
  }

  private boolean join(int one, int other) {
    int first = leaderOf(one);
    int second = leaderOf(other);
    leader[first] = second;
    return first != second;
  }

  private void tie(Figure one, Figure other, Origin origin) {
    if (join(one.id, other.id)) {
      int[] part = {other.id};
      boolean negated = one.number * other.number < 0;
      found.add(
          new Equation(one.id, negated ? new int[0] : part, negated ? part : new int[0], origin));
    }
  }

  private void amongLines(Lines lines, Predicate<Pair> wanted) {
    Map<Spot, Integer> latest = new HashMap<>();
    for (int line = 0; line < lines.count(); line++) {
      Set<Pair> pairs = new LinkedHashSet<>();
      for (int place : lines.pivots(line)) {
        double size = lines.number(line, place);
        for (int shift = -1; shift <= 1 && size != 0; shift++) {
          Integer other = latest.get(new Spot(place + shift, Math.abs(size)));
          if (other != null && (shift == 0 || lines.shape != Lines.Shape.OTHER)) {
            pairs.add(new Pair(line, other, shift, lines.number(other, place + shift) != size));
          }
        }
      }
      pairs.stream().filter(wanted).forEach(pair -> judge(pair, lines));
      for (int k = 0; k < lines.places[line].length; k++) {
        latest.put(new Spot(lines.places[line][k], Math.abs(lines.figures[line][k].number)), line);
      }
    }
  }

  /** Wishes that a column of one figure, such as a level payment, stays one figure. */
  private void withinLines(Lines lines) {
    for (int line = 0; line < lines.count(); line++) {
      Figure[] own = lines.figures[line];
      Figure first = own[0];
      if (own.length > LEAST_ALIKE
          && !first.isSuspect()
          && first.number != 0
          && Stream.of(own)
              .allMatch(
                  figure ->
                      Math.abs(figure.number - first.number) < 1e-9 * Math.abs(first.number))) {
        Origin origin =
            Origin.found(Origin.Source.REPEAT, Weight.TELLING.bits, lines.captions[line].label());
        Stream.of(own).skip(1).forEach(figure -> tie(figure, first, origin));
      }
    }
  }

  private void judge(Pair pair, Lines lines) {
    List<Figure[]> equal = new ArrayList<>();
    Set<Double> distinct = new HashSet<>();
    int differing = 0;
    double bits = 0;
    for (int k = 0; k < lines.places[pair.line].length && differing <= 2 * equal.size() + 8; k++) {
      Figure one = lines.figures[pair.line][k];
      Figure other = lines.at(pair.other, lines.places[pair.line][k] + pair.shift);
      if (other != null
          && one.number != 0
          && one.number == (pair.negated ? -other.number : other.number)) {
        equal.add(new Figure[] {one, other});
        bits += distinct.add(one.number) ? one.limit(Judge.digits(one.number, one.grain)) : 0;
      } else if (other != null && one.number != other.number && !one.isSuspect()) {
        differing++;
      }
    }
    bits -= Judge.bitsToChoose(differing, differing + equal.size()) + (differing > 0 ? 3 : 0);
    bits -=
        pair.line == pair.other + 1
            ? 1 + Bits.of(lines.count()) / 2
            : 1 + 2 * Bits.of(lines.count());
    bits -= (pair.shift != 0 ? 3 : 0) + (pair.negated ? 2 : 0);
    // Two lines that are merely parts, as two months of one rent are, need not stay equal.
    boolean mereParts =
        pair.shift == 0
            && !lines.cues.saysTotal[pair.line]
            && !lines.cues.saysTotal[pair.other]
            && equal.stream()
                .flatMap(Stream::of)
                .allMatch(figure -> parts.get(figure.id) && !totals.get(figure.id));
    if (bits > LEAST_SCORE && equal.size() >= differing && !mereParts) {
      // Two totals that are both parts of further sums may be equal by design, and need not stay
      // so.
      boolean inner =
          pair.shift == 0
              && equal.stream().flatMap(Stream::of).allMatch(figure -> parts.get(figure.id));
      Origin origin =
          Origin.found(
              Origin.Source.REPEAT,
              inner ? Math.min(bits, Weight.FIRM.bits) : bits,
              lines.captions[pair.line].label());
      equal.forEach(both -> tie(both[0], both[1], origin));
    }
  }

  /**
   * The fewer the figures of its kind, the less it takes for two of them to be equal beyond chance.
   */
  private void amongFigures() {
    BitSet outermost = (BitSet) totals.clone();
    outermost.andNot(parts);
    int outermostCount = outermost.cardinality();
    int totalCount = totals.cardinality();
    int loneCount = figures.size() - parts.cardinality() - outermostCount;
    IntUnaryOperator kindSize =
        id ->
            outermost.get(id)
                ? outermostCount
                : totals.get(id)
                    ? totalCount
                    : parts.get(id) ? figures.size() : loneCount + totalCount;
    Map<List<?>, Origin> origins = new HashMap<>();
    Map<Double, Figure> rarest = new HashMap<>();
    List<Figure> ordered =
        figures.stream()
            .filter(figure -> figure.number != 0)
            .sorted(Comparator.comparingInt(figure -> kindSize.applyAsInt(figure.id)))
            .toList();
    for (Figure figure : ordered) {
      Figure other = rarest.putIfAbsent(figure.number, figure);
      if (other == null || (parts.get(other.id) && !totals.get(other.id))) {
        continue;
      }
      double grain =
          totals.get(figure.id) && totals.get(other.id)
              ? Math.min(grains[figure.id], grains[other.id])
              : figure.grain;
      double bits =
          figure.limit(Judge.digits(figure.number, grain))
              - Bits.of(kindSize.applyAsInt(figure.id) / 2.0 * kindSize.applyAsInt(other.id));
      if (bits > LEAST_SCORE) {
        Figure later = figure.id > other.id ? figure : other;
        Figure earlier = figure.id > other.id ? other : figure;
        // Repeats at one distance and of like strength share an origin, and so a line of the guide.
        tie(
            later,
            earlier,
            origins.computeIfAbsent(
                List.of(
                    later.row - earlier.row,
                    later.column - earlier.column,
                    bits > Weight.BINDING.bits),
                any -> Origin.found(Origin.Source.REPEAT, bits, "")));
      }
    }
  }
}
