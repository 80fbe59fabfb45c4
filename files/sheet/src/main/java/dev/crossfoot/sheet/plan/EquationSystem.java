package dev.crossfoot.sheet.plan;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.evidence.PartsFirst;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbers with equations among them, as a table and its rules. Immutable.
 *
 * <p>Each total is rounded from its own value. Where the equations then cannot all hold, totals
 * that miss their parts are recomputed, and after that the sum with the least evidence is given up.
 */
final class EquationSystem {
  /** The table's one column. */
  static final String COLUMN = "cell";

  private static final int MOST_NAMED = 6;

  /**
   * The numbers as the file has them.
   *
   * @param values by id
   * @param nameOf a number's name, which no other has
   * @param placeOf where it stands
   */
  record Printed(List<BigDecimal> values, IntFunction<String> nameOf, IntFunction<Place> placeOf) {}

  final Table table;

  private final Printed printed;
  private final BigDecimal[] values;
  private final List<Equation> equations;
  private final BitSet replaced;
  private final List<Equation> givenUp;

  private EquationSystem(
      Printed printed,
      BigDecimal[] values,
      List<Equation> equations,
      BitSet replaced,
      List<Equation> givenUp) {
    this.printed = printed;
    this.values = values;
    this.equations = equations;
    this.replaced = replaced;
    this.givenUp = givenUp;
    Table.Builder builder = Table.builder(COLUMN);
    for (int id = 0; id < values.length; id++) {
      try {
        builder.add(values[id], printed.nameOf.apply(id));
      } catch (InvalidInputException e) {
        throw new SheetException(printed.placeOf.apply(id), String.valueOf(e.getMessage()))
            .causedBy(e);
      }
    }
    table = builder.build();
  }

  /** Takes the equations that hold, and those whose totals the user wants replaced. */
  static EquationSystem of(
      Printed printed, List<Equation> holding, List<Equation> wrong, Rules rules) {
    List<Equation> equations = Stream.concat(wrong.stream(), holding.stream()).toList();
    List<Equation> unreachable = new ArrayList<>();
    BigDecimal[] values = printed.values.toArray(BigDecimal[]::new);
    BitSet replaced = new BitSet();
    wrong.forEach(equation -> replaced.set(equation.total()));
    List<BigDecimal> steps = Stream.of(values).map(rules::inSteps).toList();
    BigDecimal[] least =
        steps.stream()
            .map(value -> value.setScale(0, RoundingMode.FLOOR))
            .toArray(BigDecimal[]::new);
    BigDecimal[] most =
        steps.stream()
            .map(value -> value.setScale(0, RoundingMode.CEILING))
            .toArray(BigDecimal[]::new);
    // Works out from the inside what each total's parts can come to, and recomputes those that they
    // cannot reach.
    for (Equation equation : partsFirst(equations, equations)) {
      int total = equation.total();
      BigDecimal low = sum(equation.added(), least).subtract(sum(equation.subtracted(), most));
      BigDecimal high = sum(equation.added(), most).subtract(sum(equation.subtracted(), least));
      boolean outOfReach = low.compareTo(most[total]) > 0 || high.compareTo(least[total]) < 0;
      boolean followsReplaced = replaced.get(total) || equation.parts().anyMatch(replaced::get);
      if (isWish(equation)
          ? outOfReach || equation.parts().anyMatch(replaced::get)
          : outOfReach && !followsReplaced && !equation.origin().isStated()) {
        // No number goes past its floor or ceiling for the sake of a sum that was only found.
        unreachable.add(equation);
        continue;
      }
      replaced.set(total, followsReplaced);
      if (replaced.get(total) || outOfReach) {
        values[total] = equation.sum(id -> values[id]);
        least[total] = rules.inSteps(values[total]).setScale(0, RoundingMode.FLOOR);
        most[total] = rules.inSteps(values[total]).setScale(0, RoundingMode.CEILING);
      }
      least[total] = least[total].max(low).min(most[total]);
      most[total] = most[total].min(high).max(least[total]);
    }
    EquationSystem system = new EquationSystem(printed, values, equations, replaced, List.of());
    return unreachable.isEmpty() ? system : system.without(unreachable);
  }

