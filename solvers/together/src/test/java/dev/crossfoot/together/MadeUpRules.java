package dev.crossfoot.together;

import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A seeded small table under a random mix of all the rules, kept as plain data for {@link
 * ExactOracle}.
 */
final class MadeUpRules {
  record Fixed(Map<String, String> labels, BigDecimal value) {}

  record Subset(int[] cells, BigDecimal weight) {}

  record Equation(int[] added, int[] subtracted) {}

  private static final List<String> NOISE =
      List.of("4e-10", "-4e-10", "1e-7", "-1e-7", "1e-17", "-3e-20", "0.004");
  private static final List<String> TIERS =
      List.of(
          "0", "1e-9", "0.001", "1", "1", "3", "1e6", "1e12", "1e15", "1e15", "999999999999999");

  final List<List<String>> dimensions = new ArrayList<>();
  final List<Map<String, String>> labels = new ArrayList<>();
  final List<BigDecimal> values = new ArrayList<>();
  final List<BigDecimal> weights = new ArrayList<>();
  final List<List<String>> keptSums = new ArrayList<>();
  final List<Fixed> pins = new ArrayList<>();
  final List<Fixed> statedSums = new ArrayList<>();
  final List<Subset> subsets = new ArrayList<>();
  final List<Equation> equations = new ArrayList<>();
  final List<BigDecimal> least = new ArrayList<>();
  final List<BigDecimal> most = new ArrayList<>();
  final Set<Integer> totalCells = new TreeSet<>();
  final Set<Integer> nearestCells = new TreeSet<>();
  final BigDecimal base;
  final BigDecimal divisor;
  final BigDecimal multiplier;
  final BigDecimal snap;
  final boolean margins;
  final int tolerance;
  final Rules.GrandTotal grandTotal;
  final Rules.ErrorOf errorOf;

  private final Random random;
  private final int weightKind;

  MadeUpRules(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    base = new BigDecimal(pick(List.of("1", "1", "5", "0.01")));
    divisor = new BigDecimal(pick(List.of("1", "1", "3", "5.2377")));
    multiplier = new BigDecimal(pick(List.of("1", "1", "2")));
    snap = new BigDecimal(pick(List.of("1e-9", "1e-9", "0", "0.01")));
    margins = random.nextInt(6) > 0;
    tolerance = pick(List.of(1, 1, 1, 1, 2, margins ? 99 : 2));
    grandTotal =
        pick(List.of(Rules.GrandTotal.NEAREST, Rules.GrandTotal.NEAREST, Rules.GrandTotal.EITHER));
    errorOf =
        pick(
            List.of(
                Rules.ErrorOf.CELLS, Rules.ErrorOf.CELLS, Rules.ErrorOf.SUMS, Rules.ErrorOf.ALL));
    weightKind = random.nextInt(6);
    addCells();
    for (int count = margins ? random.nextInt(8) / 7 : 1 + random.nextInt(3); count > 0; count--) {
      addEquation();
    }
    if (margins) {
      addSums();
    }
    if (totalCells.isEmpty() && random.nextInt(4) == 0) {
      values.forEach(this::addBounds);
    }
  }

