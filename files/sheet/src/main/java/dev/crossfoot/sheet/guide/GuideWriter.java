package dev.crossfoot.sheet.guide;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.ShownSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Writes a sheet's amounts and sums as a guide, with each sum once for all the places that share
 * its shape.
 */
public final class GuideWriter {
  private static final int AREAS_A_LINE = 12;
  private static final int SHAPES_TRIED = 16;
  private static final int LONGEST_LABEL = 80;

  /** A sum as it is written for one total, and all the totals that it fits. */
  private record Shape(Figure anchor, List<Guide.Term> terms, Origin origin, List<Figure> totals) {}

  private final ShownSums shown;
  private final Map<Long, Figure> byPlace;

  private GuideWriter(ShownSums shown) {
    this.shown = shown;
    byPlace = shown.byPlace();
  }

  /** The guide's lines. For a cube it asks for every margin as well. */
  public static List<String> write(GridReading reading) {
    ShownSums shown = reading.shown();
    boolean keepsMargins = reading.cube() != null && reading.found() == null;
    GuideWriter writer = new GuideWriter(shown);
    List<String> lines = new ArrayList<>(List.of("guide " + Guide.VERSION));
    shown.fields().grid().sheetName().ifPresent(name -> lines.add("sheet " + name));
    lines.add(
        keepsMargins ? "sums all  # one cube: its margins are kept, printed or not" : "sums shown");
    writer.amounts(lines);
    writer.shapes().forEach(shape -> lines.add(writer.line(shape)));
    if (shown.nearest().length > 0) {
      lines.add(
          "nearest "
              + words(
                  cover(IntStream.of(shown.nearest()).mapToObj(shown.amounts()::get).toList())));
    }
    reading.leftAlone().stream()
        .collect(
            Collectors.groupingBy(
                LeftAlone::reason,
                TreeMap::new,
                Collectors.mapping(LeftAlone::area, Collectors.toList())))
        .forEach(
            (reason, areas) -> lines.add("# left alone: " + words(areas) + " (" + reason + ")"));
    return lines;
  }

  private static List<Area> cover(List<Figure> figures) {
    return Addresses.cover(
        figures.stream().mapToLong(figure -> Addresses.key(figure.row, figure.column)).toArray());
  }

  private static String words(List<Area> areas) {
    return areas.stream().map(Addresses::of).collect(Collectors.joining(" "));
  }

  /**
   * Each stretch of rows with the same columns of amounts is one range, whatever text or gaps lie
   * in it.
   */
  private void amounts(List<String> lines) {
    List<Area> areas = new ArrayList<>();
    Area around = around(shown.amounts());
    if (keys(around, 0, 0).noneMatch(this::isOtherNumber)) {
      areas.add(around);
    } else {
      areas.addAll(cover(shown.amounts()));
    }
    for (int from = 0; from < areas.size(); from += AREAS_A_LINE) {
      List<Area> some = areas.subList(from, Math.min(areas.size(), from + AREAS_A_LINE));
      String first = rowLabel(some.get(0).top());
      String last = rowLabel(some.get(some.size() - 1).bottom() - 1);
      lines.add(
          "amounts "
              + words(some)
              + (first.isEmpty()
                  ? ""
                  : "  # " + first + (last.equals(first) || last.isEmpty() ? "" : " ... " + last)));
    }
  }

  private boolean isOtherNumber(long place) {
    return !byPlace.containsKey(place)
        && shown.fields().kind(Addresses.row(place), Addresses.column(place)) == FieldKind.NUMBER;
  }

  private static Area around(List<Figure> figures) {
    return new Area(
        figures.stream().mapToInt(figure -> figure.row).min().orElseThrow(),
        figures.stream().mapToInt(figure -> figure.row).max().orElseThrow() + 1,
        figures.stream().mapToInt(figure -> figure.column).min().orElseThrow(),
        figures.stream().mapToInt(figure -> figure.column).max().orElseThrow() + 1);
  }

  private String rowLabel(int row) {
    return oneLine(shown.fields().words(row));
  }

