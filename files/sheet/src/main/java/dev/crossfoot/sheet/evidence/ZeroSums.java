package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds runs of figures that net to zero with no total printed, as the entries of a journal do.
 *
 * <p>It follows the running sum of one signed column, of a debit column less a credit column, or of
 * a column whose signs are two labels beside it. Wherever that sum comes back to an earlier value,
 * a run ends. The rows are taken as they stand, and in the order of each column of labels.
 */
final class ZeroSums {
  private static final int NEAR = 2;
  private static final double LEAST_COVERED = 0.6;

  private record Signed(Figure figure, int sign) {}

  private record Cut(List<List<Signed>> runs, double bits) {}

  private ZeroSums() {}

  /** Takes the totals that are known, which are no entries. */
  static List<Equation> find(SheetLines lines, BitSet totals) {
    List<Equation> found = new ArrayList<>();
    List<List<Line>> blocks =
        new ArrayList<>(
            lines.neighbours.stream()
                .map(
                    neighbours ->
                        neighbours.stream()
                            .filter(
                                line ->
                                    line.shape == Line.Shape.COLUMN
                                        && line.cues.score() < Weight.BINDING.bits
                                        && !line.figures.isEmpty())
                            .toList())
                .filter(columns -> !columns.isEmpty())
                .toList());
    if (blocks.size() > 1) {
      blocks.add(0, joined(blocks));
    }
    for (List<Line> columns : blocks) {
      List<List<Signed>> entries =
          columns.stream()
              .map(
                  column ->
                      column.figures.stream()
                          .filter(
                              figure ->
                                  figure.number != 0
                                      && !lines.isCrossedOut(figure, lines.of(figure.id).get(0))
                                      && !totals.get(figure.id))
                          .map(figure -> new Signed(figure, 1))
                          .toList())
              .toList();
      for (int at = 0; at < columns.size(); at++) {
        String label = columns.get(at).label;
        add(entries.get(at), lines, Origin.Source.NETTING, label, found);
        for (@Nullable Line[] slices : lines.slices) {
          List<@Nullable Line> sides =
              entries.get(at).stream()
                  .<@Nullable Line>map(entry -> slices[entry.figure.id])
                  .distinct()
                  .limit(3)
                  .toList();
          if (sides.size() == 2) {
            add(
                entries.get(at).stream()
                    .map(
                        entry ->
                            new Signed(
                                entry.figure, slices[entry.figure.id] == sides.get(0) ? 1 : -1))
                    .toList(),
                lines,
                Origin.Source.SIDES,
                label,
                found);
          }
        }
        for (int other = at + 1; other < Math.min(columns.size(), at + 1 + NEAR); other++) {
          add(
              inReadingOrder(
                  Stream.concat(
                      entries.get(at).stream(),
                      entries.get(other).stream().map(entry -> new Signed(entry.figure, -1)))),
              lines,
              Origin.Source.SIDES,
              label + " and " + columns.get(other).label,
              found);
        }
      }
      if (columns.size() > 2) {
        add(
            inReadingOrder(entries.stream().flatMap(List::stream)),
            lines,
            Origin.Source.NETTING,
            "",
            found);
      }
    }
    return found;
  }

