package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.SheetRow;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the real doubts about a sheet whose sums were searched for. */
public final class Warnings {
  private static final int MOST_OF_A_KIND = 5;
  private static final double SURE_BITS = 10;

  private final FoundSums sums;
  private final NonAmounts others;
  private final List<Figure> figures;
  private final Fields fields;

  /** The totals of sums down the sheet and across it, and the figures that are in any equation. */
  private final BitSet totalsDown = new BitSet();

  private final BitSet totalsAcross = new BitSet();
  private final BitSet bound = new BitSet();

  private Warnings(FoundSums sums, NonAmounts others, List<Equation> kept) {
    this.sums = sums;
    this.others = others;
    figures = sums.figures.all;
    fields = sums.figures.fields;
    for (Equation equation : kept) {
      equation.members().forEach(bound::set);
      IntStream marked =
          equation.parts().count() == 1 ? equation.members() : IntStream.of(equation.total());
      Figure total = figures.get(equation.total());
      boolean otherRows = equation.parts().anyMatch(id -> figures.get(id).row != total.row);
      boolean otherColumns =
          equation.parts().anyMatch(id -> figures.get(id).column != total.column);
      marked.forEach(
          id -> {
            totalsDown.set(id, otherRows || totalsDown.get(id));
            totalsAcross.set(id, otherColumns || totalsAcross.get(id));
          });
    }
  }

  /** The warnings, given the equations that are kept. */
  public static List<Message> of(FoundSums sums, NonAmounts others, List<Equation> kept) {
    Warnings warnings = new Warnings(sums, others, kept);
    return Stream.of(
            warnings.totalsWithoutParts(), warnings.failingPlaces(), warnings.unreadNumbers())
        .flatMap(Warnings::few)
        .toList();
  }

  /** The warnings about what looks like a total in a cube, and is none of its totals. */
  public static List<Message> inACube(
      FoundSums sums, NonAmounts others, Predicate<Figure> isTotal) {
    Warnings warnings = new Warnings(sums, others, List.of());
    sums.figures.all.stream()
        .filter(isTotal)
        .forEach(
            total ->
                Stream.of(warnings.totalsDown, warnings.totalsAcross, warnings.bound)
                    .forEach(set -> set.set(total.id)));
    return few(warnings.totalsWithoutParts()).toList();
  }

  /**
   * The totals that miss their parts in some places only, and that the user may have recomputed.
   */
  public static List<Equation> wrongTotals(FoundSums sums, NonAmounts others, List<Equation> kept) {
    return new Warnings(sums, others, kept)
        .failing()
        .filter(FoundSums.Miss::complete)
        .map(FoundSums.Miss::equation)
        .toList();
  }

  private static Stream<Message> few(List<Message> all) {
    return Stream.concat(
            all.stream().limit(MOST_OF_A_KIND),
            all.size() > MOST_OF_A_KIND
                ? Stream.of(
                    Message.of("the same goes for " + (all.size() - MOST_OF_A_KIND) + " more."))
                : Stream.empty())
        .map(Message::asWarning);
  }

  private List<Message> totalsWithoutParts() {
    Map<String, Message> byLabel = new LinkedHashMap<>();
    for (Lines lines : sums.views) {
      BitSet totals = lines.isDown ? totalsDown : totalsAcross;
      long withAmounts =
          Stream.of(lines.figures)
              .filter(
                  line -> Stream.of(line).anyMatch(figure -> others.reason(figure.id).isEmpty()))
              .limit(3)
              .count();
      for (int line = 0; withAmounts > 2 && line < lines.count(); line++) {
        List<Figure> own =
            Stream.of(lines.figures[line])
                .filter(figure -> figure.number != 0 && others.reason(figure.id).isEmpty())
                .toList();
        boolean plain = lines.shape != Lines.Shape.OTHER;
        String sign =
            plain && lines.cues.saysTotal[line]
                ? "reads like a total"
                : requireNonNull(sums.missedParents.get(lines)).get(line)
                    ? "stands as a parent"
                    : plain
                            && lines.cues.standsOut[line]
                            && own.stream().noneMatch(figure -> bound.get(figure.id))
                        ? "is bold like a total"
                        : "";
        if (!sign.isEmpty()
            && !own.isEmpty()
            && own.stream().noneMatch(figure -> totals.get(figure.id))) {
          String label = lines.captions[line].label();
          byLabel.putIfAbsent(
              label,
              Message.of(
                      Words.quote(label)
                          + " "
                          + sign
                          + ", but no parts that add up to it were found, so it is rounded on its"
                          + " own. If it has parts, list them in a guide, and give ",
                      Option.GUIDE,
                      ".")
                  .at(place(own.get(0))));
        }
      }
    }
    return List.copyOf(byLabel.values());
  }

  private Stream<FoundSums.Miss> failing() {
    return sums.misses.stream()
        .filter(
            miss -> {
              Equation equation = miss.equation();
              Figure total = figures.get(equation.total());
              boolean across = equation.parts().allMatch(id -> figures.get(id).row == total.row);
              return equation.origin().bits > SURE_BITS
                  && others.keeps(equation)
                  && total.number != 0
                  && (miss.saysTotal()
                      ? miss.complete() || !miss.withheld()
                      : miss.complete() && miss.isException())
                  && !(across ? totalsAcross : totalsDown).get(total.id);
            });
  }

  private List<Message> failingPlaces() {
    Set<Integer> named = new HashSet<>();
    Map<Origin, List<Equation>> byOrigin =
        failing()
            .map(FoundSums.Miss::equation)
            .filter(equation -> named.add(equation.total()))
            .collect(
                Collectors.groupingBy(Equation::origin, LinkedHashMap::new, Collectors.toList()));
    List<Message> messages = new ArrayList<>();
    byOrigin.forEach(
        (origin, places) -> {
          Figure total = figures.get(places.get(0).total());
          messages.add(
              Message.of(
                      Words.quote(origin.label)
                          + " is a sum elsewhere, but here it is "
                          + total.value.toPlainString()
                          + " and its parts come to "
                          + places.get(0).sum(id -> figures.get(id).value).toPlainString()
                          + (places.size() > 1 ? "; it misses in " + places.size() + " places" : "")
                          + ". The sum is not kept where it did not hold.")
                  .at(place(total)));
        });
    return messages;
  }

  /** Fields among the amounts that start as a number does, but go on. */
  private List<Message> unreadNumbers() {
    List<Message> messages = new ArrayList<>();
    for (Panel panel : sums.figures.panels) {
      Set<Integer> columns =
          panel.values().stream()
              .filter(column -> !panel.labels().contains(column))
              .map(Block.Column::index)
              .collect(Collectors.toSet());
      for (Panel.Row row : panel.rows()) {
        SheetRow source = row.source();
        for (int k : source.where(Kind.TEXT)) {
          if (columns.contains(source.columns[k])
              && source.texts[k].matches("(?s).{0,2}\\d.{0,30}")
              && !Kind.isShortMark(source.texts[k])) {
            messages.add(
                Message.of(
                        Words.quote(source.texts[k])
                            + " is not read as a number, and stays as it is. Write the number alone"
                            + " to have it rounded.")
                    .at(fields.grid().place(source.index, source.columns[k])));
          }
        }
      }
    }
    return messages;
  }

  private Place place(Figure figure) {
    return fields.grid().place(figure.row, figure.column);
  }
}