  private static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    return line.length() > LONGEST_LABEL
        ? line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL / 2)) + "..."
        : line;
  }

  private List<Shape> shapes() {
    Map<Origin, List<Shape>> byOrigin = new LinkedHashMap<>();
    List<Equation> longestFirst =
        Stream.concat(shown.equations().stream(), shown.wrong().stream())
            .sorted(Comparator.comparingLong(equation -> -equation.parts().count()))
            .toList();
    for (Equation equation : longestFirst) {
      Figure total = shown.amounts().get(equation.total());
      List<Shape> known = byOrigin.computeIfAbsent(equation.origin(), origin -> new ArrayList<>());
      known.subList(Math.max(0, known.size() - SHAPES_TRIED), known.size()).stream()
          .filter(shape -> fits(shape, equation))
          .findFirst()
          .ifPresentOrElse(
              shape -> shape.totals.add(total),
              () ->
                  known.add(
                      new Shape(
                          total,
                          terms(equation),
                          equation.origin(),
                          new ArrayList<>(List.of(total)))));
    }
    List<Shape> shapes =
        byOrigin.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    shapes.forEach(shape -> shape.totals.sort(Comparator.comparingInt(total -> total.id)));
    shapes.sort(Comparator.comparingInt(shape -> shape.totals.get(0).id));
    return shapes;
  }

  private List<Guide.Term> terms(Equation equation) {
    Set<Integer> members = equation.members().boxed().collect(Collectors.toSet());
    return Stream.concat(
            ranges(equation.added(), members).stream().map(area -> new Guide.Term(area, 1)),
            ranges(equation.subtracted(), members).stream().map(area -> new Guide.Term(area, -1)))
        .toList();
  }

  /** Parts in one row or column, joined over the zeros, text and gaps between them. */
  private List<Area> ranges(int[] ids, Set<Integer> members) {
    List<Area> ranges = new ArrayList<>();
    for (Area next : cover(IntStream.of(ids).mapToObj(shown.amounts()::get).toList())) {
      Area last = ranges.isEmpty() ? next : ranges.get(ranges.size() - 1);
      boolean below = last.left() == next.left() && last.right() == next.right();
      boolean beside = last.top() == next.top() && last.bottom() == next.bottom();
      Area between =
          below
              ? new Area(last.bottom(), next.top(), next.left(), next.right())
              : new Area(next.top(), next.bottom(), last.right(), next.left());
      if (below != beside
          && keys(between, 0, 0).noneMatch(this::isOtherNumber)
          && keys(between, 0, 0)
              .mapToObj(byPlace::get)
              .allMatch(
                  figure ->
                      figure == null || (figure.number == 0 && !members.contains(figure.id)))) {
        ranges.set(
            ranges.size() - 1, new Area(last.top(), next.bottom(), last.left(), next.right()));
      } else {
        ranges.add(next);
      }
    }
    return ranges;
  }

  private static LongStream keys(Area area, int down, int across) {
    long width = (long) area.right() - area.left();
    return LongStream.range(0, width * (area.bottom() - area.top()))
        .map(
            at ->
                Addresses.key(
                    area.top() + down + (int) (at / width),
                    area.left() + across + (int) (at % width)));
  }

  private boolean fits(Shape shape, Equation equation) {
    Figure total = shown.amounts().get(equation.total());
    int down = total.row - shape.anchor.row;
    int across = total.column - shape.anchor.column;
    if (shape.terms.stream()
        .anyMatch(term -> term.area().top() + down < 0 || term.area().left() + across < 0)) {
      return false;
    }
    IntFunction<int[]> withSign =
        sign ->
            shape.terms.stream()
                .filter(term -> term.sign() == sign)
                .flatMapToLong(term -> keys(term.area(), down, across))
                .mapToObj(byPlace::get)
                .filter(figure -> figure != null && (figure.number != 0 || figure.id == total.id))
                .mapToInt(figure -> figure.id)
                .sorted()
                .toArray();
    return Arrays.equals(withSign.apply(1), IntStream.of(equation.added()).sorted().toArray())
        && Arrays.equals(
            withSign.apply(-1), IntStream.of(equation.subtracted()).sorted().toArray());
  }

  private String line(Shape shape) {
    Figure first = shape.totals.get(0);
    int down = first.row - shape.anchor.row;
    int across = first.column - shape.anchor.column;
    StringBuilder line =
        new StringBuilder(shape.origin.isWish() ? "far " : "sum ")
            .append(words(cover(shape.totals)))
            .append(" =");
    for (int index = 0; index < shape.terms.size(); index++) {
      Area area = shape.terms.get(index).area();
      line.append(shape.terms.get(index).sign() < 0 ? " - " : index > 0 ? " + " : " ")
          .append(
              Addresses.of(
                  new Area(
                      area.top() + down,
                      area.bottom() + down,
                      area.left() + across,
                      area.right() + across)));
    }
    return line
        + comment(
            shape.origin,
            shape.origin.label.isEmpty() ? rowLabel(first.row) : oneLine(shape.origin.label));
  }

  /** The line of a sum between sheets, whose cells have these names. */
  public static String link(Equation sum, IntFunction<String> nameOf) {
    String parts =
        Stream.concat(
                IntStream.of(sum.added()).mapToObj(cell -> " + " + nameOf.apply(cell)),
                IntStream.of(sum.subtracted()).mapToObj(cell -> " - " + nameOf.apply(cell)))
            .collect(Collectors.joining());
    return "link "
        + nameOf.apply(sum.total())
        + " ="
        + (parts.startsWith(" +") ? parts.substring(2) : parts)
        + comment(sum.origin(), oneLine(sum.origin().label));
  }

  private static String comment(Origin origin, String label) {
    return "  # "
        + (label.isEmpty() ? "" : label + ": ")
        + "from "
        + origin.source.words
        + (origin.isStated() ? "" : ", " + Math.max(0, Math.round(origin.netBits())) + " bits");
  }
}
