package dev.crossfoot.convert;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.convert.FitProblem.Conflict;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for totals that cannot all be met: some of one family whose cells all lie in totals of
 * another that come to less (Hall's condition). A short fitting of the two families alone shows
 * which totals stay furthest short, and those are tried first. What it finds is checked in whole
 * numbers; it misses conflicts that take three families or a bound, which are left to {@link
 * LeastGaps}.
 */
final class FitConflicts {
  private static final int ROUNDS = 100;

  private FitConflicts() {}

  static Optional<Conflict> find(List<FitProblem.Total> totals, int cells, Runnable checkpoint) {
    FitProblem.@Nullable Total[] emptiedBy = new FitProblem.Total[cells];
    totals.stream()
        .filter(total -> total.steps() == 0)
        .forEach(total -> IntStream.of(total.cells()).forEach(cell -> emptiedBy[cell] = total));
    Collection<List<FitProblem.Total>> families =
        totals.stream()
            .collect(
                Collectors.groupingBy(FitProblem.Total::family, TreeMap::new, Collectors.toList()))
            .values();
    return families.stream()
        .flatMap(
            one ->
                families.stream()
                    .filter(other -> other.get(0).family() != one.get(0).family())
                    .flatMap(other -> between(one, other, emptiedBy, checkpoint).stream()))
        .min(Comparator.comparingInt(conflict -> conflict.all().size()));
  }

  private static Optional<Conflict> between(
      List<FitProblem.Total> one,
      List<FitProblem.Total> other,
      FitProblem.@Nullable Total[] emptiedBy,
      Runnable checkpoint) {
    FitProblem.@Nullable Total[] coveredBy = emptiedBy.clone();
    other.forEach(
        total ->
            IntStream.of(total.cells())
                .filter(cell -> coveredBy[cell] == null)
                .forEach(cell -> coveredBy[cell] = total));
    List<FitProblem.Total> covered =
        one.stream()
            .filter(
                total ->
                    total.steps() > 0
                        && IntStream.of(total.cells()).allMatch(cell -> coveredBy[cell] != null))
            .toList();
    double[] values = new double[coveredBy.length];
    covered.forEach(
        total ->
            IntStream.of(total.cells())
                .forEach(cell -> values[cell] = emptiedBy[cell] == null ? 1 : 0));
    for (int round = 0; round < ROUNDS; round++) {
      checkpoint.run();
      Stream.concat(covered.stream(), other.stream())
          .forEach(
              total -> {
                double sum = sum(total, values);
                IntStream.of(total.cells())
                    .filter(cell -> values[cell] > 0)
                    .forEach(
                        cell ->
                            values[cell] =
                                Math.max(Double.MIN_NORMAL, values[cell] / sum * total.steps()));
              });
    }
    List<FitProblem.Total> larger = new ArrayList<>();
    Set<FitProblem.Total> smaller = new LinkedHashSet<>();
    BigInteger excess = BigInteger.ZERO;
    double[] filled =
        covered.stream().mapToDouble(total -> sum(total, values) / total.steps()).toArray();
    for (int next :
        IntStream.range(0, filled.length)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> filled[at]))
            .toList()) {
      larger.add(covered.get(next));
      excess = excess.add(BigInteger.valueOf((long) covered.get(next).steps()));
      for (int cell : covered.get(next).cells()) {
        FitProblem.Total cover = requireNonNull(coveredBy[cell]);
        excess =
            smaller.add(cover) ? excess.subtract(BigInteger.valueOf((long) cover.steps())) : excess;
      }
      if (excess.signum() > 0) {
        larger.sort(Comparator.comparing(FitProblem.Total::name));
        return Optional.of(new Conflict(larger, List.copyOf(smaller), new BigDecimal(excess)));
      }
    }
    return Optional.empty();
  }

  private static double sum(FitProblem.Total total, double[] values) {
    return IntStream.of(total.cells()).mapToDouble(cell -> values[cell]).sum();
  }
}
