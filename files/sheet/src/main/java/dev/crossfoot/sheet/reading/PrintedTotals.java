package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.PrintedSum;
import dev.crossfoot.sheet.number.Tolerance;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the totals that a cube prints with the cells that they sum. */
public final class PrintedTotals {
  private static final int HANDFUL = 4;
  private static final int MULTIPLE_OF_ALL_UNITS = 30;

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
  private long commonDivisor = -1;

  /**
   * Whether most totals miss, and all of those exceed their cells, as they do if a line is not
   * shown.
   */
  private final boolean lackAPartEverywhere;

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
    lackAPartEverywhere =
        failing.size() > HANDFUL
            && 2 * failing.size() > all.size()
            && failing.stream().allMatch(total -> total.value.compareTo(total.parts.sum()) > 0);
  }

  /** Whether a total has no cells, or a missing value among them. */
  public boolean lacksParts(Total total) {
    return total.parts.count() == 0 || gaps.under(entries.labels(total.entry)).isPresent();
  }

  /**
   * Whether a total misses its cells by no more than it would if all were rounded to 3, 5 or 10.
   */
  boolean isOfRoundedFigures(Total total) {
    return IntStream.of(3, 5, 10)
        .anyMatch(
            unit ->
                total.parts.gap(total.value) <= Tolerance.ofRounded(unit, total.parts.count())
                    && total.value.doubleValue() % unit == 0
                    && commonDivisor() % unit == 0);
  }

  /** A handful of cells may share a divisor by chance. */
  private long commonDivisor() {
    if (commonDivisor < 0) {
      commonDivisor = entries.digits.length < HANDFUL ? 1 : MULTIPLE_OF_ALL_UNITS;
      for (int entry = 0; entry < entries.cellOf.length && commonDivisor > 1; entry++) {
        double value = entries.approximately(entry);
        commonDivisor =
            value % 1 != 0
                ? 1
                : BigInteger.valueOf(commonDivisor)
                    .gcd(BigInteger.valueOf((long) value))
                    .longValue();
      }
    }
    return commonDivisor;
  }

  /** Whether rounded figures, a withheld part or "of which" lines can account for a total's gap. */
  boolean isAccountedFor(Total total) {
    return isOfRoundedFigures(total)
        || lacksParts(total)
        || lackAPartEverywhere
        || (total.value.compareTo(total.parts.sum()) < 0 && hasOfWhichLines());
  }

  private boolean hasOfWhichLines() {
    return Stream.concat(entries.axes.down.levels.stream(), entries.axes.across.levels.stream())
        .flatMap(level -> level.labels().distinct().stream())
        .anyMatch(label -> new Wording(label).has(Meaning.OF_WHICH));
  }

  /** Whether there are totals both down and across. */
  boolean runBothWays() {
    return entries.axes.down.mayHaveTotals() && entries.axes.across.mayHaveTotals();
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

  /** Refuses the first of some totals that fail, unless it may be recomputed. */
  void refuseAny(List<Total> some, boolean recompute, Map<String, Hierarchy> hierarchies) {
    for (Total total : some) {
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
    return entries.axes.fields.grid().place(entries.row(total.entry), entries.column(total.entry));
  }
}
