package dev.crossfoot.sheet.reading;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Evidence;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.FoundSums;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.evidence.LoneTotal;
import dev.crossfoot.sheet.evidence.Panel;
import dev.crossfoot.sheet.evidence.Role;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the doubts about a sheet that was searched. Each line has at most one. */
final class Doubts {
  private final Evidence evidence;
  private final Roles roles;
  private final Corrections corrections;
  private final Rules rules;
  private final List<Figure> figures;
  private final Grid grid;
  private final List<Doubt> found = new ArrayList<>();

  /** The figures that a doubt has named already. */
  private final BitSet named = new BitSet();

  Doubts(Evidence evidence, Roles roles, Corrections corrections, Rules rules) {
    this.evidence = evidence;
    this.roles = roles;
    this.corrections = corrections;
    this.rules = rules;
    figures = evidence.figures.all;
    grid = evidence.figures.fields.grid();
  }

  /**
   * The doubts.
   *
   * @param isTotal whether a figure is the total of a sum that is kept, beyond those found
   * @param kept the equations that are kept
   */
  List<Doubt> all(Predicate<Figure> isTotal, List<Equation> kept) {
    closeRoles();
    misses(kept).stream()
        .map(FoundSums.Miss::equation)
        .filter(this::isASlip)
        .filter(sum -> !isTotal.test(figures.get(sum.total())))
        .collect(Collectors.groupingBy(Equation::origin, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::missedParts);
    evidence.sums.loneTotals.stream()
        .filter(total -> total.figures().stream().noneMatch(isTotal))
        .forEach(this::loneTotal);
    evidence.figures.panels.forEach(this::unreadNumbers);
    return found;
  }

  private static String quote(String label, List<Figure> own) {
    return label.isBlank() ? "the line at " + own.get(0).address() : Words.quote(label);
  }

  private void closeRoles() {
    Map<String, Long> uses =
        roles.close.isEmpty()
            ? Map.of()
            : evidence.lines.all.stream()
                .flatMap(line -> line.texts.stream().distinct())
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    for (Line line : roles.close) {
      boolean isLeft = roles.isLeft(line);
      List<Figure> own =
          line.figures.stream()
              .filter(
                  figure ->
                      !roles.isStated(figure)
                          && evidence.lines.of(figure.id).stream()
                              .noneMatch(other -> other != line && roles.isLeft(other)))
              .toList();
      Optional<String> reason = line.cues.reason();
      if (reason.isPresent()
          && own.stream()
              .anyMatch(figure -> Roles.changes(figure, rules) && !named.get(figure.id))) {
        own.forEach(figure -> named.set(figure.id));
        String name = corrections.nameOf(line, uses);
        found.add(
            Doubt.about(
                isLeft ? Doubt.Kind.MAY_BE_AN_AMOUNT : Doubt.Kind.MAY_BE_NO_AMOUNT,
                grid,
                own,
                quote(line.label, own)
                    + (isLeft
                        ? " is left alone (" + reason.get() + "), but may be amounts."
                        : " is rounded, but may be no amounts (" + reason.get() + ")."),
                " To round it, give ",
                Option.AMOUNTS.with(name),
                "; to leave it, ",
                Option.LEAVE.with(name),
                "."));
      }
    }
  }

  /** The places where a sure sum fails, and nothing else explains the total. */
  List<FoundSums.Miss> misses(List<Equation> kept) {
    BitSet[] totals = {new BitSet(), new BitSet()};
    for (Equation sum : kept) {
      (sum.parts().count() == 1 ? sum.members() : IntStream.of(sum.total()))
          .forEach(totals[direction(sum)]::set);
    }
    return evidence.sums.misses.stream()
        .filter(
            miss -> {
              Equation sum = miss.equation();
              return !sum.origin().isWish()
                  && miss.isException()
                  && roles.keeps(sum)
                  && figures.get(sum.total()).number != 0
                  && (miss.complete() || (miss.saysTotal() && !miss.withheld()))
                  && !totals[direction(sum)].get(sum.total());
            })
        .toList();
  }

  /**
   * A total that is nowhere near its parts is another kind of figure, and one that is very near was
   * rounded.
   */
  private boolean isASlip(Equation sum) {
    double gap = sum.gapAmong(figures);
    double total = Math.abs(figures.get(sum.total()).number);
    double digit = sum.members().mapToDouble(id -> figures.get(id).grain).min().orElseThrow();
    return gap < total && gap > 2 * Tolerance.of(digit, (int) sum.parts().count(), total);
  }

  /** 0 for a sum across a row, and else 1. */
  private int direction(Equation sum) {
    return sum.parts().allMatch(id -> figures.get(id).row == figures.get(sum.total()).row) ? 0 : 1;
  }

  private List<Figure> unsettled(Stream<Figure> some) {
    List<Figure> own =
        some.filter(
                figure ->
                    roles.isAmount(figure.id) && !roles.isStated(figure) && !named.get(figure.id))
            .sorted(Comparator.comparingInt(figure -> figure.id))
            .toList();
    own.forEach(figure -> named.set(figure.id));
    return own;
  }

  private void missedParts(List<Equation> places) {
    List<Figure> own = unsettled(places.stream().map(sum -> figures.get(sum.total())));
    if (!own.isEmpty()) {
      Equation first = places.get(0);
      found.add(
          Doubt.about(
              Doubt.Kind.MISSES_ITS_PARTS,
              grid,
              own,
              quote(first.origin().label, own)
                  + " is a sum elsewhere. Here "
                  + first.gap(figures)
                  + (own.size() > 1 ? ", and it misses in " + own.size() + " places" : "")
                  + ". There it is rounded on its own. If that is right, give ",
              Option.AMOUNTS.with(corrections.areasOf(own)),
              "."));
    }
  }

  private void loneTotal(LoneTotal total) {
    List<Figure> own = total.mayHaveParts() ? unsettled(total.figures().stream()) : List.of();
    if (own.stream().anyMatch(figure -> Roles.changes(figure, rules))) {
      found.add(
          Doubt.about(
              Doubt.Kind.PARTS_NOT_FOUND,
              grid,
              own,
              quote(total.label(), own)
                  + " "
                  + total.sign()
                  + ", but no parts that add up to it were found, so it is rounded on its own. If"
                  + " that is right, give ",
              Option.AMOUNTS.with(corrections.areasOf(own)),
              "; if it has parts, add their sum with ",
              Option.GUIDE,
              "."));
    }
  }

  /** Fields among a column's amounts that start as a number does, but go on. */
  private void unreadNumbers(Panel panel) {
    Fields fields = evidence.figures.fields;
    for (Column column : panel.values()) {
      long[] unread =
          column.texts().isEmpty() || panel.labels().contains(column)
              ? new long[0]
              : panel.rows().stream()
                  .filter(
                      row ->
                          row.figures().stream().anyMatch(figure -> roles.isAmount(figure.id))
                              || row.figures().isEmpty())
                  .mapToInt(Panel.Row::index)
                  .filter(
                      row ->
                          fields.kind(row, column.index()) == FieldKind.TEXT
                              && Words.holdsANumber(fields.text(row, column.index()))
                              && corrections.of(row, column.index()).isEmpty())
                  .mapToLong(row -> Addresses.key(row, column.index()))
                  .toArray();
      if (unread.length > 0
          && evidence.figures.down(panel, column).stream()
              .anyMatch(figure -> roles.isAmount(figure.id))) {
        String text = fields.text(Addresses.row(unread[0]), column.index());
        found.add(
            Doubt.at(
                Doubt.Kind.NOT_A_NUMBER,
                grid,
                unread,
                Words.quote(text)
                    + (column.name().isEmpty() ? "" : " under " + Words.quote(column.name()))
                    + " is not read as a number, and stays as it is. Write the number alone to have"
                    + " it rounded; if it stands for a missing value, give ",
                Option.MISSING.with(text),
                "."));
      }
    }
  }

  /**
   * A doubt if rounding changes no amount, and some numbers are left alone that the user has not
   * named.
   */
  Optional<Doubt> nothingChanged(List<LeftAlone> leftAlone) {
    if (figures.stream()
        .anyMatch(figure -> roles.isAmount(figure.id) && Roles.changes(figure, rules))) {
      return Optional.empty();
    }
    return leftAlone.stream()
        .filter(
            other ->
                other.isInTheBody() && !corrections.leaves(other.area().top(), other.area().left()))
        .min(Comparator.comparing(other -> other.role() == Role.CODE))
        .map(
            other -> {
              Area area = other.area();
              Area shown =
                  new Area(
                      area.top(),
                      area.bottom(),
                      area.left(),
                      Math.min(area.right(), area.left() + Doubt.MOST_LINES));
              String cells =
                  Addresses.of(area.top(), area.left())
                      + ":"
                      + Addresses.of(area.bottom() - 1, area.right() - 1);
              return Doubt.in(
                  Doubt.Kind.NOTHING_CHANGED,
                  grid,
                  List.of(shown),
                  "rounding changes no amount, and "
                      + cells
                      + " is left alone ("
                      + other.reason()
                      + "). To round it, give ",
                  Option.AMOUNTS.with(cells),
                  "; to leave it, ",
                  Option.LEAVE.with(cells),
                  ".");
            });
  }
}
