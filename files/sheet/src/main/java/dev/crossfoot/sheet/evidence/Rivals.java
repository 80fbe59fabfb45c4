package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Ranks sums that nearly say the same. Among small or equal figures a total meets many variants of
 * its true sum, with a part more or less, and together those could not be kept.
 */
final class Rivals {
  private static final int FEW = 30;

  private final List<Figure> figures;
  private final Map<Integer, List<Equation>> byTotal = new HashMap<>();
  private final Map<Origin, Origin> asWishes = new HashMap<>();
  private final Set<Long> seen = new HashSet<>();
  private final BitSet members = new BitSet();

  /** Whether nearly all sure sums are exact, so that the figures were not rounded for print. */
  private final boolean addsUpExactly;

  Rivals(List<Figure> figures, List<Equation> proposed) {
    this.figures = figures;
    List<Equation> sure = proposed.stream().filter(Rivals::isSure).toList();
    addsUpExactly =
        sure.size() > FEW && FEW * sure.stream().filter(sum -> !isExact(sum)).count() < sure.size();
  }

  /**
   * Takes the next sum, the strongest first. One that shares figures with an exact sum and is
   * itself inexact is dropped. Another make-up of a total that reuses a part is only a wish, as is
   * an inexact sum with modest evidence in a sheet that adds up exactly.
   */
  Optional<Equation> admit(Equation sum) {
    if (!seen.add(sum.members().mapToLong(id -> new SplittableRandom(id).nextLong()).sum())) {
      return Optional.empty();
    }
    Equation admitted = sum;
    if (!sum.origin().isStated() && !sum.isEquality()) {
      sum.members().forEach(members::set);
      List<Equation> rivals =
          sum.members()
              .boxed()
              .flatMap(id -> byTotal.getOrDefault(id, List.of()).stream())
              .filter(other -> other.parts().anyMatch(members::get))
              .toList();
      sum.members().forEach(members::clear);
      if (!isExact(sum) && rivals.stream().anyMatch(this::isExact)) {
        return Optional.empty();
      }
      if (rivals.stream().anyMatch(other -> other.total() == sum.total())
          || (addsUpExactly && !isSure(sum) && !isExact(sum))) {
        admitted =
            new Equation(
                sum.total(),
                sum.added(),
                sum.subtracted(),
                asWishes.computeIfAbsent(sum.origin(), Origin::asWish));
      }
    }
    byTotal.computeIfAbsent(sum.total(), any -> new ArrayList<>(1)).add(admitted);
    return Optional.of(admitted);
  }

  private static boolean isSure(Equation sum) {
    return !sum.origin().isWish() && sum.origin().netBits() > 2 * Weight.SURE.bits;
  }

  private boolean isExact(Equation sum) {
    return sum.gapAmong(figures) <= 1e-9 * (1 + Math.abs(figures.get(sum.total()).number));
  }
}
