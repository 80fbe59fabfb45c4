package dev.crossfoot.sheet;

import dev.crossfoot.Table;
import dev.crossfoot.spi.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded cube without totals, as a file and as the table that the file must give. */
final class MadeUpCube {
  final Table table;
  final String csv;
  final long base;

  MadeUpCube(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int dimensions = 1 + random.nextInt(4);
    int[] sides = random.ints(dimensions, 2, List.of(60, 20, 9, 6).get(dimensions - 1)).toArray();
    boolean cross = dimensions > 1 && random.nextBoolean();
    int kind = random.nextInt(7);
    double filled = cross || random.nextBoolean() ? 1 : 0.4 + 0.6 * random.nextDouble();
    base = kind == 2 ? 1 : 5;
    List<String> columns =
        IntStream.range(0, dimensions)
            .mapToObj(d -> cross && d == dimensions - 1 ? "column" : "d" + d)
            .toList();
    Table.Builder builder = Table.builder(columns);
    StringBuilder text =
        new StringBuilder(String.join(",", cross ? columns.subList(0, dimensions - 1) : columns));
    int last = sides[dimensions - 1];
    IntStream.range(0, cross ? last : 1)
        .forEach(k -> text.append(cross ? "," + label(dimensions - 1, k) : ",value"));
    double level = 0;
    for (int cell = 0; cell < IntStream.of(sides).reduce(1, Math::multiplyExact); cell++) {
      String[] labels = new String[dimensions];
      for (int d = dimensions - 1, rest = cell; d >= 0; rest /= sides[d--]) {
        labels[d] = label(d, rest % sides[d]);
      }
      level =
          cell % last == 0
              ? 2_000 * Math.exp(2 * random.nextGaussian())
              : level * (1.01 + 0.002 * random.nextGaussian());
      BigDecimal value = value(kind, level, random);
      if (cell > 1 && random.nextDouble() > filled) {
        continue;
      }
      builder.add(value, labels);
      if (!cross || cell % last == 0) {
        text.append('\n')
            .append(String.join(",", Arrays.copyOf(labels, cross ? dimensions - 1 : dimensions)));
      }
      text.append(',').append(value.toPlainString());
    }
    table = builder.build();
    csv = text.append('\n').toString();
  }

  private static String label(int dimension, int index) {
    return (char) ('p' + dimension) + String.valueOf(index);
  }

  /**
   * Tiny counts, small counts, amounts, skewed counts, round figures, both signs, and slow trends.
   */
  private static BigDecimal value(int kind, double trend, Random random) {
    return switch (kind) {
      case 0 -> BigDecimal.valueOf(random.nextInt(4));
      case 1 -> BigDecimal.valueOf(random.nextInt(25));
      case 2 -> BigDecimal.valueOf(random.nextInt(100_000), 2);
      case 3 -> BigDecimal.valueOf((long) Math.exp(3 + 2 * random.nextGaussian()));
      case 4 -> BigDecimal.valueOf(12L * (1 + random.nextInt(9)));
      case 5 -> BigDecimal.valueOf(random.nextInt(2_000) - 1_000L);
      default -> BigDecimal.valueOf((long) trend);
    };
  }

  /** A problem in words that do not depend on how its table was built. */
  static List<String> describe(Problem problem) {
    return Stream.concat(
            IntStream.range(0, problem.cells())
                .mapToObj(cell -> problem.cellName(cell) + " costs " + problem.cost(cell)),
            IntStream.range(0, problem.sums())
                .mapToObj(
                    sum ->
                        problem.sumName(sum)
                            + Arrays.toString(problem.cellsOf(sum))
                            + problem.low(sum)
                            + " to "
                            + problem.high(sum)))
        .toList();
  }
}
