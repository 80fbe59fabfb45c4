package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.grid.Link;
import dev.crossfoot.sheet.guide.JointGuide;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.Bits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the sums between sheets that are rounded together: those that formulas state, a sheet that
 * is the sum of its neighbours, and figures that are carried from one sheet to another.
 */
final class SumsAcrossSheets {
  private static final int MOST_SUMMED_SHEETS = 60;
  private static final int FIGURES_TRIED = 40;
  private static final int MOST_TWINS_TRIED = 8;
  private static final int SHORTEST_WORD = 4;

  private static final double LEAST_REPEAT_BITS = 1;

  /**
   * An amount's place on sheets of one layout: its row's label, how often that came before, and its
   * column.
   */
  private record Slot(String label, int repeat, int column) {}

  /** The amounts of all sheets, each with its cell as its id. */
  private final List<Figure> figures = new ArrayList<>();

  private final List<SheetAmounts> sheets;
  private final double step;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Map<Long, Integer>> cells =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Equation> found = new ArrayList<>();

  /** The cells that are the total of a sum across sheets. */
  private final BitSet linked = new BitSet();

  SumsAcrossSheets(List<SheetAmounts> sheets, Rules rules) {
    step = Conversion.of(rules).step();
    this.sheets = sheets;
    for (SheetAmounts sheet : sheets) {
      Map<Long, Integer> own = new HashMap<>();
      Map<Integer, String> rows = new HashMap<>();
      for (Figure figure : sheet.shown().amounts()) {
        own.put(Addresses.key(figure.row, figure.column), figures.size());
        figures.add(new Figure(figures.size(), figure.row, figure.column, figure.value));
        labels.add(rows.computeIfAbsent(figure.row, sheet.shown().fields()::words));
      }
      cells.put(sheet.grid().sheetName().orElseThrow(), own);
    }
  }

  /** The sums that the guides state, and unless one states them all, those that the sheets show. */
  List<Equation> under(List<JointGuide> guides) {
    guides.forEach(guide -> addStated(guide.links));
    if (guides.stream().allMatch(guide -> guide.isPartial)) {
      search();
    }
    guides.stream()
        .flatMap(guide -> guide.forbiddenLinks.stream())
        .map(
            line ->
                Stream.concat(Stream.of(line.total()), line.parts().stream())
                    .map(this::cellOf)
                    .collect(Collectors.toSet()))
        .forEach(members -> found.removeIf(sum -> sum.members().allMatch(members::contains)));
    return found;
  }

  private void search() {
    sheets.forEach(this::addFormulas);
    List<Map<Slot, Integer>> slots = sheets.stream().map(this::slots).toList();
    for (int total = 0; total < sheets.size(); total++) {
      if (!addSumOfSheets(slots, total, -1)) {
        addSumOfSheets(slots, total, 1);
      }
    }
    addRepeats();
  }

  /** A link that does not hold is refused. */
  private void addStated(List<JointGuide.LinkLine> lines) {
    for (JointGuide.LinkLine line : lines) {
      Stream.concat(Stream.of(line.total()), line.parts().stream())
          .filter(link -> cellOf(link) < 0)
          .findFirst()
          .ifPresent(
              link -> {
                throw new SheetException(
                    line.place(),
                    Addresses.prefixOf(link.sheet())
                        + Addresses.of(link.row(), link.column())
                        + " is not among the amounts; correct the link, or add the cell to its"
                        + " sheet's 'amounts' line");
              });
      Origin origin =
          Origin.stated(Origin.Source.GUIDE, line.place().words() + " of " + line.place().file());
      Equation sum =
          equation(cellOf(line.total()), line.parts(), origin)
              .orElseThrow(
                  () ->
                      new SheetException(
                          line.place(), "a cell comes twice in this link; name it once"));
      if (!add(sum)) {
        throw new SheetException(
            line.place(),
            "this link does not hold: "
                + sum.gap(figures)
                + "; correct its cells and signs, or remove the line");
      }
    }
  }

