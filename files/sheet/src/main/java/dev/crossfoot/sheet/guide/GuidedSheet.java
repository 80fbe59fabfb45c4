package dev.crossfoot.sheet.guide;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.reading.Corrections;
import dev.crossfoot.sheet.reading.ShownSums;
import dev.crossfoot.sheet.reading.StatedSums;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet under the user's guides: one that states everything, and any that only correct. */
public final class GuidedSheet implements StatedSums {
  /** The user's settings, with the areas and labels that the guides correct. */
  public final Settings settings;

  /** A warning for each stated sum that does not hold in all its places. */
  public final Set<Message> warnings = new LinkedHashSet<>();

  private final Fields fields;
  private final Rules rules;
  private final @Nullable Guide whole;
  private final List<Guide> partial;

  /** Takes the sections of the guides that are for this sheet. */
  public GuidedSheet(Fields fields, List<JointGuide> guides, Settings given, Rules rules) {
    this.fields = fields;
    this.rules = rules;
    whole =
        guides.stream()
            .filter(guide -> !guide.isPartial)
            .map(guide -> guide.of(fields.grid()))
            .findFirst()
            .orElse(null);
    partial = guides.stream().flatMap(guide -> guide.correcting(fields.grid()).stream()).toList();
    settings = given.copy();
    settings.amounts =
        Stream.concat(
                partial.stream().flatMap(guide -> guide.toRound.stream()), given.amounts.stream())
            .toList();
    settings.leave =
        Stream.concat(
                partial.stream().flatMap(guide -> guide.toLeave.stream()), given.leave.stream())
            .toList();
  }

  /** The guide that states all amounts and sums, if there is one. */
  public Optional<Guide> whole() {
    return Optional.ofNullable(whole);
  }

  @Override
  public List<Equation> added(List<Figure> figures) {
    List<Equation> added = new ArrayList<>();
    for (Guide guide : partial.stream().filter(each -> !each.sums.isEmpty()).toList()) {
      GuideSums sums = new GuideSums(guide, fields, figures, rules).tried(false);
      added.addAll(sums.equations);
      warnings.addAll(sums.warnings);
    }
    return added;
  }

  @Override
  public Predicate<Equation> forbidden(List<Figure> figures) {
    return partial.stream()
        .filter(guide -> !guide.forbidden.isEmpty())
        .map(guide -> new GuideSums(guide, fields, figures, rules).forbidden())
        .reduce(sum -> false, Predicate::or);
  }

  @Override
  public boolean isEmpty() {
    return partial.stream().allMatch(guide -> guide.sums.isEmpty() && guide.forbidden.isEmpty());
  }

  /** The amounts and sums that the whole guide states, with the corrections made. */
  public ShownSums stated(Corrections corrections) {
    Guide guide = requireNonNull(whole);
    Set<Long> free =
        guide.free.stream()
            .flatMapToLong(line -> numbersIn(line.areas()))
            .boxed()
            .collect(Collectors.toSet());
    Set<Long> named =
        guide.amounts.stream()
            .flatMapToLong(line -> requireNumbers(guide, line))
            .filter(place -> !free.contains(place))
            .boxed()
            .collect(Collectors.toSet());
    long[] places =
        numbersIn(List.of(Area.ALL))
            .filter(
                place ->
                    corrections
                        .of(Addresses.row(place), Addresses.column(place))
                        .orElse(named.contains(place)))
            .toArray();
    if (places.length == 0) {
      throw guide.refuse(
          guide.amounts.get(0).line(),
          "every amount is also named as free; remove some from the 'free' lines");
    }
    Numbers numbers = Numbers.of(fields, places, settings.decimal, (char) 0);
    List<Figure> amounts = new ArrayList<>();
    for (long place : places) {
      int row = Addresses.row(place);
      int column = Addresses.column(place);
      amounts.add(
          new Figure(amounts.size(), row, column, requireNonNull(numbers.read(row, column))));
    }
    GuideSums sums = new GuideSums(guide, fields, amounts, rules).tried(settings.recomputeTotals);
    warnings.addAll(sums.warnings);
    return new ShownSums(
        fields,
        numbers,
        amounts,
        Stream.concat(sums.equations.stream(), added(amounts).stream())
            .filter(forbidden(amounts).negate())
            .toList(),
        sums.wrong,
        guide.nearest.stream()
            .flatMap(line -> sums.amountsIn(line.areas()))
            .mapToInt(figure -> figure.id)
            .toArray());
  }

  private LongStream numbersIn(List<Area> areas) {
    return areas.stream()
        .flatMapToLong(area -> fields.placesIn(area, 0, 0))
        .filter(
            place ->
                fields.kind(Addresses.row(place), Addresses.column(place)) == FieldKind.NUMBER);
  }

  private LongStream requireNumbers(Guide guide, Guide.Areas line) {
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
}
