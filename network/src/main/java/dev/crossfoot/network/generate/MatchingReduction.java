package dev.crossfoot.network.generate;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.simplex.Constraint;
import dev.crossfoot.simplex.CuttingPlanes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The table that can be balanced exactly when an instance of 3-dimensional matching has a perfect
 * matching (Smirnov, 2010, Theorem 7). Immutable.
 *
 * <pre>{@code
 * MatchingReduction reduction = MatchingReduction.of(n, triples).orElseThrow();
 * Result result = Crossfoot.load().goal(Goal.FIRST).round(reduction.table(), reduction.rules());
 * List<Triple> matching = reduction.matchingIn(result.orElseThrow());
 * }</pre>
 *
 * <p>The instance is a set of triples over three sets of n elements. The table has a cell for each
 * triple, with a value from ε to 1 − (n² − 1)ε. Every slice adds up to at least ε and at most 1,
 * and the total to at least n − ½. A balanced rounding then has n cells up, at most one in each
 * slice, which is a perfect matching; and any perfect matching is a balanced rounding. The choice ε
 * = 1/(2n³) is ours.
 *
 * <p>If every element lies in the same number r of triples, each value is 1/r. Otherwise the values
 * solve a linear program.
 *
 * <p>Numeric limits: the program is solved in exact arithmetic, on a dense tableau, and takes up to
 * 2,000 triples.
 */
public final class MatchingReduction {
  private static final int MOST_TRIPLES_TO_PROGRAM = 2_000;

  /**
   * One element of each of the three sets, each numbered from 0.
   *
   * @param a the element of the first set
   * @param b that of the second
   * @param c that of the third
   */
  public record Triple(int a, int b, int c) {}

  private final List<Triple> triples;
  private final Table table;
  private final Rules rules;

  private MatchingReduction(
      List<Triple> triples, IntFunction<BigInteger> numerator, BigInteger denominator) {
    this.triples = triples;
    Table.Builder builder = Table.builder("a", "b", "c");
    for (int cell = 0; cell < triples.size(); cell++) {
      Triple triple = triples.get(cell);
      builder.add(
          new BigDecimal(numerator.apply(cell)), "a" + triple.a, "b" + triple.b, "c" + triple.c);
    }
    table = builder.build();
    rules = Rules.standard().snap(BigDecimal.ZERO).divideBy(new BigDecimal(denominator));
  }

  /**
   * Reduces an instance.
   *
   * @param n the size of each of the three sets
   * @param instance the triples; repeats count once
   * @return the reduction; empty if no values meet the conditions, which proves that there is no
   *     perfect matching
   * @throws InvalidInputException if n is below 1, an element is not from 0 to n − 1, or the
   *     program is too large
   * @throws CancellationException if the thread is interrupted
   */
  public static Optional<MatchingReduction> of(int n, Collection<Triple> instance) {
    if (n < 1) {
      throw new InvalidInputException("n is " + n + "; give sets of 1 or more elements");
    }
    List<Triple> triples = instance.stream().distinct().toList();
    Collection<int[]> slices = slices(n, triples);
    if (slices.size() < 3L * n) {
      return Optional.empty();
    }
    if (slices.stream().allMatch(slice -> (long) slice.length * n == triples.size())) {
      return Optional.of(
          new MatchingReduction(
              triples, cell -> BigInteger.ONE, BigInteger.valueOf(triples.size() / n)));
    }
    if (triples.size() > MOST_TRIPLES_TO_PROGRAM) {
      throw new InvalidInputException(
          "there are %d triples, and the limit is %d unless every element lies in equally many; give a smaller instance"
              .formatted(triples.size(), MOST_TRIPLES_TO_PROGRAM));
    }
    return byProgram(n, triples, slices);
  }

  /** For each element that lies in any, the numbers of its triples. */
  private static Collection<int[]> slices(int n, List<Triple> triples) {
    Map<List<Integer>, IntStream.Builder> slices = new LinkedHashMap<>();
    for (int cell = 0; cell < triples.size(); cell++) {
      Triple triple = triples.get(cell);
      List<Integer> elements = List.of(triple.a, triple.b, triple.c);
      if (elements.stream().anyMatch(element -> element < 0 || element >= n)) {
        throw new InvalidInputException(
            "the triple "
                + elements
                + " is out of range; number the elements from 0 to "
                + (n - 1));
      }
      for (int set = 0; set < 3; set++) {
        slices
            .computeIfAbsent(List.of(set, elements.get(set)), key -> IntStream.builder())
            .add(cell);
      }
    }
    return slices.values().stream().map(slice -> slice.build().toArray()).toList();
  }

  /** A variable is its cell's value over ε, less 1. */
  private static Optional<MatchingReduction> byProgram(
      int n, List<Triple> triples, Collection<int[]> slices) {
    long one = Matchings.unit(n);
    List<Constraint> constraints = new ArrayList<>();
    slices.forEach(slice -> constraints.add(new Constraint(one - slice.length, new int[0], slice)));
    constraints.add(
        new Constraint(
            triples.size() - n * one + one / 2,
            IntStream.range(0, triples.size()).toArray(),
            new int[0]));
    BooleanSupplier interrupted = () -> Thread.currentThread().isInterrupted();
    CuttingPlanes program =
        new CuttingPlanes(
            new long[triples.size()],
            LongStream.generate(() -> one - (long) n * n).limit(triples.size()).toArray(),
            constraints,
            interrupted);
    return switch (program.solveRelaxation(work -> !interrupted.getAsBoolean())) {
      case OPTIMAL ->
          Optional.of(
              new MatchingReduction(
                  triples,
                  cell -> program.numerator(cell).add(program.denominator()),
                  program.denominator().multiply(BigInteger.valueOf(one))));
      case INFEASIBLE -> Optional.empty();
      case STOPPED -> throw new CancellationException("the reduction was interrupted");
    };
  }

  /** {@return the table, with the columns a, b and c, and a cell for each triple in order} */
  public Table table() {
    return table;
  }

  /**
   * {@return the rules to round it by, which divide its whole values by their common denominator}
   */
  public Rules rules() {
    return rules;
  }

  /**
   * Reads the matching off a rounding.
   *
   * @param rounded a balanced rounding of {@link #table}
   * @return the triples whose cells went up
   */
  public List<Triple> matchingIn(RoundedTable rounded) {
    return IntStream.range(0, triples.size())
        .filter(cell -> rounded.value(cell).signum() > 0)
        .mapToObj(triples::get)
        .toList();
  }
}
