package dev.crossfoot.network.generate;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a family. The same family, shape and seed give the same table on any machine. */
public final class Synthetic {
  /**
   * One row.
   *
   * @param labels its labels
   * @param value its value
   */
  public record Cell(List<String> labels, BigDecimal value) {}

  private static final List<String> FAMILIES =
      List.of(
          "uniform",
          "days",
          "counts",
          "halves",
          "sparse",
          "tight",
          "matching",
          "planted",
          "modular");
  private static final int MOST_CELLS = 100_000_000;
  private static final int LAYERS = 5;

  private final String family;
  private final int[] sides;
  private final long seed;

  /** Takes a family's name and a shape such as {@code 30x20x4}. */
  public Synthetic(String family, String shape, long seed) {
    if (!FAMILIES.contains(family)) {
      throw new InvalidInputException(
          "there is no family '" + family + "'; choose from: " + String.join(", ", FAMILIES));
    }
    if (!shape.matches("[1-9]\\d{0,7}(x[1-9]\\d{0,7}){0,11}")) {
      throw new InvalidInputException(
          "'" + shape + "' is no shape; give up to 12 sides, as in 30x20x4");
    }
    this.family = family;
    this.seed = seed;
    sides = Stream.of(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    if (IntStream.of(sides).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_CELLS) {
      throw new InvalidInputException(
          "the shape "
              + shape
              + " has more than the limit of "
              + MOST_CELLS
              + " cells; give smaller sides");
    }
    int place = FAMILIES.indexOf(family);
    boolean cube = IntStream.of(sides).allMatch(side -> side == sides[0] && side > 1);
    if (place >= FAMILIES.indexOf("tight")
        && (!cube || (!family.equals("tight") && sides.length != 3))) {
      throw new InvalidInputException(
          "the family '" + family + "' needs equal sides of 2 or more, as in 5x5x5");
    }
  }

  /** The key columns. */
  public List<String> columns() {
    return IntStream.range(0, sides.length).mapToObj(d -> Character.toString('a' + d)).toList();
  }

  private long divisor() {
    return switch (family) {
      case "days" -> 30;
      case "halves", "matching" -> 2;
      case "tight" -> LAYERS;
      case "planted" -> Matchings.unit(sides[0]);
      case "modular" -> sides[0];
      default -> 1;
    };
  }

  private int base() {
    return family.equals("counts") ? 5 : 1;
  }

  /** The rules that the family is meant for. */
  public Rules rules() {
    return Rules.standard().base(base()).divideBy(divisor());
  }

  /** The same as options; empty if there are none. */
  public String options() {
    return base() > 1 ? "--base " + base() : divisor() > 1 ? "--divide-by " + divisor() : "";
  }

  /** The whole table. */
  public Table table() {
    Table.Builder table = Table.builder(columns());
    cells().forEach(cell -> table.add(cell.value, cell.labels.toArray(String[]::new)));
    return table.build();
  }

  /** The rows, made as they are read. */
  public Stream<Cell> cells() {
    Function<int[], Optional<BigDecimal>> valueAt =
        values(new Random(new SplittableRandom(seed).nextLong()));
    List<String> columns = columns();
    return IntStream.range(0, IntStream.of(sides).reduce(1, Math::multiplyExact))
        .mapToObj(this::key)
        .map(
            key ->
                valueAt
                    .apply(key)
                    .map(
                        value ->
                            new Cell(
                                IntStream.range(0, key.length)
                                    .mapToObj(d -> columns.get(d) + key[d])
                                    .toList(),
                                value)))
        .filter(Optional::isPresent)
        .map(Optional::get);
  }

  private int[] key(int index) {
    int[] key = new int[sides.length];
    for (int d = sides.length - 1; d >= 0; index /= sides[d--]) {
      key[d] = index % sides[d];
    }
    return key;
  }

  private Function<int[], Optional<BigDecimal>> values(Random random) {
    int n = sides[0];
    return switch (family) {
      case "uniform" -> key -> Optional.of(BigDecimal.valueOf(random.nextInt(1_000_000), 4));
      case "days" ->
          key ->
              random.nextDouble() < 0.6
                  ? whole((long) logNormal(random, 3, 1.2))
                  : Optional.empty();
      case "counts" -> key -> whole((long) logNormal(random, 1, 1.3));
      case "halves" -> key -> whole(random.nextInt(10));
      case "sparse" -> sparse(random);
      case "tight" -> tight(random);
      case "matching" -> listed(Matchings.regular(n, random));
      case "planted" -> listed(Matchings.planted(n, random));
      default -> key -> (key[0] + key[1]) % n == key[2] ? whole(1) : Optional.empty();
    };
  }

  private Function<int[], Optional<BigDecimal>> sparse(Random random) {
    double[][] pull =
        IntStream.of(sides)
            .mapToObj(
                side ->
                    IntStream.range(0, side).mapToDouble(i -> logNormal(random, 0, 1)).toArray())
            .toArray(double[][]::new);
    return key ->
        random.nextDouble()
                < IntStream.range(0, key.length)
                    .mapToDouble(d -> pull[d][key[d]])
                    .reduce(0.05, (a, b) -> a * b)
            ? Optional.of(BigDecimal.valueOf(Math.round(1000 * logNormal(random, -1.5, 1.5)), 3))
            : Optional.empty();
  }

  /** The sum of several 0/1 tables that each have the same number of ones in every line. */
  private Function<int[], Optional<BigDecimal>> tight(Random random) {
    int n = sides[0];
    List<List<Integer>> orders =
        Stream.generate(() -> Matchings.shuffled(n, random))
            .limit((long) LAYERS * sides.length)
            .toList();
    return key ->
        whole(
            IntStream.range(0, LAYERS)
                .filter(
                    layer ->
                        IntStream.range(0, key.length)
                                    .map(d -> orders.get(layer * key.length + d).get(key[d]))
                                    .sum()
                                % n
                            < Math.max(1, n / 3))
                .count());
  }

  private static Function<int[], Optional<BigDecimal>> listed(Map<List<Integer>, Long> triples) {
    return key ->
        Optional.ofNullable(triples.get(List.of(key[0], key[1], key[2]))).map(BigDecimal::valueOf);
  }

  private static Optional<BigDecimal> whole(long value) {
    return Optional.of(BigDecimal.valueOf(value));
  }

  private static double logNormal(Random random, double mean, double deviation) {
    return StrictMath.exp(mean + deviation * random.nextGaussian());
  }
}