  /** The columns of all blocks as those of one, since a journal's captions may pass for headers. */
  private static List<Line> joined(List<List<Line>> blocks) {
    Map<Integer, List<Line>> byColumn =
        blocks.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    line -> line.figures.get(0).column, TreeMap::new, Collectors.toList()));
    return byColumn.values().stream()
        .map(
            parts ->
                new Line(
                    Line.Shape.COLUMN,
                    parts.get(0).label,
                    List.of(),
                    "",
                    parts.stream().flatMap(part -> part.figures.stream()).toList(),
                    new Cues()))
        .toList();
  }

  private static List<Signed> inReadingOrder(Stream<Signed> entries) {
    return entries.sorted(Comparator.comparingInt(entry -> entry.figure.id)).toList();
  }

  private static void add(
      List<Signed> entries,
      SheetLines lines,
      Origin.Source source,
      String label,
      List<Equation> found) {
    double net = entries.stream().mapToDouble(entry -> entry.sign * entry.figure.number).sum();
    double gross = entries.stream().mapToDouble(entry -> Math.abs(entry.figure.number)).sum();
    if (entries.size() < 3 || Math.abs(net) > (1 - LEAST_COVERED) * gross) {
      return;
    }
    // Debit and credit seldom share a row, and the columns of any other table nearly always do.
    boolean shareRows =
        source == Origin.Source.SIDES
            && entries.stream().mapToInt(entry -> entry.figure.row).distinct().count()
                < LEAST_COVERED * entries.size() + 1;
    if (shareRows && Math.abs(net) > 1e-6 * gross) {
      return;
    }
    Cut best = cut(entries);
    for (@Nullable Line[] slices : lines.slices) {
      Map<Optional<Line>, List<Signed>> byLabel =
          entries.stream()
              .collect(
                  Collectors.groupingBy(
                      entry -> Optional.ofNullable(slices[entry.figure.id]),
                      LinkedHashMap::new,
                      Collectors.toList()));
      Cut other = cut(byLabel.values().stream().flatMap(List::stream).toList());
      best = other.bits > best.bits + Weight.TELLING.bits ? other : best;
    }
    double bits =
        best.bits
            + (shareRows
                ? -Weight.BINDING.bits - best.runs.size()
                : source == Origin.Source.SIDES ? Weight.SEPARATE_SIDES.bits : 0);
    if (Math.min(bits, best.bits) > Weight.TELLING.bits) {
      Origin origin = Origin.found(source, bits, label);
      for (List<Signed> run : best.runs) {
        Map<Integer, Integer> signs = new TreeMap<>();
        run.stream()
            .skip(1)
            .forEach(entry -> signs.put(entry.figure.id, -entry.sign * run.get(0).sign));
        found.add(Equation.of(run.get(0).figure.id, signs, origin));
      }
    }
  }

  /** The runs that net to zero, with no bits if they leave much out. */
  private static Cut cut(List<Signed> entries) {
    double digit = entries.stream().mapToDouble(entry -> entry.figure.grain).min().orElseThrow();
    double slack =
        Math.min(digit, 1) < 0.005 ? Tolerance.of(digit, 2, 0) : Tolerance.of(digit, 0, 0);
    // Figures that are all multiples of one number, as dozens are, net to zero more often.
    double divisor =
        entries.stream()
            .map(entry -> BigInteger.valueOf(Math.round(entry.figure.number / digit)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .doubleValue();
    double unit = divisor > Judge.MOST_UNITS ? digit : divisor * digit;
    List<List<Signed>> runs = new ArrayList<>();
    NavigableMap<Double, Integer> starts = new TreeMap<>(Map.of(0.0, 0));
    Set<Double> seen = new HashSet<>();
    double sum = 0;
    double bits = 0;
    int covered = 0;
    for (int at = 0; at < entries.size(); at++) {
      sum += entries.get(at).sign * entries.get(at).figure.number;
      Map.Entry<Double, Integer> start = starts.ceilingEntry(sum - slack);
      List<Signed> run =
          start == null || start.getKey() > sum + slack
              ? List.of()
              : entries.subList(start.getValue(), at + 1);
      double side = run.stream().mapToDouble(entry -> Math.abs(entry.figure.number)).sum() / 2;
      double[] sizes =
          run.stream().mapToDouble(entry -> Math.abs(entry.figure.number)).sorted().toArray();
      // A running sum meets one value by chance about once in as many units as its steps are long.
      double own =
          run.isEmpty()
              ? 0
              : Judge.digits(
                      sizes[sizes.length * 2 / 3],
                      Math.max(
                          unit,
                          run.stream()
                              .mapToDouble(entry -> entry.figure.grain)
                              .min()
                              .orElseThrow()))
                  - Bits.of(starts.size()) / 2
                  - 2;
      // A run that leaves figures out before it is chosen among more.
      if (run.size() > 1
          && (run.size() >= starts.size() || own > Weight.BINDING.bits + Bits.of(starts.size()))) {
        boolean oneRow = run.size() == 2 && run.get(0).figure.row == run.get(1).figure.row;
        bits +=
            seen.add(side) && !oneRow
                ? run.stream().mapToDouble(entry -> entry.figure.limit(own)).max().orElseThrow()
                : Math.min(0, own);
        covered += oneRow ? 0 : run.size();
        runs.add(run);
        starts.clear();
        sum = 0;
      }
      starts.putIfAbsent(sum, at + 1);
    }
    return new Cut(
        runs,
        covered >= LEAST_COVERED * entries.size()
            ? bits - (covered < entries.size() ? Weight.BINDING.bits : 0)
            : 0);
  }
}
