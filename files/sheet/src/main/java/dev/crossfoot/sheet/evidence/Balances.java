package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sums that run from one place of a line to the next: a running balance, which is the one
 * before it plus the movements beside it, and a closing balance that opens the next period.
 *
 * <p>The place before is the one above, the one below, or the last with the same label. Where a
 * movement has no sign of its own, each place takes the sign that holds there.
 */
final class Balances {
  private static final int NEAR_COLUMNS = 7;
  private static final int NEAR_ROWS = 3;
  private static final int PLACES_JUDGED = 30;
  private static final int PIVOTS = 3;
  private static final int MOST_ROWS_BETWEEN = 60;

  /** A line's figures in the order in which each follows from the one before; -1 where none is. */
  private record Order(int[] before) {}

  private record Found(Order order, int[] terms, double bits, boolean anySign) {}

  private final Lines lines;
  private final SheetLines sheet;
  private final List<Figure> figures;
  private final List<Equation> found = new ArrayList<>();

  private Balances(Lines lines, SheetLines sheet, List<Figure> figures) {
    this.lines = lines;
    this.sheet = sheet;
    this.figures = figures;
  }

  /** Takes the rows of a sheet, or its columns. */
  static List<Equation> find(Lines lines, SheetLines sheet, List<Figure> figures) {
    Balances balances = new Balances(lines, sheet, figures);
    for (int line = 0; line < lines.count(); line++) {
      if (lines.places[line].length > 2 && balances.takesPart(line)) {
        balances.search(line);
      }
    }
    return balances.found;
  }

  /** A column's name never keeps it out, but a sheet has too many rows to try those of rates. */
  private boolean takesPart(int line) {
    return !lines.isDown || !lines.cues.isAside[line];
  }

  private List<Order> orders(int line) {
    Figure[] own = lines.figures[line];
    List<Order> orders = new ArrayList<>();
    orders.add(new Order(IntStream.range(-1, own.length - 1).toArray()));
    orders.add(
        new Order(
            IntStream.rangeClosed(1, own.length).map(k -> k < own.length ? k : -1).toArray()));
    for (@Nullable Line[] slices : lines.isDown ? List.<@Nullable Line[]>of() : sheet.slices) {
      Map<@Nullable Line, Integer> last = new HashMap<>();
      int[] before = new int[own.length];
      for (int k = 0; k < own.length; k++) {
        before[k] = Objects.requireNonNullElse(last.put(slices[own[k].id], k), -1);
      }
      orders.add(new Order(before));
    }
    return orders;
  }

  private void search(int line) {
    int reach = lines.isDown ? NEAR_ROWS : NEAR_COLUMNS;
    int[] near =
        IntStream.range(Math.max(0, line - reach), Math.min(lines.count(), line + reach + 1))
            .filter(other -> other != line && takesPart(other))
            .toArray();
    Found best = null;
    for (Order order : orders(line)) {
      int[] linked =
          IntStream.range(0, order.before.length).filter(k -> order.before[k] >= 0).toArray();
      int[] judged = new Places(linked, List.of()).sample(PLACES_JUDGED);
      int[] moving = IntStream.of(judged).filter(k -> change(line, order, k) != 0).toArray();
      for (int pivot : new Places(moving, List.of()).sample(PIVOTS)) {
        double[] sizes =
            IntStream.of(near)
                .mapToDouble(other -> lines.number(other, lines.places[line][pivot]))
                .toArray();
        List<int[]> fits = new ArrayList<>();
        double slack =
            Tolerance.of(
                Math.min(
                    lines.figures[line][pivot].grain,
                    lines.figures[line][order.before[pivot]].grain),
                2,
                lines.figures[line][pivot].number);
        fit(
            near,
            sizes,
            new int[lines.isDown ? 2 : 3],
            0,
            0,
            change(line, order, pivot),
            slack,
            fits);
        for (int[] terms : fits) {
          Found candidate = judge(line, order, terms, moving);
          best = best == null || candidate.bits > best.bits ? candidate : best;
        }
      }
      if (!lines.isDown && order.before[0] < 0) {
        IntStream.of(near).forEach(other -> carry(line, other, order, judged));
      }
    }
    if (best != null && best.bits > Weight.TELLING.bits) {
      bind(line, best);
    }
  }

  private double change(int line, Order order, int k) {
    return lines.figures[line][k].number - lines.figures[line][order.before[k]].number;
  }

  /** Lists the signed choices of a few near lines that leave no rest. */
  private static void fit(
      int[] near,
      double[] sizes,
      int[] terms,
      int count,
      int from,
      double rest,
      double slack,
      List<int[]> fits) {
    if (count > 0 && Math.abs(rest) <= slack) {
      fits.add(Arrays.copyOf(terms, count));
    }
    for (int at = from;
        at < near.length && count < terms.length && fits.size() < PLACES_JUDGED * PIVOTS;
        at++) {
      terms[count] = near[at];
      fit(near, sizes, terms, count + 1, at + 1, rest - sizes[at], slack, fits);
      terms[count] = ~near[at];
      fit(near, sizes, terms, count + 1, at + 1, rest + sizes[at], slack, fits);
    }
  }

