package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.PrintedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the totals that a cube prints with the cells that they sum. */
public final class PrintedTotals {
  private static final int LEAST_SIDE_BITS = 7;

  /**
   * One printed total.
   *
   * @param entry its entry
   * @param value what the file says
   * @param parts its cells
   */
  public record Total(int entry, BigDecimal value, PrintedSum parts) {
    /** Whether the printed precision explains its distance from its cells. */
    public boolean agrees() {
      return parts.explains(value);
    }
  }

  public final List<Total> all;

  /** The totals that do not agree with their cells. */
  public final List<Total> failing;

  private final Entries entries;
  private final TotalLabels words;
  private final LabelSums<Boolean> gaps;

  /** Adds up the cells under each total. */
  public PrintedTotals(Entries entries, TotalLabels words) {
    this.entries = entries;
    this.words = words;
    LabelSums<PrintedSum> sums =
        new LabelSums<PrintedSum>(
            entries,
            entry ->
                entries.cellOf[entry] < 0
                    ? null
                    : PrintedSum.of(requireNonNull(entries.value(entry))),
            PrintedSum::plus);
    gaps =
        new LabelSums<Boolean>(
            entries,
            entry ->
                (entries.cellOf[entry] == Entries.MISSING
                        && !entries.keys.isTotal(entries.labels(entry), 0))
                    ? true
                    : null,
            Boolean::logicalOr);
    all =
        entries.totals.stream()
            .map(
                entry ->
                    new Total(
                        entry,
                        requireNonNull(entries.value(entry)),
                        sums.under(entries.labels(entry)).orElse(PrintedSum.NOTHING)))
            .toList();
    failing = all.stream().filter(total -> !total.agrees()).toList();
  }

  /** Whether a total has no cells, or a missing value among them. */
  public boolean lacksParts(Total total) {
    return total.parts.count() == 0 || gaps.under(entries.labels(total.entry)).isPresent();
  }

  /** The label that was taken for a total's though it only suggests one, if this total has one. */
  public Optional<String> doubtfulLabel(Total total) {
    return entries.totalLabels(total.entry).stream()
        .filter(label -> !words.marks(label))
        .findFirst();
  }

  /**
   * The labels that were taken for totals' and turn out to be ordinary. None agrees with its cells
   * anywhere, and each only suggests a total, or has no cells, or has another meaning and is too
   * small for one.
   */
  public Set<String> ordinaryLabels() {
    Map<String, Boolean> ordinary = new HashMap<>();
    for (Total total : all) {
      for (String label :
          total.value.signum() == 0 ? List.<String>of() : entries.totalLabels(total.entry)) {
        boolean tooSmall =
            total.value.abs().add(total.value.abs()).compareTo(total.parts.sum().abs()) < 0;
        boolean unlikely =
            !words.marks(label) || total.parts.count() == 0 || (!words.mentions(label) && tooSmall);
        ordinary.merge(label, !total.agrees() && unlikely, Boolean::logicalAnd);
      }
    }
    return ordinary.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** Refuses the first total that fails, unless it may be recomputed. */
  public void requireAgreement(boolean recompute, Map<String, Hierarchy> hierarchies) {
    for (Total total : failing) {
      String key =
          String.join(", ", entries.labels(total.entry)).replace(Axis.OVER_ALL, TotalLabels.TOTAL);
      Optional<String> doubtful = doubtfulLabel(total);
      boolean byWord = !entries.totalLabels(total.entry).isEmpty();
      Message category =
          byWord
              ? Message.of(
                  ". If the label is a real category, give ", Option.TOTAL_LABEL.with("none"))
              : Message.of(
                  ". If it has other parts, correct "
                      + hierarchies.entrySet().stream()
                          .flatMap(
                              each -> {
                                String code =
                                    entries
                                        .labels(total.entry)
                                        .get(entries.keys.fileColumns.indexOf(each.getKey()));
                                return each.getValue().parentCodes().contains(code)
                                    ? Stream.of(each.getValue().placeOf(code).toString())
                                    : Stream.empty();
                              })
                          .collect(Collectors.joining(" or ")));
      if (total.parts.count() == 0) {
        throw entries.refuse(
            total.entry,
            "the total "
                + total.value.toPlainString()
                + " ("
                + key
                + ") has no cells to sum. Add them",
            category);
      }
      if (doubtful.isPresent()) {
        throw entries.refuse(
            total.entry,
            "'"
                + doubtful.get()
                + "' reads like a total, but "
                + total.parts.gapTo(total.value)
                + ". If it sums all the others, give ",
            Option.TOTAL_LABEL.with(doubtful.get()),
            " and ",
            Option.RECOMPUTE_TOTALS,
            category);
      }
      if (!recompute) {
        // Where a part is missing, the total is the only record of it, and must not be replaced.
        throw entries.refuse(
            total.entry,
            "the total "
                + total.parts.gapTo(total.value)
                + ", which is more than the printed precision explains ("
                + key
                + "). ",
            lacksParts(total)
                ? "Fill in its missing values"
                : Message.of(
                    "Correct it, or give ", Option.RECOMPUTE_TOTALS, " to replace the totals"),
            category);
      }
    }
  }

  /** The totals that no other printed total holds: those that sum over the most columns. */
  public List<Total> outermost() {
    ToIntFunction<Total> reach =
        total ->
            Collections.frequency(entries.keys.expand(entries.labels(total.entry)), Axis.OVER_ALL);
    int most = all.stream().mapToInt(reach).max().orElse(0);
    return all.stream().filter(total -> reach.applyAsInt(total) == most).toList();
  }

  /**
   * Whether the cube is just two sides, such as debit and credit, whose totals are equal beyond
   * chance.
   */
  public boolean showTwoEqualSides() {
    Map<List<String>, Total> outermost = new HashMap<>();
    outermost().forEach(total -> outermost.put(entries.labels(total.entry), total));
    for (int column = 0; column < entries.keys.fileColumns.size(); column++) {
      List<String> sides = entries.table.labelsOf(entries.keys.fileColumns.get(column));
      double bits = 0;
      boolean equal = sides.size() == 2;
      for (Map.Entry<List<String>, Total> total :
          equal ? outermost.entrySet() : Set.<Map.Entry<List<String>, Total>>of()) {
        List<String> key = new ArrayList<>(total.getKey());
        int side = sides.indexOf(key.get(column));
        key.set(column, sides.get(side == 0 ? 1 : 0));
        Total other = outermost.get(key);
        BigDecimal value = total.getValue().value;
        equal &= side >= 0 && other != null && other.value.abs().compareTo(value.abs()) == 0;
        boolean shares =
            value.compareTo(BigDecimal.valueOf(100)) == 0 || value.compareTo(BigDecimal.ONE) == 0;
        bits +=
            shares
                ? 0
                : value.movePointRight(total.getValue().parts.decimals()).toBigInteger().bitLength()
                    / 2.0;
      }
      if (equal && bits >= LEAST_SIDE_BITS) {
        return true;
      }
    }
    return false;
  }

  /** The totals that are not exactly their sums. */
  public List<Total> inexact() {
    return all.stream().filter(total -> total.parts.sum().compareTo(total.value) != 0).toList();
  }

  /** In words, how a total misses its sum. */
  public String describe(Total total) {
    return place(total).words() + ": the total " + total.parts.gapTo(total.value);
  }

  /** Where a total stands. */
  public Place place(Total total) {
    return entries
        .layout
        .fields
        .grid()
        .place(entries.row(total.entry), entries.column(total.entry));
  }
}
