package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Cues;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Evidence;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.evidence.Role;
import dev.crossfoot.sheet.evidence.Typical;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.number.Tolerance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which lines are amounts, together with the sums.
 *
 * <p>The score of a choice is the sum of the cues of the lines that are left alone, plus the bits
 * of the sums whose lines all share a role. Two kinds of move raise it: leaving alone all lines
 * that sums tie together, and changing one line at the cost of its strongest sum. What the best
 * other move would lose is the decision's margin.
 */
final class Roles {
  private static final double MOST_SUM_BITS = 30;
  private static final int PASSES = 3;

  /** The lines that one sum ties together, of which so many are left alone. */
  private static final class Tie {
    final Set<Line> lines = new LinkedHashSet<>();
    double bits;
    int left;
  }

  private final Evidence evidence;
  private final Corrections corrections;
  private final Map<Line, List<Tie>> ties = new HashMap<>();
  private final Map<Line, Boolean> stated = new HashMap<>();

  /** The lines that are left alone, each with the line whose cues say why. */
  private final Map<Line, Line> left = new LinkedHashMap<>();

  /** The lines whose role was close, in order. */
  final Set<Line> close = new LinkedHashSet<>();

  /** The sums of one column whose total stands in another, which seems to hold no amounts. */
  private final List<Equation> displaced = new ArrayList<>();

  /** The figures that are no amounts. */
  private final BitSet others = new BitSet();

  /** Whole counts that are left alone, so that the percentages beside them are rounded. */
  private final BitSet spared = new BitSet();

  Roles(Evidence evidence, List<Equation> sums, Corrections corrections, Rules rules) {
    this.evidence = evidence;
    this.corrections = corrections;
    List<Line> lines = evidence.lines.all;
    lines.forEach(line -> corrections.of(line).ifPresent(isAmount -> stated.put(line, isAmount)));
    if (lines.stream().anyMatch(line -> score(line) > -Weight.CLOSE.bits)) {
      tie(sums);
    }
    lines.stream()
        .filter(line -> !stated.getOrDefault(line, true))
        .forEach(line -> left.put(line, line));
    Set<Line> seen = new HashSet<>();
    lines.stream()
        .filter(line -> score(line) > 0 && ties.containsKey(line))
        .forEach(line -> moveGroup(line, seen));
    for (int pass = 0; pass < PASSES; pass++) {
      lines.stream()
          .filter(line -> !stated.containsKey(line))
          .forEach(line -> set(line, gain(line) > 0 ? left.getOrDefault(line, line) : null));
    }
    lines.stream()
        .filter(line -> !stated.containsKey(line) && Math.abs(gain(line)) < Weight.CLOSE.bits)
        .forEach(close::add);
    markFigures();
    keepSomethingToRound(rules);
  }

  private double score(Line line) {
    return stated.containsKey(line)
        ? (stated.getOrDefault(line, true) ? -MOST_SUM_BITS : MOST_SUM_BITS)
        : line.cues.score();
  }

  /** Such a total says nothing about the rest of its own column. */
  private boolean standsInAnotherColumn(Equation sum) {
    List<Figure> figures = evidence.figures.all;
    int[] columns = sum.parts().map(id -> figures.get(id).column).distinct().toArray();
    return sum.parts().count() > 2
        && !sum.origin().isWish()
        && columns.length == 1
        && columns[0] != figures.get(sum.total()).column
        && figures.get(sum.total()).isSuspect();
  }

