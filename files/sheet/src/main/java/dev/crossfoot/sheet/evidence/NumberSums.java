package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds sums from the numbers, whichever side of their parts the totals stand on.
 *
 * <p>a + b = c can be read with any of the three as the total, and a wrong parse closes lines that
 * outer sums need. So the sweeps are made in several orders, and the order with the most evidence
 * decides. Sure sums that only another order finds are kept as well.
 */
final class NumberSums {

  private static final int MANY_LINES = 500;

  private record Asked(int step, boolean signed, List<Relation> known) {}

  private final Lines lines;
  private final boolean anySigns;
  private final Runnable stopIfAsked;
  private final List<Relation> given;
  private final Function<Boolean, Independent> start;
  private final SignedSums signedSums;
  private final Map<Asked, List<Relation>> swept = new HashMap<>();

  private NumberSums(
      Lines lines,
      List<Relation> given,
      boolean anySigns,
      Runnable stopIfAsked,
      Function<Boolean, Independent> start) {
    this.start = start;
    this.anySigns = anySigns;
    this.stopIfAsked = stopIfAsked;
    this.lines = lines;
    this.given = given;
    signedSums = new SignedSums(lines);
  }

  /** The sums beyond those that are given, and that {@code start} knows. */
  static List<Relation> find(
      Lines lines,
      List<Relation> given,
      boolean anySigns,
      Runnable stopIfAsked,
      Function<Boolean, Independent> start) {
    return lines.count() < 3
        ? List.of()
        : new NumberSums(lines, given, anySigns, stopIfAsked, start).find();
  }

  private List<Relation> find() {
    List<List<Relation>> parses = new ArrayList<>(List.of(bothWays(1, anySigns, List.of())));
    // Among many lines there are always weak sums, and they are no reason to look again.
    boolean few = lines.count() < MANY_LINES;
    if (anySigns
        && parses.get(0).stream()
            .anyMatch(
                relation -> relation.score() < Weight.SURE.bits ? few : relation.subtracts())) {
      parses.add(bothWays(-1, true, List.of()));
      List<Relation> plain = firm(bothWays(-1, false, List.of()));
      parses.add(joined(plain, bothWays(1, true, plain)));
    }
    if (parses.size() > 1) {
      parses.replaceAll(parse -> start.apply(false).addAll(parse));
      parses.sort(
          Comparator.comparingDouble(parse -> -parse.stream().mapToDouble(Relation::score).sum()));
    }
    Independent known = start.apply(true);
    List<Relation> found = new ArrayList<>(known.addAll(parses.get(0)));
    for (List<Relation> other : parses.subList(1, parses.size())) {
      found.addAll(
          known.addAll(
              other.stream()
                  .filter(
                      relation -> relation.score() > (relation.subtracts() ? Weight.SURE.bits : 0))
                  .toList()));
    }
    found.addAll(known.addAll(FarTotals.find(lines, joined(given, found))));
    // Among many lines, some meet a sum by chance. A weak one stays only if another builds on it.
    BitSet used = new KnownSums(lines.count(), found).parts;
    found.removeIf(
        relation ->
            (!used.get(relation.total())
                    || (relation.subtracts() && lines.cues.bonus[relation.total()] == 0))
                && relation.score() < Bits.of(lines.count()) - (relation.subtracts() ? 3 : 7));
    return found;
  }

  /**
   * Sweeps one way, then the other, and then the first way again with what the second has found.
   */
  private List<Relation> bothWays(int step, boolean signed, List<Relation> known) {
    List<Relation> first = sweep(step, signed, known);
    List<Relation> second = sweep(-step, signed, joined(known, firm(first)));
    if (firm(second).isEmpty()) {
      KnownSums all = new KnownSums(lines.count(), first);
      return joined(
          first,
          second.stream()
              .filter(relation -> !all.imply(relation.total(), relation.terms()))
              .toList());
    }
    List<Relation> both = joined(second, sweep(step, signed, joined(known, firm(second))));
    KnownSums all = new KnownSums(lines.count(), joined(known, both));
    return joined(
        both,
        firm(first).stream()
            .filter(
                relation ->
                    !all.totals.get(relation.total())
                        && !all.imply(relation.total(), relation.terms()))
            .toList());
  }

  private List<Relation> sweep(int step, boolean signed, List<Relation> known) {
    return swept.computeIfAbsent(
        new Asked(step, signed, known),
        asked ->
            new Sweep(
                    lines,
                    step,
                    new KnownSums(lines.count(), joined(given, known)),
                    signed ? signedSums : null)
                .run(stopIfAsked));
  }

  private static List<Relation> firm(List<Relation> relations) {
    return relations.stream().filter(relation -> relation.score() >= Weight.FIRM.bits).toList();
  }

  private static List<Relation> joined(List<Relation> some, List<Relation> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
