package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sums that a sheet's figures show, from every source. */
public final class FoundSums {
  /**
   * A place where a sum does not hold, though it does elsewhere or its total is called one.
   *
   * @param equation the sum as it would be there
   * @param complete whether every part has a figure there
   * @param withheld whether a mark stands in place of a part
   * @param saysTotal whether the total's label has a word for total
   * @param holdsElsewhere whether the sum holds in some other place
   * @param isException whether it holds in most places
   */
  public record Miss(
      Equation equation,
      boolean complete,
      boolean withheld,
      boolean saysTotal,
      boolean holdsElsewhere,
      boolean isException) {}

  private static final int FEW_TERMS = 4;
  private static final int FEW_PLACES = 5;
  private static final int MANY_LINES = 30;
  private static final double OVERWHELMING_BITS = 60;

  public final Figures figures;

  /** The equations that hold, none twice. A total's best comes first. */
  public final List<Equation> equations = new ArrayList<>();

  final List<Lines> views;
  final List<Lines> viewsByLabel;
  public final List<Miss> misses = new ArrayList<>();

  /**
   * The parts of a sure sum in each place where its total is blank, as an equation of any signs.
   */
  final List<Equation> blanks = new ArrayList<>();

  /** The lines that look like totals, and for which no parts were found. */
  public final List<LoneTotal> loneTotals = new ArrayList<>();

  /** For each figure, the bits of its best sum along a dimension of the labels. */
  private final float[] bitsByLabel;

  private final Rivals rivals;

  /** Searches the figures, given the equations that the user states. */
  FoundSums(
      Figures figures, SheetLines sheet, List<Equation> stated, Settings settings, Rules rules) {
    this.figures = figures;
    bitsByLabel = new float[figures.all.size()];
    Views arranged = new Views(figures, new TotalLabels(settings.totalLabels, Set.of()));
    views = arranged.all;
    viewsByLabel = arranged.byLabel;
    List<Equation> all = new ArrayList<>(stated);
    all.addAll(FormulaSums.find(figures, sheet, Conversion.of(rules).step()));

    Thread caller = Thread.currentThread();
    List<ViewSums> byView =
        views.parallelStream()
            .map(
                lines ->
                    ViewSums.find(
                        lines,
                        figures.all,
                        arranged.depthOf(lines),
                        () -> settings.stopIfAsked(caller)))
            .toList();
    // The sums along the labels' dimensions come first, as they say what the rows' own order may
    // not.
    for (ViewSums found :
        byView.stream()
            .sorted(Comparator.comparing(view -> !viewsByLabel.contains(view.lines())))
            .toList()) {
      settings.stopIfAsked();

      found.relations().forEach(relation -> bind(relation, found.lines(), all));
      if (found.lines().shape != Lines.Shape.OTHER) {
        all.addAll(Balances.find(found.lines(), sheet, figures.all));
      }
    }
    BitSet totals = new BitSet();
    all.stream()
        .filter(
            sum ->
                !sum.origin().isWish()
                    && sum.origin().source != Origin.Source.BALANCE
                    && sum.parts().count() > 1)
        .filter(
            sum ->
                sum.parts()
                    .allMatch(
                        id -> figures.all.get(id).column == figures.all.get(sum.total()).column))
        .forEach(sum -> totals.set(sum.total()));
    all.addAll(ZeroSums.find(sheet, totals));
    rivals = new Rivals(figures.all, all);
    all.sort(
        Comparator.<Equation, Boolean>comparing(sum -> sum.origin().isWish())
            .thenComparingDouble(sum -> -sum.origin().bits));
    BitSet bound = new BitSet();
    all.stream()
        .filter(sum -> !sum.origin().isWish())
        .flatMapToInt(Equation::members)
        .forEach(bound::set);
    // Figures that sure sums account for meet weak sums of any signs all the time.
    all.stream()
        .filter(
            sum ->
                !sum.origin().isWeak()
                    || sum.subtracted().length == 0
                    || !sum.members().allMatch(bound::get))
        .forEach(this::add);
    BlockTotals.find(figures, equations).forEach(this::add);

    Repeats.find(figures.all, views, equations).forEach(this::add);
    byView.forEach(found -> loneTotals.addAll(LoneTotal.find(found, equations, misses::add)));
  }

  private void add(Equation equation) {
    rivals.admit(equation).ifPresent(equations::add);
  }