  private void tie(List<Equation> sums) {
    Map<List<Object>, Tie> byOrigin = new LinkedHashMap<>();
    for (Equation sum : sums) {
      double bits =
          Math.min(
              sum.origin().netBits() - Weight.TELLING.bits,
              sum.parts().count() == 1
                  ? Weight.EQUAL_LINES.bits
                  : sum.origin().isWish() ? Weight.BINDING.bits : MOST_SUM_BITS);
      if (bits > 0 && standsInAnotherColumn(sum)) {
        displaced.add(sum);
      } else if (bits > 0) {
        for (Line line : evidence.lines.across(sum.keeping(id -> matters(id, sum)))) {
          Tie tie =
              byOrigin.computeIfAbsent(List.of(sum.origin(), sibling(line, sum)), any -> new Tie());
          tie.lines.add(line);
          tie.bits = Math.max(tie.bits, bits);
        }
      }
    }
    for (Tie tie : byOrigin.values()) {
      // What the user leaves alone is evidence about the rest of its sum, and does not decide it.
      if (tie.lines.removeIf(line -> !stated.getOrDefault(line, true))) {
        tie.lines.stream()
            .filter(line -> line.cues.reason().isPresent())
            .forEach(line -> line.cues.add(Weight.BESIDE_A_LEFT_LINE));
      }
      tie.lines.forEach(line -> ties.computeIfAbsent(line, any -> new ArrayList<>(2)).add(tie));
    }
  }

  /**
   * The line of the same shape that holds a sum's total. A sum ties other lines in each of its
   * places.
   */
  private Object sibling(Line line, Equation sum) {
    return evidence.lines.of(sum.total()).stream()
        .filter(own -> own.shape == line.shape)
        .<Object>map(own -> own)
        .findFirst()
        .orElse(line.shape);
  }

  /** A figure that is within the tolerance of a sum is in it or not, as one likes. */
  private boolean matters(int id, Equation sum) {
    List<Figure> figures = evidence.figures.all;
    return !figures.get(id).isSuspect()
        || Math.abs(figures.get(id).number)
            > Tolerance.ofRounded(
                Math.min(1, figures.get(sum.total()).grain), (int) sum.parts().count());
  }

  /** Leaves a line alone with all that sums tie it to, if their cues together speak for that. */
  private void moveGroup(Line start, Set<Line> seen) {
    if (!seen.add(start)) {
      return;
    }
    List<Line> group = new ArrayList<>(List.of(start));
    Set<Tie> followed = new HashSet<>();
    for (int next = 0; next < group.size(); next++) {
      requireNonNull(ties.get(group.get(next))).stream()
          .filter(tie -> tie.bits > Weight.EQUAL_LINES.bits && followed.add(tie))
          .flatMap(tie -> tie.lines.stream())
          .filter(seen::add)
          .forEach(group::add);
    }
    double gain =
        group.stream()
            .mapToDouble(line -> Math.min(score(line), Weight.MOST_IN_A_GROUP.bits))
            .sum();
    Line strongest = Collections.max(group, Comparator.comparingDouble(this::score));
    if (group.size() > 1 && gain > 0) {
      group.forEach(line -> set(line, score(line) > 0 ? line : strongest));
    }
    // Prices and quantities add up among themselves too, so only a sum with the product clears one.
    boolean unexplainedFactor =
        gain < 0
            && strongest.cues.has(Weight.FACTOR)
            && group.stream().noneMatch(line -> line.cues.has(Weight.PRODUCT));
    if (group.size() > 1 && (Math.abs(gain) < Weight.CLOSE.bits || unexplainedFactor)) {
      close.add(strongest);
    }
  }

  /** What leaving a line alone gains over rounding it, given the other lines' roles. */
  private double gain(Line line) {
    double withAmounts = 0;
    double withOthers = 0;
    for (Tie tie : ties.getOrDefault(line, List.of())) {
      int othersLeft = tie.left - (left.containsKey(line) ? 1 : 0);
      withAmounts = othersLeft == 0 ? Math.max(withAmounts, tie.bits) : withAmounts;
      withOthers =
          othersLeft > 0 && othersLeft == tie.lines.size() - 1 && tie.bits > Weight.EQUAL_LINES.bits
              ? Math.max(withOthers, tie.bits)
              : withOthers;
    }
    return score(line) - withAmounts + withOthers;
  }

  private void set(Line line, @Nullable Line because) {
    int change =
        because == null
            ? (left.remove(line) == null ? 0 : -1)
            : (left.put(line, because) == null ? 1 : 0);
    ties.getOrDefault(line, List.of()).forEach(tie -> tie.left += change);
  }

