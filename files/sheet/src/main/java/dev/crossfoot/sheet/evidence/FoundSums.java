package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sums that a sheet's figures show, from every source. */
public final class FoundSums {
  /**
   * A place where a sum that holds elsewhere does not.
   *
   * @param equation the sum as it would be there
   * @param complete whether every part has a figure there
   * @param withheld whether a mark stands in place of a part
   * @param saysTotal whether the total's label has a word for total
   * @param hasCue whether anything in its caption suggests a total
   * @param isException whether the sum holds in several places, and in most
   */
  record Miss(
      Equation equation,
      boolean complete,
      boolean withheld,
      boolean saysTotal,
      boolean hasCue,
      boolean isException) {}

  private static final int FEW_PLACES = 5;
  private static final double OVERWHELMING_BITS = 60;

  public final Figures figures;

  /** The equations that hold, none twice. A total's best comes first. */
  public final List<Equation> equations = new ArrayList<>();

  final List<Lines> views;
  final List<Lines> viewsByLabel;
  final List<Miss> misses = new ArrayList<>();

  /** The figures of parents in a tree, whose children do not add up to them. */
  final Map<Lines, BitSet> missedParents = new HashMap<>();

  private final Set<List<Integer>> seen = new HashSet<>();

  /** Searches the figures, given the equations that the user states. */
  public FoundSums(Figures figures, TotalLabels totals, List<Equation> stated, Rules rules) {
    this.figures = figures;
    Views arranged = new Views(figures, totals);
    views = arranged.all;
    viewsByLabel = arranged.byLabel;
    String[] labels = new String[figures.all.size()];
    figures.panels.forEach(
        panel ->
            panel
                .rows()
                .forEach(row -> row.figures().forEach(figure -> labels[figure.id] = row.label())));
    String[] names = new String[labels.length];
    figures.panels.forEach(
        panel ->
            panel
                .values()
                .forEach(
                    column ->
                        figures
                            .down(panel, column)
                            .forEach(figure -> names[figure.id] = column.name())));
    List<Equation> all = new ArrayList<>(stated);
    all.addAll(FormulaSums.find(figures, Formula.stepOf(rules), id -> labels[id], id -> names[id]));
    List<Equation> equalities = new ArrayList<>();
    for (ViewSums found :
        views.parallelStream()
            .map(lines -> ViewSums.find(lines, figures.all, !arranged.replaced.contains(lines)))
            .toList()) {
      missedParents.put(found.lines(), found.missedParents());
      equalities.addAll(found.equalities());
      found.relations().forEach(relation -> bind(relation, found.lines(), all));
    }
    all.sort(Comparator.comparingDouble(equation -> -equation.origin().bits));
    all.forEach(this::add);
    BlockTotals.find(figures, equations).forEach(this::add);
    Repeats.find(figures.all, views, equations, equalities).forEach(this::add);
    EqualSides.find(figures, equations).ifPresent(this::add);
  }

  private void add(Equation equation) {
    if (seen.add(equation.members().sorted().boxed().toList())) {
      equations.add(equation);
    }
  }

  /** Makes an equation of the relation in each place where it holds. */
  private void bind(Relation relation, Lines lines, List<Equation> all) {
    int total = relation.total();
    Judge.Agreement agreement = Judge.weigh(lines, total, relation.terms(), lines.sample(total));
    long places =
        IntStream.of(lines.sample(total))
            .filter(place -> requireNonNull(lines.at(total, place)).doubt() == null)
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
    Origin origin =
        new Origin(
            relation.source(),
            relation.score(),
            lines.captions[total].label(),
            usual ? lines : null);
    for (int k = 0; k < lines.places[total].length; k++) {
      int place = lines.places[total][k];
      Figure figure = lines.figures[total][k];
      Equation equation = relation.in(lines, place, origin);
      if (equation.holdsAmong(figures.all)) {
        equation.withoutZeros(figures.all).ifPresent(all::add);
        continue;
      }
      Optional<Equation> mended =
          (telling ? NearMisses.mend(lines, relation, place) : Optional.<Relation>empty())
              .map(
                  other ->
                      other.in(
                          lines,
                          place,
                          new Origin(other.source(), other.score(), origin.label, null)))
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
                lines.cues.bonus[total] > 0,
                agreement.holdsMostly() && agreement.held() > 1));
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
    double most = origins.stream().anyMatch(Origin::isStated) ? Double.POSITIVE_INFINITY : 0;
    for (Lines lines : views) {
      // A line whose caption suggests a total is no choice among many.
      Set<String> announced =
          IntStream.range(0, lines.count())
              .filter(line -> lines.cues.bonus[line] > 0)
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
        sum += Sweep.TOTAL_COST - bits[count - 1];
        most = Math.max(most, sum - Judge.bitsToChoose(count, lines.count()) - count);
      }
    }
    return most;
  }
}