  private int cellOf(Link link) {
    return cells
        .getOrDefault(link.sheet(), Map.of())
        .getOrDefault(Addresses.key(link.row(), link.column()), -1);
  }

  private Optional<Equation> equation(int total, List<Link> parts, Origin origin) {
    Map<Integer, Integer> signs = new TreeMap<>();
    parts.forEach(part -> signs.merge(cellOf(part), part.sign(), Integer::sum));
    return signs.containsKey(total) || signs.values().stream().anyMatch(sign -> Math.abs(sign) > 1)
        ? Optional.empty()
        : Optional.of(Equation.of(total, signs, origin));
  }

  /** Keeps a sum if it holds, and says whether it does. */
  private boolean add(Equation sum) {
    Figure total = figures.get(sum.total());
    boolean holds =
        sum.holdsAmong(figures)
            || sum.holdsAmong(
                figures,
                SheetAmounts.holding(total.id, sheets)
                    .grid()
                    .formulaSlack(total.row, total.column, step));
    if (holds) {
      sum.withoutZeros(figures).ifPresent(found::add);
      linked.set(sum.total());
    }
    return holds;
  }

  private IntStream cellsOf(SheetAmounts sheet) {
    return IntStream.range(sheet.first(), sheet.first() + sheet.shown().amounts().size());
  }

  private void addFormulas(SheetAmounts sheet) {
    if (sheet.grid().hasFormulas()) {
      cellsOf(sheet)
          .forEach(
              cell -> {
                List<Link> parts =
                    sheet
                        .grid()
                        .links(
                            figures.get(cell).row,
                            figures.get(cell).column,
                            link -> cellOf(link) >= 0);
                if (!parts.isEmpty()) {
                  equation(cell, parts, Origin.stated(Origin.Source.FORMULA, labels.get(cell)))
                      .ifPresent(this::add);
                }
              });
    }
  }

  private Map<Slot, Integer> slots(SheetAmounts sheet) {
    Map<Slot, Integer> slots = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    cellsOf(sheet)
        .forEach(
            cell -> {
              boolean startsARow =
                  cell == sheet.first() || figures.get(cell - 1).row != figures.get(cell).row;
              slots.put(
                  new Slot(
                      labels.get(cell),
                      seen.merge(labels.get(cell), startsARow ? 1 : 0, Integer::sum),
                      figures.get(cell).column),
                  cell);
            });
    return slots;
  }

  /**
   * Tries a sheet as the sum of the two or more before it or after it, place by place, and says
   * whether it is one.
   */
  private boolean addSumOfSheets(List<Map<Slot, Integer>> slots, int total, int direction) {
    List<Map.Entry<Slot, Integer>> open =
        slots.get(total).entrySet().stream()
            .filter(own -> !linked.get(own.getValue()) && figures.get(own.getValue()).number != 0)
            .toList();
    List<Map.Entry<Slot, Integer>> tried =
        IntStream.iterate(0, at -> at < open.size(), at -> at + 1 + open.size() / FIGURES_TRIED)
            .mapToObj(open::get)
            .toList();
    List<Map<Slot, Integer>> parts = new ArrayList<>();
    for (int next = total + direction;
        next >= 0
            && next < sheets.size()
            && parts.size() < MOST_SUMMED_SHEETS
            && tried.stream().map(Map.Entry::getKey).anyMatch(slots.get(next)::containsKey);
        next += direction) {
      parts.add(slots.get(next));

      List<Equation> holding =
          tried.stream()
              .map(own -> sumAt(own, parts, Origin.UNWEIGHED))
              .filter(
                  sum ->
                      sum.parts().filter(part -> figures.get(part).number != 0).count() > 1
                          && sum.holdsAmong(figures))
              .toList();
      double bits =
          holding.stream()
              .mapToDouble(sum -> Math.max(0, digitBits(sum.total()) - Bits.of(parts.size() + 1)))
              .sum();
      if (2 * holding.size() > tried.size() && bits >= Weight.AGAINST_A_CUBE.bits) {
        Origin origin = Origin.found(Origin.Source.NUMBERS, bits, "");
        open.stream()
            .map(own -> sumAt(own, parts, origin))
            .filter(sum -> sum.added().length > 0)
            .forEach(this::add);
        return true;
      }
    }
    return false;
  }