  /** Makes an equation of the relation in each place where it holds. */
  private void bind(Relation relation, Lines lines, List<Equation> all) {
    int total = relation.total();
    Judge.Agreement agreement = Judge.weigh(lines, total, relation.terms(), lines.sample(total));
    long places =
        IntStream.of(lines.sample(total))
            .filter(place -> !requireNonNull(lines.at(total, place)).isSuspect())
            .count();
    // Among a few columns, some may be rates that nothing else gives away.
    boolean usual =
        places <= FEW_PLACES
            || (agreement.held() >= 3 * agreement.failed() && 3L * agreement.held() >= places)
            || relation.score()
                > (relation.source() == Origin.Source.NUMBERS
                    ? OVERWHELMING_BITS
                    : OVERWHELMING_BITS / 3);
    boolean telling =
        !agreement.isLocal()
            && relation.score() > (lines.cues.bonus[total] > 0 ? 3 : 1 + Bits.of(lines.count()));
    boolean unannounced =
        relation.source() == Origin.Source.NUMBERS && lines.cues.bonus[total] == 0;
    boolean incidental =
        (unannounced
                && (relation.subtracts()
                    ? relation.terms().length > FEW_TERMS || agreement.failed() > 0
                    : agreement.failed() > agreement.held() / 3))
            || (lines.shape == Lines.Shape.ROWS
                && bitsByLabel[requireNonNull(lines.at(total, lines.pivots(total)[0])).id]
                    > Math.max(Weight.BINDING.bits, relation.score() / 2));
    Origin origin =
        new Origin(
            relation.source(),
            relation.score(),
            lines.captions[total].label(),
            usual ? lines : null,
            unannounced ? Math.max(0, Bits.of(lines.count()) - Weight.FIRM.bits) : 0,
            incidental);
    Origin loose =
        new Origin(origin.source, Math.min(origin.netBits(), Weight.FIRM.bits), origin.label, null);
    if (telling) {
      noteBlanks(relation, lines);
    }
    for (int k = 0; k < lines.places[total].length; k++) {
      int place = lines.places[total][k];
      Figure figure = lines.figures[total][k];
      Equation equation = relation.in(lines, place, origin);
      double gap = equation.gapAmong(figures.all);
      boolean holds = equation.holdsAmong(figures.all);
      // One figure that is nearly another is no sum, and figures that were rounded already only
      // nearly add up.
      if (holds
          && (gap == 0
              || lines.cues.bonus[total] > 0
              || equation.parts().filter(id -> figures.all.get(id).number != 0).count() > 1)) {
        equation.withoutZeros(figures.all).ifPresent(all::add);
        bitsByLabel[figure.id] =
            Math.max(
                bitsByLabel[figure.id],
                !origin.isWish() && viewsByLabel.contains(lines) ? (float) origin.bits : 0);
        continue;
      }
      if (holds || gap <= lines.slackOfRounded(relation.terms().length, figure.number)) {
        relation.in(lines, place, loose).withoutZeros(figures.all).ifPresent(all::add);
        continue;
      }
      Optional<Equation> mended =
          (telling ? NearMisses.mend(lines, relation, place) : Optional.<Relation>empty())
              .map(
                  other ->
                      other.in(
                          lines,
                          place,
                          new Origin(other.source(), other.score(), origin.label, null, 0, true)))
              .filter(other -> other.holdsAmong(figures.all));
      if (mended.isPresent()) {
        mended.get().withoutZeros(figures.all).ifPresent(all::add);
      } else if (telling && equation.parts().anyMatch(id -> figures.all.get(id).number != 0)) {
        boolean complete = equation.parts().count() == relation.terms().length;
        misses.add(
            new Miss(
                equation,
                complete,
                !complete && hasMark(relation, lines, figure),
                lines.cues.saysTotal[total],
                true,
                agreement.held()
                    >= (lines.cues.saysTotal[total] ? 1 : 3) * Math.max(1, agreement.failed())));
      }
    }
  }

  private void noteBlanks(Relation relation, Lines lines) {
    for (int place : lines.isDown ? lines.places[Relation.line(relation.terms()[0])] : new int[0]) {
      if (lines.at(relation.total(), place) == null) {
        int[] ids =
            IntStream.of(relation.parts())
                .mapToObj(line -> lines.at(line, place))
                .filter(Objects::nonNull)
                .mapToInt(part -> part.id)
                .toArray();
        blanks.add(new Equation(ids[0], ids, new int[0], Origin.UNWEIGHED));
      }
    }
  }

  private boolean hasMark(Relation relation, Lines lines, Figure total) {
    return lines.shape == Lines.Shape.OTHER
        || IntStream.of(relation.parts())
            .map(line -> lines.captions[line].position())
            .anyMatch(
                at ->
                    lines.isDown
                        ? figures.fields.isMark(at, total.column)
                        : figures.fields.isMark(total.row, at));
  }

  /**
   * The evidence, in bits, that some of these sums are more than chance, allowing for the number of
   * lines that could have been taken for totals. Equalities, and sums that fail in many places, do
   * not count.
   */
  public double strength(Collection<Equation> some) {
    Set<Origin> origins =
        some.stream()
            .filter(equation -> !equation.isEquality() && equation.parts().count() > 1)
            .map(Equation::origin)
            .collect(Collectors.toSet());
    double most =
        origins.stream()
            .filter(origin -> origin.isStated() || origin.source == Origin.Source.BALANCE)
            .mapToDouble(origin -> origin.bits)
            .reduce(0, Math::max);
    for (Lines lines : views) {
      // A last line, or one whose caption suggests a total, is no choice among many.
      Set<String> announced =
          IntStream.range(0, lines.count())
              .filter(
                  line ->
                      lines.cues.bonus[line] > 0
                          || (line == lines.count() - 1 && line > MANY_LINES))
              .mapToObj(line -> lines.captions[line].label())
              .collect(Collectors.toSet());
      double[] bits =
          origins.stream()
              .filter(origin -> lines.equals(origin.lines))
              .mapToDouble(
                  origin ->
                      -origin.bits
                          - (announced.contains(origin.label)
                              ? Bits.of((double) lines.count() / announced.size())
                              : 0))
              .sorted()
              .toArray();
      double sum = 0;
      for (int count = 1; count <= Math.min(bits.length, 100); count++) {
        sum += Weight.BEING_A_TOTAL.bits - bits[count - 1];
        most = Math.max(most, sum - Judge.bitsToChoose(count, lines.count()) - count);
      }
    }
    return most;
  }
}