  private void markFigures() {
    others.clear();
    left.keySet().forEach(line -> line.figures.forEach(figure -> others.set(figure.id)));
    displaced.stream()
        .filter(sum -> sum.parts().allMatch(this::isAmount))
        .forEach(sum -> others.clear(sum.total()));
    for (Figure figure : evidence.figures.all) {
      others.set(
          figure.id,
          corrections
              .ofCell(figure.row, figure.column)
              .map(isAmount -> !isAmount)
              .orElse(
                  others.get(figure.id)
                      || spared.get(figure.id)
                      || corrections.leaves(figure.row, figure.column)));
    }
  }

  /**
   * A table of nothing but percentages or rates is rounded, also beside counts that would not
   * change.
   */
  private void keepSomethingToRound(Rules rules) {
    List<Figure> amounts =
        evidence.figures.all.stream()
            .filter(figure -> figure.number != 0 && isAmount(figure.id))
            .toList();
    Predicate<Line> restored;
    if (amounts.isEmpty()) {
      boolean onlyCodes = left.values().stream().allMatch(line -> line.cues.rival() == Role.CODE);
      restored =
          line ->
              onlyCodes
                  ? !line.cues.has(Weight.PERIOD_WORD) && line.cues.score() < Weight.FIRM.bits
                  : line.cues.rival() != Role.CODE;
    } else if (amounts.stream()
        .noneMatch(
            figure ->
                changes(figure, rules) || corrections.of(figure.row, figure.column).isPresent())) {
      restored = line -> line.cues.rival() == Role.SHARE || line.cues.has(Weight.PERCENT_SIGN);
      List<Figure> shares =
          left.keySet().stream()
              .filter(
                  line -> !stated.containsKey(line) && restored.test(left.getOrDefault(line, line)))
              .flatMap(line -> line.figures.stream())
              .toList();
      boolean visible =
          rules.base().isEmpty()
              || rules.inSteps(BigDecimal.valueOf(Typical.of(shares).size())).doubleValue() >= 1;
      if (shares.size() < amounts.size() || !visible) {
        return;
      }
      evidence.figures.all.stream()
          .filter(figure -> isAmount(figure.id))
          .forEach(figure -> spared.set(figure.id));
    } else {
      return;
    }
    left.entrySet()
        .removeIf(line -> !stated.containsKey(line.getKey()) && restored.test(line.getValue()));
    close.clear();
    markFigures();
  }

  /** Whether rounding would change a figure. */
  static boolean changes(Figure figure, Rules rules) {
    BigDecimal steps = rules.inSteps(figure.value);
    return steps.stripTrailingZeros().scale() > 0
        || steps.multiply(rules.base().orElse(BigDecimal.ONE)).compareTo(figure.value) != 0;
  }

  boolean isAmount(int id) {
    return !others.get(id);
  }

  /** Whether all of an equation's figures are amounts. */
  boolean keeps(Equation equation) {
    return equation.members().allMatch(this::isAmount);
  }

  boolean isLeft(Line line) {
    return left.containsKey(line);
  }

  /** Whether the user has said what a figure is. */
  boolean isStated(Figure figure) {
    return corrections.of(figure.row, figure.column).isPresent();
  }

  /** The role of a line that is left alone. */
  Role roleOf(Line line) {
    return left.getOrDefault(line, line).cues.rival();
  }

  /** Notes the figures that are no amounts, each with the strongest reason of its lines. */
  void gather(LeftAlone.Gatherer all) {
    for (Figure figure : others.stream().mapToObj(evidence.figures.all::get).toList()) {
      Optional<Cues> why =
          evidence.lines.of(figure.id).stream()
              .map(left::get)
              .filter(Objects::nonNull)
              .map(line -> line.cues)
              .max(Comparator.comparingDouble(Cues::score));
      boolean asked = corrections.leaves(figure.row, figure.column);
      all.add(
          figure.row,
          figure.column,
          why.map(Cues::rival).orElse(Role.QUANTITY),
          asked
              ? "as you asked"
              : why.flatMap(Cues::reason).orElse("whole counts beside the percentages"));
    }
  }
}
