package dev.crossfoot.network.generate;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded table of one {@link Family}. The same family, sides and seed give the same table on any
 * machine. Immutable.
 *
 * <pre>{@code
 * Synthetic plan = Synthetic.of(Family.DAYS, 1, 30, 20, 4);
 * Result result = Crossfoot.load().round(plan.table(), plan.rules());
 * }</pre>
 */
public final class Synthetic {
  /**
   * One row of the table.
   *
   * @param labels its label in each column
   * @param value its value
   */
  public record Cell(List<String> labels, BigDecimal value) {}

  private static final int MOST_CELLS = 100_000_000;
  private static final int MOST_SIDES = 12;
  private static final int LAYERS = 5;

  private final Family family;
  private final int[] sides;
  private final long seed;

  private Synthetic(Family family, long seed, int[] sides) {
    String shape = IntStream.of(sides).mapToObj(String::valueOf).collect(Collectors.joining("x"));
    if (sides.length == 0
        || sides.length > MOST_SIDES
        || IntStream.of(sides).anyMatch(side -> side < 1)) {
      throw noShape(shape);
    }
    if (IntStream.of(sides).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_CELLS) {
      throw new InvalidInputException(
          "the shape "
              + shape
              + " has more than the limit of "
              + MOST_CELLS
              + " cells; give smaller sides");
    }
    boolean cube = IntStream.of(sides).allMatch(side -> side == sides[0] && side > 1);
    if (family.compareTo(Family.TIGHT) >= 0
        && (!cube || (family != Family.TIGHT && sides.length != 3))) {
      throw new InvalidInputException(
          "the family '" + word(family) + "' needs equal sides of 2 or more, as in 5x5x5");
    }
    this.family = family;
    this.seed = seed;
    this.sides = sides;
  }

  /**
   * Chooses a table. Its cells are made when they are asked for.
   *
   * @param family its kind
   * @param seed any number
   * @param sides how many labels each dimension has
   * @return the table's description
   * @throws InvalidInputException if there are over 12 sides or 100 million cells, or the sides do
   *     not suit the family
   */
  public static Synthetic of(Family family, long seed, int... sides) {
    return new Synthetic(family, seed, sides.clone());
  }

  /**
   * Chooses a table by the words of {@code crossfoot generate}.
   *
   * @param family a family's name in lower case
   * @param shape the sides, such as {@code 30x20x4}
   * @param seed any number
   * @return the table's description
   * @throws InvalidInputException if a word is not understood, or as {@link #of} does
   */
  public static Synthetic parse(String family, String shape, long seed) {
    List<String> names = Stream.of(Family.values()).map(Synthetic::word).toList();
    if (!names.contains(family)) {
      throw new InvalidInputException(
          "there is no family '" + family + "'; choose from: " + String.join(", ", names));
    }
    if (!shape.matches("\\d{1,8}(x\\d{1,8}){0,99}")) {
      throw noShape(shape);
    }
    return of(
        Family.valueOf(family.toUpperCase(Locale.ROOT)),
        seed,
        Stream.of(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray());
  }

  private static String word(Family family) {
    return family.name().toLowerCase(Locale.ROOT);
  }

  private static InvalidInputException noShape(String shape) {
    return new InvalidInputException(
        "'" + shape + "' is no shape; give up to 12 sides, as in 30x20x4");
  }

  /** {@return the key columns, which are named a, b, c and so on} */
  public List<String> columns() {
    return IntStream.range(0, sides.length).mapToObj(d -> Character.toString('a' + d)).toList();
  }

  /** {@return what the values are meant to be divided by} */
  public long divisor() {
    return switch (family) {
      case DAYS -> 30;
      case HALVES, MATCHING -> 2;
      case TIGHT -> LAYERS;
      case PLANTED -> Matchings.unit(sides[0]);
      case MODULAR -> sides[0];
      default -> 1;
    };
  }

  /** {@return the base that the values are meant to be rounded to} */
  public int base() {
    return family == Family.COUNTS ? 5 : 1;
  }

  /** {@return the standard rules with the family's base and divisor} */
  public Rules rules() {
    return Rules.standard().base(base()).divideBy(divisor());
  }

  /** {@return the whole table} */
  public Table table() {
    Table.Builder table = Table.builder(columns());
    cells().forEach(cell -> table.add(cell.value, cell.labels.toArray(String[]::new)));
    return table.build();
  }

  /** {@return the rows, each made as it is read, for a table too large to hold} */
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
      case UNIFORM -> key -> Optional.of(BigDecimal.valueOf(random.nextInt(1_000_000), 4));
      case DAYS ->
          key ->
              random.nextDouble() < 0.6
                  ? whole((long) logNormal(random, 3, 1.2))
                  : Optional.empty();
      case COUNTS -> key -> whole((long) logNormal(random, 1, 1.3));
      case HALVES -> key -> whole(random.nextInt(10));
      case SPARSE -> sparse(random);
      case TIGHT -> tight(random);
      case MATCHING -> listed(Matchings.regular(n, random));
      case PLANTED -> listed(Matchings.planted(n, random));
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
