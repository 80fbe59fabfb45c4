package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles which figures are no amounts, now that the sums are known. */
public final class NonAmounts {
  /** Sums with less evidence say nothing about the kind of their figures. */
  private static final double TELLING_BITS = 3;

  private static final double SURE_BITS = 24;
  private static final int FEW_PARTS = 4;
  private static final double LARGEST_RATE = 1_000;
  private static final int MOST_RATIO_LINES = 2_000;

  private final List<Figure> figures;
  private final boolean inACube;
  private final @Nullable String[] reasons;

  /** The figures that lie in a sum of several parts, down the sheet or across it. */
  private final BitSet summedDown = new BitSet();

  private final BitSet summedAcross = new BitSet();
  private final Map<Integer, List<FoundSums.Miss>> missesOf;
  private final Typical amounts;
  private final Map<Lines, Ratios> ratios = new HashMap<>();

  /**
   * Decides for each figure.
   *
   * @param sums the sheet's figures and sums
   * @param rules how the amounts are rounded
   * @param inACube whether the sheet is one cube, where only a strong sign counts and no cell is
   *     too small
   */
  public NonAmounts(FoundSums sums, Rules rules, boolean inACube) {

    this.inACube = inACube;
    figures = sums.figures.all;
    reasons = new String[figures.size()];
    List<Equation> telling =
        sums.equations.stream()
            .filter(
                sum ->
                    sum.origin().bits > TELLING_BITS
                        && (sum.origin().isStated() || !sum.isEquality()))
            .toList();
    settleDoubts(telling);
    // A sum that misses by a slip still shows that its figures are amounts.
    Stream<Equation> slips =
        sums.misses.stream()
            .map(FoundSums.Miss::equation)
            .filter(sum -> sum.origin().bits > SURE_BITS && gap(sum) < 1e-3);
    for (Equation sum : Stream.concat(telling.stream(), slips).toList()) {
      if (keeps(sum)) {
        sum.members().forEach((isAcross(sum) ? summedAcross : summedDown)::set);
      }
    }
    missesOf =
        sums.misses.stream()
            .filter(
                miss ->
                    miss.complete()
                        && (miss.hasCue() || !inACube)
                        && figures.get(miss.equation().total()).number != 0)
            .collect(Collectors.groupingBy(miss -> miss.equation().total()));
    List<Figure> left = figures.stream().filter(figure -> reasons[figure.id] == null).toList();
    List<Figure> summed = left.stream().filter(this::isSummed).toList();
    amounts = Typical.of(summed.isEmpty() ? left : summed);
    @Nullable String[] before = reasons.clone();
    // A tidy file may hold a measure that is a rate, in rows that lie far apart.
    for (Lines lines : inACube ? List.<Lines>of() : sums.viewsByLabel) {
      IntStream.range(0, lines.count()).forEach(line -> settleLine(lines, line, rules));
      settleShares(lines, telling);
    }
    for (Lines lines : sums.views) {
      for (int line = 0; lines.shape != Lines.Shape.OTHER && line < lines.count(); line++) {
        settleLine(lines, line, rules);
      }
    }
    if (figures.stream().allMatch(figure -> figure.number == 0 || reasons[figure.id] != null)) {
      System.arraycopy(before, 0, reasons, 0, reasons.length);
    }
  }

  /** Why a figure is no amount; empty if it is one. */
  public Optional<String> reason(int id) {
    return Optional.ofNullable(reasons[id]);
  }

  /** Whether all of an equation's figures are amounts. */
  public boolean keeps(Equation equation) {
    return equation.members().allMatch(id -> reasons[id] == null);
  }

  private boolean isAcross(Equation sum) {
    return sum.parts().allMatch(id -> figures.get(id).row == figures.get(sum.total()).row);
  }

  private boolean isSummed(Figure figure) {
    return summedDown.get(figure.id) || summedAcross.get(figure.id);
  }

  private void settleDoubts(List<Equation> telling) {
    BitSet cleared = new BitSet();
    for (Equation sum : telling) {
      boolean withAmounts = sum.members().anyMatch(id -> figures.get(id).doubt() == null);
      boolean across = isAcross(sum);
      sum.members()
          .forEach(
              id -> {
                Doubt doubt = figures.get(id).doubt();
                boolean along =
                    doubt != null
                        && doubt.isRow == across
                        && sum.parts().count() > 1
                        && !(gap(sum) > 0.2);
                if (doubt != null
                    && switch (doubt.kind) {
                      case KEY -> along || (withAmounts && sum.origin().bits > 8 * TELLING_BITS);
                      case RATE -> along || withAmounts;
                      case SHARE ->
                          withAmounts
                              && (sum.parts().count() <= FEW_PARTS
                                  || sum.origin().bits > SURE_BITS / 2);
                    }) {
                  cleared.set(id);
                }
              });
    }
    figures.stream()
        .filter(figure -> figure.doubt() != null)
        .collect(Collectors.groupingBy(figure -> requireNonNull(figure.doubt())))
        .forEach(
            (doubt, line) -> {
              long counted = line.stream().filter(figure -> figure.number != 0).count();
              if (2 * line.stream().filter(figure -> cleared.get(figure.id)).count()
                      < Math.max(1, counted)
                  && (doubt.holdsInACube || !inACube)) {
                line.forEach(figure -> reasons[figure.id] = doubt.reason);
              }
            });
  }

