package dev.crossfoot.sheet.guide;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.number.Kind;
import dev.crossfoot.sheet.number.PrintedSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lays a guide over a sheet, and refuses one that does not fit. */
public final class GuidedSums {
  /** The evidence of a sum that the guide does not insist on. */
  private static final double OPTIONAL_BITS = 1;

  /** The sheet's amounts and sums. */
  public final ShownSums shown;

  /** A warning for each sum that does not hold in all its places. */
  public final List<Message> warnings = new ArrayList<>();

  private final Guide guide;
  private final double step;
  private final Fields fields;
  private final List<Figure> amounts = new ArrayList<>();
  private final Map<Long, Figure> byPlace = new HashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Equation> wrong = new ArrayList<>();

  /** Reads the amounts that the guide names, and tries each of its sums. */
  public GuidedSums(Guide guide, Fields fields, Settings settings, Rules rules) {
    step = Formula.stepOf(rules);
    this.guide = guide;
    this.fields = fields;
    Set<Long> free =
        guide.free.stream()
            .flatMapToLong(line -> numbersIn(line.areas()))
            .boxed()
            .collect(Collectors.toSet());
    long[] places =
        guide.amounts.stream()
            .flatMapToLong(this::requireNumbers)
            .filter(place -> !free.contains(place))
            .sorted()
            .distinct()
            .toArray();
    Numbers numbers =
        new Numbers(fields, LongStream.of(places), column -> "", settings.decimal, (char) 0);
    for (long place : places) {
      Figure figure =
          Figure.read(
              amounts.size(), Addresses.row(place), Addresses.column(place), numbers, fields);
      amounts.add(figure);
      byPlace.put(place, figure);
    }
    if (amounts.isEmpty()) {
      throw guide.refuse(
          guide.amounts.get(0).line(),
          "every amount is also named as free; remove some from the 'free' lines");
    }
    guide.sums.forEach(sum -> add(sum, settings.recomputeTotals));
    int[] nearest =
        guide.nearest.stream()
            .flatMap(line -> amountsIn(line.areas()))
            .mapToInt(figure -> figure.id)
            .toArray();
    List<LeftAlone> others =
        numbersIn(List.of(Area.ALL))
            .filter(place -> !byPlace.containsKey(place))
            .mapToObj(
                place ->
                    new LeftAlone(
                        Addresses.row(place),
                        Addresses.column(place),
                        "not among the guide's amounts"))
            .toList();
    shown = new ShownSums(fields, numbers, amounts, equations, wrong, nearest, others);
  }

  private LongStream placesIn(Area area, int down, int across) {
    return IntStream.range(
            Math.max(0, area.top() + down),
            (int) Math.min((long) area.bottom() + down, fields.grid().rows()))
        .boxed()
        .flatMapToLong(
            row ->
                IntStream.range(
                        Math.max(0, area.left() + across),
                        (int) Math.min((long) area.right() + across, fields.grid().width(row)))
                    .mapToLong(column -> Addresses.key(row, column)));
  }

  private LongStream numbersIn(List<Area> areas) {
    return areas.stream()
        .flatMapToLong(area -> placesIn(area, 0, 0))
        .filter(place -> fields.kind(Addresses.row(place), Addresses.column(place)) == Kind.NUMBER);
  }

  private Stream<Figure> amountsIn(List<Area> areas) {
    return areas.stream()
        .flatMapToLong(area -> placesIn(area, 0, 0))
        .mapToObj(byPlace::get)
        .filter(Objects::nonNull);
  }

  private LongStream requireNumbers(Guide.Areas line) {
    if (numbersIn(line.areas()).findAny().isEmpty()) {
      throw guide.refuse(
          line.line(),
          fields.grid().name()
              + " has no number in "
              + Addresses.of(line.areas().get(0))
              + "; correct or remove the line");
    }
    return numbersIn(line.areas());
  }

  private void add(Guide.SumLine sum, boolean recompute) {
    Area first = sum.totals().get(0);
    String label = "line " + sum.line() + " of " + guide.name;
    Origin origin =
        sum.optional()
            ? Origin.found(Origin.Source.GUIDE, OPTIONAL_BITS, label)
            : Origin.stated(Origin.Source.GUIDE, label);
    List<Equation> tried =
        amountsIn(sum.totals())
            .map(
                total ->
                    equation(
                        sum, total, total.row - first.top(), total.column - first.left(), origin))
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
      placesIn(term.area(), down, across)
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
