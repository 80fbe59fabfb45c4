package dev.crossfoot.sheet.guide;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.number.PrintedSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a guide's sums over a sheet's figures, and refuses those that do not fit. */
final class GuideSums {
  /** The evidence of a sum that the guide does not insist on. */
  private static final double OPTIONAL_BITS = 1;

  final List<Equation> equations = new ArrayList<>();

  /** The sums that fail, if their totals are to be recomputed. */
  final List<Equation> wrong = new ArrayList<>();

  /** A warning for each sum that does not hold in all its places. */
  final List<Message> warnings = new ArrayList<>();

  private final Guide guide;
  private final double step;
  private final Fields fields;
  private final List<Figure> amounts;
  private final Map<Long, Figure> byPlace = new HashMap<>();

  GuideSums(Guide guide, Fields fields, List<Figure> amounts, Rules rules) {
    step = Conversion.of(rules).step();
    this.guide = guide;
    this.fields = fields;
    this.amounts = amounts;
    amounts.forEach(figure -> byPlace.put(Addresses.key(figure.row, figure.column), figure));
  }

  /** Tries each of the guide's sums. */
  GuideSums tried(boolean recompute) {
    guide.sums.forEach(sum -> add(sum, recompute));
    return this;
  }

  /**
   * A test for the sums that the guide forbids: all of a total's, or the one that has just these
   * parts.
   */
  Predicate<Equation> forbidden() {
    Set<Integer> totals = new HashSet<>();
    Set<Set<Integer>> exactly = new HashSet<>();
    for (Guide.SumLine sum : guide.forbidden) {
      for (Equation named : filled(sum, Origin.UNWEIGHED)) {
        if (sum.terms().isEmpty()) {
          totals.add(named.total());
        } else {
          exactly.add(nonZero(named));
        }
      }
    }
    return sum ->
        totals.contains(sum.total()) || (!exactly.isEmpty() && exactly.contains(nonZero(sum)));
  }

  private Set<Integer> nonZero(Equation sum) {
    return sum.members()
        .filter(id -> amounts.get(id).number != 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  /** A sum for each of its totals, with its parts moved along as a spreadsheet would. */
  private List<Equation> filled(Guide.SumLine sum, Origin origin) {
    Area first = sum.totals().get(0);
    return amountsIn(sum.totals())
        .map(
            total ->
                equation(sum, total, total.row - first.top(), total.column - first.left(), origin))
        .toList();
  }

  Stream<Figure> amountsIn(List<Area> areas) {
    return areas.stream()
        .flatMapToLong(area -> fields.placesIn(area, 0, 0))
        .mapToObj(byPlace::get)
        .filter(Objects::nonNull);
  }

  private void add(Guide.SumLine sum, boolean recompute) {
    Area first = sum.totals().get(0);
    String label = "line " + sum.line() + " of " + guide.name;
    Origin origin =
        sum.optional()
            ? Origin.found(Origin.Source.GUIDE, OPTIONAL_BITS, label)
            : Origin.stated(Origin.Source.GUIDE, label);
    List<Equation> tried =
        filled(sum, origin).stream()
            .filter(equation -> equation.parts().findAny().isPresent())
            .toList();
    if (tried.isEmpty()) {
      throw guide.refuse(
          sum.line(),
          (amountsIn(sum.totals()).findAny().isEmpty()
                  ? Addresses.of(first) + " is not"
                  : "no part of this sum is")
              + " among the amounts; correct the sum, or add the cells to an 'amounts' line");
    }
    Map<Boolean, List<Equation>> holding =
        tried.stream().collect(Collectors.partitioningBy(this::holds));
    List<Equation> failing = requireNonNull(holding.get(false));
    requireNonNull(holding.get(true))
        .forEach(equation -> equation.withoutZeros(amounts).ifPresent(equations::add));
    if (failing.isEmpty() || sum.optional()) {
      return;
    }
    String gap = failing.get(0).gap(amounts);
    if (recompute) {
      wrong.addAll(failing);
    } else if (failing.size() == tried.size()) {
      throw guide.refuse(
          sum.line(),
          "this sum does not hold in "
              + fields.grid().name()
              + ": "
              + gap
              + "; correct its cells and signs, or remove the line");
    } else {
      warnings.add(
          Message.of(
                  "the sum is not kept in "
                      + failing.size()
                      + " of its "
                      + tried.size()
                      + " places, where it does not hold: "
                      + gap
                      + ".")
              .at(Place.of(guide.name, sum.line()))
              .asWarning());
    }
  }

  /**
   * A total that is printed with fewer decimals than its parts may be off by half of its own last
   * digit.
   */
  private boolean holds(Equation equation) {
    PrintedSum parts = equation.printedSum(id -> amounts.get(id).value);
    Figure total = amounts.get(equation.total());
    return equation.holdsAmong(amounts, fields.grid().formulaSlack(total.row, total.column, step))
        || (guide.keepsMargins() && parts.explains(total.value));
  }

  private Equation equation(Guide.SumLine sum, Figure total, int down, int across, Origin origin) {
    Map<Integer, Integer> signs = new TreeMap<>();
    for (Guide.Term term : sum.terms()) {
      fields
          .placesIn(term.area(), down, across)
          .mapToObj(byPlace::get)
          .filter(Objects::nonNull)
          .forEach(
              part -> {
                if (part.id == total.id || signs.put(part.id, term.sign()) != null) {
                  throw guide.refuse(
                      sum.line(),
                      part.address()
                          + " comes twice in the sum for "
                          + total.address()
                          + "; name it once");
                }
              });
    }
    return Equation.of(total.id, signs, origin);
  }
}