  private void settleLine(Lines lines, int line, Rules rules) {
    List<Figure> own =
        Stream.of(lines.figures[line])
            .filter(figure -> reasons[figure.id] == null && figure.number != 0)
            .toList();
    if (own.isEmpty() || 3 * own.stream().filter(this::isSummed).count() > own.size()) {
      return;
    }
    reasonForLine(lines, line, own, rules)
        .ifPresent(
            reason ->
                Stream.of(lines.figures[line])
                    .filter(figure -> reasons[figure.id] == null)
                    .forEach(figure -> reasons[figure.id] = reason));
  }

  /**
   * Leaves alone each line that is summed within itself, and to just 100, beside lines that are
   * not.
   */
  private void settleShares(Lines lines, List<Equation> telling) {
    List<Figure[]> hundreds =
        Stream.of(lines.figures)
            .filter(
                line -> Stream.of(line).mapToDouble(figure -> figure.number).max().orElse(0) == 100)
            .toList();
    for (Figure[] line : 2 * hundreds.size() > lines.count() ? List.<Figure[]>of() : hundreds) {
      Set<Integer> ids = Stream.of(line).map(figure -> figure.id).collect(Collectors.toSet());
      List<Equation> own =
          telling.stream().filter(sum -> sum.members().anyMatch(ids::contains)).toList();
      if (2 * own.stream().filter(sum -> sum.members().allMatch(ids::contains)).count() > own.size()
          && own.stream().anyMatch(sum -> figures.get(sum.total()).number == 100)) {
        ids.forEach(id -> reasons[id] = "shares that add up to 100");
      }
    }
  }

  /** Why a line that lies outside the sums is no line of amounts. */
  private Optional<String> reasonForLine(Lines lines, int line, List<Figure> own, Rules rules) {
    Typical typical = Typical.of(own);
    boolean differs = typical.differsFrom(amounts);
    boolean byLabel = lines.shape == Lines.Shape.OTHER;
    Set<Integer> ids =
        byLabel ? own.stream().map(figure -> figure.id).collect(Collectors.toSet()) : Set.of();
    List<Equation> failing =
        own.stream()
            .flatMap(figure -> missesOf.getOrDefault(figure.id, List.of()).stream())
            .map(FoundSums.Miss::equation)
            .filter(
                sum ->
                    byLabel ? sum.parts().allMatch(ids::contains) : isAcross(sum) == lines.isDown)
            .toList();
    if (!failing.isEmpty()
        && failing.stream().allMatch(sum -> gap(sum) > 0.02)
        && (differs
            || (failing.stream().anyMatch(sum -> sum.origin().bits > 2 * TELLING_BITS)
                && (failing.stream().allMatch(this::isAnAverage)
                    || (failing.size() > 2 && !inACube))))) {
      return Optional.of("the sums that hold beside them fail here");
    }
    if (byLabel) {
      return Optional.empty();
    }
    if (!inACube
        && typical.fractions() > 0
        && lines.count() < MOST_RATIO_LINES
        && ratiosOf(lines).ofQuotient(line) > (differs ? 0 : 2)) {
      return Optional.of("one line divided by another");
    }
    boolean anySums = !summedDown.isEmpty() || !summedAcross.isEmpty();
    if (inACube || (lines.isDown && !anySums && !typical.differsInDecimals(amounts))) {
      return Optional.empty();
    }
    if (differs
        && own.stream()
            .allMatch(figure -> Math.abs(rules.inSteps(figure.value).doubleValue()) < 0.5)) {
      return Optional.of("in no sum, and would round to nothing");
    }
    return anySums
            && typical.differsInDecimals(amounts)
            && typical.size() < Math.max(LARGEST_RATE, amounts.size() / 100)
        ? Optional.of("in no sum, and with decimals among whole amounts")
        : Optional.empty();
  }

  private Ratios ratiosOf(Lines lines) {
    return ratios.computeIfAbsent(
        lines, any -> new Ratios(Stream.of(lines.figures).map(List::of).toList(), lines.isDown));
  }

  /** How far a total is from its parts, as a share of its size. */
  private double gap(Equation sum) {
    double total = figures.get(sum.total()).number;
    return Math.abs((sum.sum(id -> figures.get(id).value).doubleValue() - total) / total);
  }

  private boolean isAnAverage(Equation sum) {
    double total = figures.get(sum.total()).number;
    return sum.parts().anyMatch(id -> figures.get(id).number <= total)
        && sum.parts().anyMatch(id -> figures.get(id).number >= total);
  }
}