  private Found judge(int line, Order order, int[] terms, int[] judged) {
    double[] bits = new double[2];
    int[] held = new int[2];
    Set<Double> seen = new HashSet<>();
    for (int k : judged) {
      Figure balance = lines.figures[line][k];
      double change = change(line, order, k);
      double grain = Math.min(balance.grain, lines.figures[line][order.before[k]].grain);
      double moved = 0;
      for (int term : terms) {
        Figure part = lines.at(Relation.line(term), lines.places[line][k]);
        moved += part == null ? 0 : term < 0 ? -part.number : part.number;
        grain = part == null ? grain : Math.min(grain, part.grain);
      }
      double gap = Math.abs(Math.abs(change) - Math.abs(moved));
      if (moved != 0 && gap <= Tolerance.of(grain, terms.length + 1, balance.number)) {
        int flipped = change * moved < 0 ? 1 : 0;
        bits[flipped] +=
            seen.add(Math.abs(change)) ? balance.limit(Judge.digits(change, 2 * (grain + gap))) : 0;
        held[flipped]++;
      }
    }
    boolean anySign = held[1] > 0 && bits[1] > held[0] + held[1];
    int all = held[0] + (anySign ? held[1] : 0);
    double cost =
        Bits.of(2.0 * lines.count())
            + terms.length * Bits.of(4.0 * NEAR_COLUMNS)
            + Judge.bitsToChoose(all, judged.length);
    return new Found(
        order,
        terms,
        all < 2 || 3 * all < judged.length ? 0 : bits[0] + (anySign ? bits[1] - all : 0) - cost,
        anySign);
  }

  /**
   * The balance at one index as that at another, or at none, plus the movements.
   *
   * @param between whether the movements of the places between the two count too
   */
  private Equation equation(
      int line, int k, int before, int[] terms, boolean flipped, boolean between, Origin origin) {
    Map<Integer, Integer> signs = new TreeMap<>();
    int to = lines.places[line][k];
    int from =
        before < 0 || !between ? to : lines.places[line][before] + Integer.signum(k - before);
    if (before >= 0) {
      signs.put(lines.figures[line][before].id, 1);
    }
    for (int place = Math.min(from, to);
        place <= Math.max(from, to) && Math.abs(from - to) < MOST_ROWS_BETWEEN;
        place++) {
      for (int term : terms) {
        Figure part = lines.at(Relation.line(term), place);
        if (part != null) {
          signs.put(part.id, (term < 0) == flipped ? 1 : -1);
        }
      }
    }
    return Equation.of(lines.figures[line][k].id, signs, origin);
  }

  /**
   * In each place, takes the first form that holds. A total's row may stand between two balances.
   */
  private void bind(int line, Found balance) {
    Origin origin = Origin.found(Origin.Source.BALANCE, balance.bits, lines.captions[line].label());
    int[] before = balance.order.before;
    for (int k = 0; k < before.length; k++) {
      int at = k;
      IntStream.of(before[k], -1, before[k] < 0 ? -1 : before[before[k]])
          .distinct()
          .boxed()
          .flatMap(
              earlier ->
                  IntStream.range(0, 4)
                      .filter(form -> form < 2 || balance.anySign)
                      .mapToObj(
                          form ->
                              equation(
                                  line,
                                  at,
                                  earlier,
                                  balance.terms,
                                  form >= 2,
                                  form % 2 == 1,
                                  origin)))
          .filter(sum -> sum.holdsAmong(figures))
          .findFirst()
          .flatMap(sum -> sum.withoutZeros(figures))
          .ifPresent(found::add);
    }
  }

  /** Ties a line to another one's figure in the place before, if most such pairs are equal. */
  private void carry(int line, int other, Order order, int[] judged) {
    IntFunction<@Nullable Figure> twin =
        k -> {
          Figure earlier =
              order.before[k] < 0 ? null : lines.at(other, lines.places[line][order.before[k]]);
          return earlier != null
                  && earlier.number != 0
                  && earlier.number == lines.figures[line][k].number
              ? earlier
              : null;
        };
    int[] equal = IntStream.of(judged).filter(k -> twin.apply(k) != null).toArray();
    // Two lines that are equal in the same place too only show that nothing has moved.
    double bits =
        IntStream.of(equal)
                .filter(
                    k ->
                        lines.number(other, lines.places[line][k]) != lines.figures[line][k].number)
                .mapToObj(k -> lines.figures[line][k])
                .collect(
                    Collectors.toMap(
                        figure -> figure.number,
                        figure -> figure.limit(Judge.digits(figure.number, figure.grain)),
                        Math::max))
                .values()
                .stream()
                .mapToDouble(own -> own)
                .sum()
            - Judge.bitsToChoose(equal.length, judged.length)
            - Bits.of(4.0 * NEAR_COLUMNS * lines.count());
    if (equal.length > 1 && 5 * equal.length >= 2 * judged.length && bits > Weight.TELLING.bits) {
      Origin origin = Origin.found(Origin.Source.BALANCE, bits, lines.captions[line].label());
      for (int k = 0; k < order.before.length; k++) {
        Figure earlier = twin.apply(k);
        if (earlier != null) {
          found.add(
              new Equation(lines.figures[line][k].id, new int[] {earlier.id}, new int[0], origin));
        }
      }
    }
  }
}