  private static Equation sumAt(
      Map.Entry<Slot, Integer> total, List<Map<Slot, Integer>> parts, Origin origin) {
    return new Equation(
        total.getValue(),
        parts.stream()
            .map(part -> part.get(total.getKey()))
            .filter(Objects::nonNull)
            .mapToInt(cell -> cell)
            .sorted()
            .toArray(),
        new int[0],
        origin);
  }

  private double digitBits(int cell) {
    return Bits.of(Math.abs(figures.get(cell).number) / figures.get(cell).grain);
  }

  /**
   * Ties each figure to one of the same size on an earlier sheet, if its digits outweigh the number
   * of pairs that could have matched.
   */
  private void addRepeats() {
    Map<BigDecimal, List<Integer>> earlier = new HashMap<>();
    Map<String, Integer> earlierLabels = new HashMap<>();
    Set<List<Integer>> tied =
        found.stream()
            .filter(sum -> sum.parts().count() == 1)
            .map(sum -> sum.members().sorted().boxed().toList())
            .collect(Collectors.toSet());
    for (SheetAmounts sheet : sheets) {
      Map<String, Integer> ownLabels = new HashMap<>();
      cellsOf(sheet).forEach(cell -> ownLabels.merge(labels.get(cell), 1, Integer::sum));
      cellsOf(sheet)
          .filter(cell -> !linked.get(cell) && figures.get(cell).number != 0)
          .forEach(
              cell -> {
                String label = labels.get(cell);
                ToDoubleFunction<Integer> bits =
                    twin ->
                        digitBits(cell)
                            - (!label.isEmpty() && label.equals(labels.get(twin))
                                ? Bits.of(
                                    (double) ownLabels.getOrDefault(label, 1)
                                        * earlierLabels.getOrDefault(label, 1))
                                : Bits.of((double) sheet.first() * sheet.shown().amounts().size())
                                    - (shareAWord(label, labels.get(twin))
                                        ? Weight.SHARED_WORD.bits
                                        : 0));
                List<Integer> twins = earlier.getOrDefault(sizeOf(cell), List.of());
                twins.stream()
                    .filter(twin -> !tied.contains(List.of(twin, cell)))
                    .max(Comparator.comparingDouble(bits))
                    .filter(twin -> bits.applyAsDouble(twin) >= LEAST_REPEAT_BITS)
                    .ifPresent(
                        twin ->
                            add(
                                Equation.of(
                                    cell,
                                    Map.of(
                                        twin,
                                        figures.get(cell).value.signum()
                                            * figures.get(twin).value.signum()),
                                    Origin.found(
                                        Origin.Source.REPEAT, bits.applyAsDouble(twin), label))));
              });
      ownLabels.forEach((label, count) -> earlierLabels.merge(label, count, Integer::sum));
      cellsOf(sheet)
          .forEach(
              cell -> {
                List<Integer> twins =
                    earlier.computeIfAbsent(sizeOf(cell), any -> new ArrayList<>(1));
                if (twins.size() < MOST_TWINS_TRIED) {
                  twins.add(cell);
                }
              });
    }
  }

  private BigDecimal sizeOf(int cell) {
    return figures.get(cell).value.abs().stripTrailingZeros();
  }

  private static boolean shareAWord(String one, String other) {
    Set<String> words = Set.copyOf(List.of(one.toLowerCase(Locale.ROOT).split("\\P{L}+", -1)));
    return Stream.of(other.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
        .anyMatch(word -> word.length() >= SHORTEST_WORD && words.contains(word));
  }
}