  private static boolean isWish(Equation equation) {
    return equation.origin().isWish();
  }

  private static BigDecimal sum(int[] ids, BigDecimal[] values) {
    return IntStream.of(ids).mapToObj(id -> values[id]).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The first equation of each total in or below the starts, inner ones first. */
  private static List<Equation> partsFirst(List<Equation> equations, List<Equation> starts) {
    Map<Integer, Equation> first = new HashMap<>();
    equations.stream()
        .filter(equation -> !equation.isEquality())
        .forEach(equation -> first.putIfAbsent(equation.total(), equation));
    return IntStream.of(
            PartsFirst.order(
                starts.stream().flatMapToInt(Equation::members),
                id -> first.containsKey(id) ? first.get(id).parts().toArray() : new int[0]))
        .mapToObj(first::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The equations that are kept. */
  List<Equation> equations() {
    return equations;
  }

  /** The totals of sums, as against figures that are only repeated. */
  int[] totals() {
    return equations.stream()
        .filter(equation -> !equation.isEquality())
        .mapToInt(Equation::total)
        .distinct()
        .toArray();
  }

  /**
   * The rules with the equations.
   *
   * @param rules the user's
   * @param nearest cells that go to nearest
   * @param mayBeNearest which of the totals that are part of no other go there too
   * @param sheetOf a number for each cell's sheet. A bottom line stays one though another sheet
   *     uses it.
   */
  Rules extend(Rules rules, int[] nearest, IntPredicate mayBeNearest, IntUnaryOperator sheetOf) {
    BitSet parts = new BitSet();
    Rules extended = rules.withoutMargins();
    for (Equation equation : equations) {
      int[] subtracted =
          IntStream.concat(IntStream.of(equation.subtracted()), IntStream.of(equation.total()))
              .toArray();
      extended = extended.equation(name(equation), equation.added(), subtracted);
      if (!equation.isEquality()) {
        equation
            .parts()
            .filter(part -> sheetOf.applyAsInt(part) == sheetOf.applyAsInt(equation.total()))
            .forEach(parts::set);
      }
    }
    IntStream outermost =
        equations.stream()
            .filter(equation -> !equation.isEquality() && !parts.get(equation.total()))
            .filter(
                equation ->
                    equation.origin().bits > 0 && equation.origin().source != Origin.Source.BALANCE)
            .mapToInt(Equation::total)
            .filter(mayBeNearest);
    return extended
        .totalCells(totals())
        .preferNearest(IntStream.concat(outermost, IntStream.of(nearest)).toArray());
  }

  /** An equation in words, by which the rules know it. */
  String name(Equation equation) {
    String label = equation.origin().label;
    return printed.nameOf.apply(equation.total())
        + " = "
        + parts(equation)
        + (label.isEmpty() ? "" : " (" + Words.quote(label) + ")");
  }

  /** Its parts in words. */
  String parts(Equation equation) {
    int added = equation.added().length;
    int count = added + equation.subtracted().length;
    IntFunction<String> term =
        k ->
            k < added
                ? "+ " + printed.nameOf.apply(equation.added()[k])
                : "- " + printed.nameOf.apply(equation.subtracted()[k - added]);
    String right =
        count <= MOST_NAMED
            ? IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" "))
            : term.apply(0) + " " + term.apply(1) + " ... " + term.apply(count - 1);
    return right.startsWith("+ ") ? right.substring(2) : right;
  }

  boolean canBeLoosened() {
    return equations.stream()
        .anyMatch(
            equation ->
                !equation.origin().isStated()
                    || equation.sum(id -> values[id]).compareTo(values[equation.total()]) != 0);
  }

  /** See {@link Plan#loosened}. */
  Optional<EquationSystem> loosened(List<Sum> conflict, boolean keepsSureSums) {
    Set<String> names = conflict.stream().map(Sum::name).collect(Collectors.toSet());
    List<Equation> clashing =
        equations.stream()
            .filter(equation -> names.isEmpty() || names.contains(name(equation)))
            .toList();
    List<Equation> weakest =
        clashing.stream()
            .filter(equation -> !equation.origin().isStated())
            .sorted(
                Comparator.<Equation, Boolean>comparing(
                        equation -> equation.origin().source != Origin.Source.REPEAT)
                    .thenComparingDouble(equation -> equation.origin().netBits()))
            .toList();
    List<Equation> wishes = weakest.stream().filter(EquationSystem::isWish).toList();
    if (!wishes.isEmpty()) {
      return Optional.of(without(names.isEmpty() ? wishes : like(wishes.get(0))));
    }
    BigDecimal[] exact = values.clone();
    partsFirst(equations.stream().filter(equation -> !isWish(equation)).toList(), clashing).stream()
        // A total with two make-ups would otherwise go back and forth between them.
        .filter(
            equation ->
                values[equation.total()].compareTo(printed.values.get(equation.total())) == 0)
        .forEach(equation -> exact[equation.total()] = equation.sum(id -> exact[id]));
    if (IntStream.range(0, exact.length).anyMatch(id -> exact[id].compareTo(values[id]) != 0)) {
      return Optional.of(new EquationSystem(printed, exact, equations, replaced, givenUp));
    }
    return weakest.isEmpty() || names.isEmpty() || keepsSureSums
        ? Optional.empty()
        : Optional.of(
            without(
                weakest.get(0).origin().source == Origin.Source.REPEAT
                    ? like(weakest.get(0))
                    : weakest.subList(0, 1)));
  }

  /** The equations that rest on the same evidence as this one. */
  private List<Equation> like(Equation one) {
    return equations.stream().filter(equation -> equation.origin() == one.origin()).toList();
  }

  private EquationSystem without(List<Equation> dropped) {
    Set<Equation> gone = Set.copyOf(dropped);
    return new EquationSystem(
        printed,
        values,
        equations.stream().filter(equation -> !gone.contains(equation)).toList(),
        replaced,
        Stream.concat(givenUp.stream(), dropped.stream()).toList());
  }

  /** Without the weak sums, or if there are none, without the other wishes. */
  Optional<EquationSystem> withoutWishes() {
    boolean anyWeak = equations.stream().anyMatch(equation -> equation.origin().isWeak());
    List<Equation> wishes =
        equations.stream()
            .filter(equation -> anyWeak ? equation.origin().isWeak() : isWish(equation))
            .toList();
    return wishes.isEmpty() ? Optional.empty() : Optional.of(without(wishes));
  }

  /** The sums that were more than wishes, were given up, and do not hold. */
  List<Equation> brokenIn(RoundedTable rounded) {
    return givenUp.stream()
        .filter(
            equation ->
                !isWish(equation)
                    && equation.sum(rounded::value).compareTo(rounded.value(equation.total())) != 0)
        .toList();
  }

  /** Tells of the totals that were recomputed. */
  List<Message> remarksOn(RoundedTable rounded, Rules rules) {
    int[] changed =
        IntStream.range(0, values.length)
            .filter(id -> values[id].compareTo(printed.values.get(id)) != 0)
            .toArray();
    return Recomputed.describe(
        IntStream.of(changed)
            .mapToObj(
                id ->
                    new Recomputed(
                        printed.placeOf.apply(id),
                        printed.values.get(id),
                        values[id],
                        replaced.get(id)))
            .toList(),
        IntStream.of(changed).mapToObj(rounded::value).toList(),
        rules);
  }
}
