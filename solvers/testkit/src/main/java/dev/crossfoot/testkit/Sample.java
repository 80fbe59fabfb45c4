package dev.crossfoot.testkit;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.Verdict;
import dev.crossfoot.spi.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small table with its rules, made from a seed. */
public final class Sample {
  private static final BigDecimal BASE = BigDecimal.valueOf(5);

  private final String name;
  private final Table table;
  private final Rules rules;

  private Sample(String name, Table table, Rules rules) {
    this.name = name;
    this.table = table;
    this.rules = rules;
  }

  /** {@return its kind and its seed, for failure messages} */
  public String name() {
    return name;
  }

  /** {@return the unrounded table} */
  public Table table() {
    return table;
  }

  /** {@return the rules to round it by} */
  public Rules rules() {
    return rules;
  }

  /**
   * Makes a table of one to three dimensions, up to 3×3×3, under the standard rules.
   *
   * @param seed any number; the same seed gives the same sample
   * @return the sample
   */
  public static Sample plain(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int[] sides =
        IntStream.range(0, Math.min(3, 1 + random.nextInt(8)))
            .map(d -> 2 + random.nextInt(2))
            .toArray();
    int divisor = List.of(2, 3, 5, 10, 30).get(random.nextInt(5));
    return new Sample(
        "plain " + seed,
        fill(sides, divisor, 16, random, false),
        Rules.standard().divideBy(divisor));
  }

  /**
   * Makes a sparse three-dimensional table of halves whose slices are whole. Many such tables have
   * no balanced rounding.
   *
   * @param seed any number; the same seed gives the same sample
   * @return the sample
   */
  public static Sample knotted(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int side = 2 + random.nextInt(2);
    int[][][] halves = new int[side][side][side];
    List<Integer> rows = shuffled(2 * side, random);
    List<Integer> columns = shuffled(2 * side, random);
    for (int half = 0; half < 2 * side; half++) {
      halves[half / 2][rows.get(half) / 2][columns.get(half) / 2]++;
    }
    Table.Builder table = Table.builder("a", "b", "c");
    for (int cell = 0; cell < side * side * side; cell++) {
      int i = cell / side / side;
      int j = cell / side % side;
      int p = cell % side;
      table.add(
          BigDecimal.valueOf(halves[i][j][p] + 2L * random.nextInt(4)), "a" + i, "b" + j, "c" + p);
    }
    return new Sample("knotted " + seed, table.build(), Rules.standard().divideBy(2));
  }

  /**
   * Makes a table of up to four dimensions that is nested, has shared labels, or is under one of
   * the other rules.
   *
   * @param seed any number; the same seed gives the same sample
   * @return the sample
   */
  public static Sample ruled(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int kind = Math.floorMod(seed, 10);
    int[] sides =
        kind == 0
            ? new int[] {2, 2, 2, 2}
            : random.nextBoolean() ? new int[] {3, 4} : new int[] {2, 3, 2};
    Table table = fill(sides, 5, kind == 5 || kind == 6 ? 6 : 11, random, kind == 1);
    Rules rules = Rules.standard().base(BASE);
    List<BigDecimal> weights =
        random.ints(table.size(), 0, 40).mapToObj(w -> BigDecimal.valueOf(w, 1)).toList();
    return new Sample(
        "ruled " + seed,
        kind == 2 ? doubled(table) : table,
        switch (kind) {
          case 3 -> rules.grandTotal(Rules.GrandTotal.EITHER);
          case 4 -> rules.tolerance(2);
          case 5 -> rules.errorOf(Rules.ErrorOf.ALL);
          case 6 -> rules.errorOf(Rules.ErrorOf.SUMS).unlimitedTolerance();
          case 7 -> rules.keepSums("a").keepSums("b");
          case 8 -> rules.weights(weights);
          case 9 ->
              rules.keepSubset(
                  "some",
                  IntStream.range(0, table.size()).filter(c -> random.nextBoolean()).toArray());
          default -> rules;
        });
  }

  /**
   * Tries every choice of floor or ceiling.
   *
   * @return the least error of a balanced table, or empty if there is none
   */
  public OptionalDouble leastError() {
    Problem problem = Crossfoot.problem(table, rules);
    if (problem.cells() > table.size()) {
      return leastChecked(new ArrayList<>());
    }

    double least = least(problem, new boolean[problem.cells()], 0);
    return Double.isFinite(least) ? OptionalDouble.of(least) : OptionalDouble.empty();
  }

  /** The slow way, through the checker, where the sums' errors add cells to the problem. */
  private OptionalDouble leastChecked(List<BigDecimal> rounded) {
    if (rounded.size() == table.size()) {
      Verdict verdict = Crossfoot.check(table, rules, rounded);
      return verdict.isBalanced() ? OptionalDouble.of(verdict.error()) : OptionalDouble.empty();
    }
    BigDecimal exact = table.value(rounded.size());
    return Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
        .map(mode -> exact.divide(BASE, 0, mode).multiply(BASE))
        .distinct()
        .flatMapToDouble(
            value ->
                leastChecked(Stream.concat(rounded.stream(), Stream.of(value)).toList()).stream())
        .min();
  }

  /** Whether the sums of the latest cell can still hold, once this many cells are set. */
  static boolean canStillHold(Problem problem, boolean[] up, int set) {
    for (int sum : set == 0 ? new int[0] : problem.sumsOf(set - 1)) {
      int count = 0;
      int open = 0;
      for (int cell : problem.cellsOf(sum)) {
        count += cell < set && up[cell] ? 1 : 0;
        open += cell < set ? 0 : 1;
      }
      if (count > problem.high(sum) || count + open < problem.low(sum)) {
        return false;
      }
    }
    return true;
  }

  private static double least(Problem problem, boolean[] up, int set) {
    if (!canStillHold(problem, up, set)) {
      return Double.POSITIVE_INFINITY;
    }
    if (set == up.length) {
      return problem.error(up);
    }
    up[set] = false;
    double down = least(problem, up, set + 1);
    up[set] = true;
    return Math.min(down, least(problem, up, set + 1));
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** Values of either sign, of which about {@code fractional} are not multiples of the divisor. */
  private static Table fill(
      int[] sides, int divisor, int fractional, Random random, boolean nested) {
    List<String> columns = new ArrayList<>(List.of("a", "b", "c", "d").subList(0, sides.length));
    if (nested) {
      columns.add("group");
    }
    Table.Builder table =
        nested ? Table.builder(columns).nest("group", "b") : Table.builder(columns);
    int cells = IntStream.of(sides).reduce(1, Math::multiplyExact);
    for (int cell = 0; cell < cells; cell++) {
      String[] labels = new String[columns.size()];
      for (int d = sides.length - 1, rest = cell; d >= 0; rest /= sides[d--]) {
        labels[d] = columns.get(d) + rest % sides[d];
      }
      if (nested) {
        labels[sides.length] = labels[1].compareTo("b2") < 0 ? "first" : "second";
      }
      int above = random.nextInt(cells) < fractional ? 1 + random.nextInt(divisor - 1) : 0;
      table.add(BigDecimal.valueOf((random.nextInt(8) - 2L) * divisor + above), labels);
    }
    return table.build();
  }

  private static Table doubled(Table table) {
    Table.Builder longer = Table.builder(table.columns());
    for (int cell = 0; cell < table.size() + 3; cell++) {
      longer.add(
          table.value((cell + 1) % table.size()),
          table.labels(cell % table.size()).toArray(String[]::new));
    }
    return longer.build();
  }
}