  /** Now and then a bound near a value, which forbids its floor or its ceiling, or seldom both. */
  private void addBounds(BigDecimal value) {
    BigDecimal converted =
        value.multiply(multiplier).divide(divisor, 8, java.math.RoundingMode.HALF_UP);
    int kind = random.nextInt(60);
    least.add(
        kind < 5
            ? converted.subtract(base.movePointLeft(3))
            : kind == 5
                ? converted.add(base)
                : kind < 20 ? converted.subtract(base.add(base)) : null);
    most.add(kind >= 15 && kind < 25 ? converted.add(base.movePointLeft(3)) : null);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void addCells() {
    for (String name : List.of("a", "b", "c", "d").subList(0, pick(List.of(1, 2, 3, 3, 3, 4)))) {
      dimensions.add(random.nextInt(4) == 0 ? List.of(name + "0", name) : List.of(name));
    }
    int fractions = pick(List.of(2, 2, 4, 10, 1_000, 1_000_000_000));
    for (int count = 3 + random.nextInt(margins ? 8 : 3); count > 0; count--) {
      Map<String, String> place = new LinkedHashMap<>();
      for (List<String> levels : dimensions) {
        int label = random.nextInt(levels.size() > 1 ? 4 : 2 + random.nextInt(2));
        place.put(levels.get(0), levels.get(0) + "x" + label / levels.size());
        place.put(levels.get(levels.size() - 1), levels.get(levels.size() - 1) + "x" + label);
      }
      BigDecimal steps =
          BigDecimal.valueOf(
                  random.nextInt(fractions) + (fractions == 2 ? random.nextInt(3) / 2 : 0))
              .divide(BigDecimal.valueOf(fractions))
              .add(BigDecimal.valueOf(random.nextInt(8) - 2));
      add(place, valueOf(random.nextInt(5) == 0 ? steps.add(new BigDecimal(pick(NOISE))) : steps));
    }
  }

  private void add(Map<String, String> place, BigDecimal value) {
    labels.add(place);
    values.add(value);
    weights.add(weight());
  }

  private BigDecimal valueOf(BigDecimal steps) {
    return steps.multiply(base).multiply(divisor).divide(multiplier);
  }

  /** All 1; small; in tiers; spread evenly over the digits; all huge; or all tiny. */
  private BigDecimal weight() {
    return switch (weightKind) {
      case 0 -> BigDecimal.ONE;
      case 1 -> BigDecimal.valueOf(random.nextInt(30), 1);
      case 2 -> new BigDecimal(pick(TIERS));
      case 3 -> BigDecimal.valueOf((long) Math.pow(10, 18 * random.nextDouble()), 3);
      case 4 ->
          BigDecimal.TEN.pow(15).subtract(BigDecimal.valueOf(random.nextInt(4), random.nextInt(3)));
      default -> BigDecimal.valueOf(random.nextInt(100), 11);
    };
  }

  private int[] someCells() {
    return IntStream.range(0, values.size()).filter(cell -> random.nextBoolean()).toArray();
  }

  /** Adds a cell that is some cells less some others, now and then a little off. */
  private void addEquation() {
    int[] cells = someCells();
    int[] added = IntStream.of(cells).filter(cell -> random.nextInt(4) > 0).toArray();
    int[] subtracted =
        IntStream.of(cells).filter(cell -> Arrays.binarySearch(added, cell) < 0).toArray();
    BigDecimal total = sum(IntStream.of(added)).subtract(sum(IntStream.of(subtracted)));
    int own = values.size();
    add(pick(labels), random.nextInt(5) == 0 ? total.add(valueOf(new BigDecimal("0.7"))) : total);
    equations.add(
        new Equation(
            added, IntStream.concat(IntStream.of(subtracted), IntStream.of(own)).toArray()));
    if (!margins) {
      totalCells.add(own);
    }
    if (random.nextInt(3) == 0) {
      nearestCells.add(own);
    }
  }

  private BigDecimal sum(IntStream cells) {
    return cells.mapToObj(values::get).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void addSums() {
    for (int count = random.nextInt(4) == 0 ? 2 : 0; count > 0; count--) {
      keptSums.add(someColumns());
    }
    for (int count = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0; count > 0; count--) {
      subsets.add(new Subset(someCells(), weight()));
    }
    for (int count = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0; count > 0; count--) {
      Map<String, String> place = somePlace();
      BigDecimal steps =
          sum(cellsUnder(place))
              .multiply(multiplier)
              .divide(base.multiply(divisor), 2, RoundingMode.HALF_UP);
      if (!place.isEmpty()) {
        pins.add(
            new Fixed(
                place,
                steps
                    .setScale(0, random.nextBoolean() ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .multiply(base)));
      }
    }
    if (random.nextInt(8) == 0) {
      Map<String, String> place = somePlace();
      statedSums.add(new Fixed(place, sum(cellsUnder(place)).add(valueOf(new BigDecimal("0.6")))));
    }
  }

  /** Some columns, each with the levels above it. */
  private List<String> someColumns() {
    return dimensions.stream()
        .flatMap(levels -> levels.subList(0, random.nextInt(levels.size() + 1)).stream())
        .toList();
  }

  private Map<String, String> somePlace() {
    Map<String, String> place = new HashMap<>(pick(labels));
    place.keySet().retainAll(someColumns());
    return place;
  }

  IntStream cellsUnder(Map<String, String> place) {
    return IntStream.range(0, values.size())
        .filter(cell -> labels.get(cell).entrySet().containsAll(place.entrySet()));
  }

  Table table() {
    Table.Builder table = Table.builder(dimensions.stream().flatMap(List::stream).toList());
    dimensions.stream()
        .filter(levels -> levels.size() > 1)
        .forEach(levels -> table.nest(levels.toArray(String[]::new)));
    IntStream.range(0, values.size())
        .forEach(
            cell -> table.add(values.get(cell), labels.get(cell).values().toArray(String[]::new)));
    return table.build();
  }

  Rules rules() {
    Rules rules =
        Rules.standard()
            .base(base)
            .divideBy(divisor)
            .multiplyBy(multiplier)
            .snap(snap)
            .tolerance(tolerance)
            .grandTotal(grandTotal)
            .errorOf(errorOf)
            .weights(weights)
            .cellsAtLeast(least)
            .cellsAtMost(most)
            .totalCells(totalCells.stream().mapToInt(cell -> cell).toArray())
            .preferNearest(nearestCells.stream().mapToInt(cell -> cell).toArray());
    rules = margins ? rules : rules.withoutMargins();
    for (List<String> columns : keptSums) {
      rules = rules.keepSums(columns.toArray(String[]::new));
    }
    for (Fixed pin : pins) {
      rules = rules.pin(pin.labels, pin.value);
    }
    for (Fixed stated : statedSums) {
      rules = rules.statedSum(stated.labels, stated.value);
    }
    for (Subset subset : subsets) {
      rules = rules.keepSubset("subset", subset.weight, subset.cells);
    }
    for (Equation equation : equations) {
      rules = rules.equation("equation", equation.added, equation.subtracted);
    }
    return rules;
  }
}
