package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Weighs what the sums show about the lines that they run along, where they hold and where not. */
final class TotalCues {
  /** The parts of a mean are of one size. */
  private static final double WIDEST_MEAN = 30;

  /** How often the totals along one line fare in each way. */
  private static final class Tally {
    int held;
    int hundreds;

    /** The totals that are parts of a small total, and so cannot be 100 themselves. */
    int inner;

    int means;
    int exceeding;
    int failed;
    int blank;
    int summed;
  }

  private TotalCues() {}

  static void weigh(FoundSums sums, SheetLines lines) {
    List<Figure> figures = sums.figures.all;
    Map<Line, Tally> tallies = new HashMap<>();
    List<Equation> telling =
        sums.equations.stream()
            .filter(
                sum ->
                    sum.parts().count() > 1
                        && sum.origin().netBits()
                            > (sum.subtracted().length > 0 ? Weight.BINDING : Weight.TELLING).bits)
            .toList();
    Map<Line, BitSet> inner = new HashMap<>();
    telling.stream()
        .filter(sum -> figures.get(sum.total()).number <= 100 + 1e-6)
        .forEach(
            sum ->
                lines
                    .along(sum)
                    .forEach(
                        line ->
                            sum.parts()
                                .forEach(
                                    id ->
                                        inner
                                            .computeIfAbsent(line, any -> new BitSet())
                                            .set(id - line.figures.get(0).id))));
    for (Equation sum : telling) {
      for (Line line : lines.along(sum)) {
        Tally tally = tallies.computeIfAbsent(line, any -> new Tally());
        tally.held++;
        tally.summed += (int) sum.members().count();
        tally.hundreds += isWhole(figures.get(sum.total()), sum, figures) ? 1 : 0;
        tally.inner +=
            inner.containsKey(line) && inner.get(line).get(sum.total() - line.figures.get(0).id)
                ? 1
                : 0;
      }
    }
    for (FoundSums.Miss miss : sums.misses) {
      Equation sum = miss.equation();
      double total = figures.get(sum.total()).number;
      DoubleSummaryStatistics parts =
          sum.parts()
              .mapToDouble(id -> figures.get(id).number)
              .filter(part -> part != 0)
              .summaryStatistics();
      if (parts.getCount() < 2 || sum.subtracted().length > 0 || total == 0) {
        continue;
      }
      // The year's opening balance is its first month's, and its closing balance the last month's.
      boolean isAnEnd =
          figures.get(sum.added()[0]).number == total
              || figures.get(sum.added()[sum.added().length - 1]).number == total;
      boolean among =
          !isAnEnd
              && parts.getMin() <= total
              && total <= parts.getMax()
              && Math.abs(parts.getSum() - total) > 0.1 * Math.abs(total);
      for (Line line : lines.along(sum)) {
        if (line.shape != Line.Shape.COLUMN
            && sum.members().anyMatch(id -> lines.isCrossedOut(figures.get(id), line))) {
          continue;
        }
        Tally tally = tallies.computeIfAbsent(line, any -> new Tally());
        if (among
            && (miss.holdsElsewhere()
                ? parts.getMin() > 0 || Math.max(-parts.getMin(), parts.getMax()) < 100
                : parts.getMax() < WIDEST_MEAN * parts.getMin())) {
          tally.means++;
        } else if (total > parts.getMax() && total > 0.8 * parts.getSum()) {
          tally.exceeding++;
          tally.hundreds += total == 100 && parts.getSum() > 95 ? 1 : 0;
        } else {
          tally.failed++;
        }
      }
    }
    sums.blanks.forEach(
        parts ->
            lines
                .along(parts)
                .forEach(line -> tallies.computeIfAbsent(line, any -> new Tally()).blank++));

    // Among many lines of small counts, some add up to 100 by chance.
    double chance =
        Bits.of(
            tallies.size()
                / (1.0 + tallies.values().stream().filter(tally -> tally.hundreds > 0).count()));
    tallies.forEach(
        (line, tally) -> {
          int tried = tally.held + tally.means + tally.exceeding + tally.failed;
          line.cues.addIf(
              tally.held > tally.means + tally.failed
                  && 4 * tally.summed >= lines.telling(line).size(),
              Weight.SUMMED);

          line.cues.addIf(2 * tally.means > tried, Weight.MEAN);
          line.cues.addIf(
              2 * tally.exceeding > tried && tally.hundreds == 0, Weight.EXCEEDS_ITS_PARTS);
          line.cues.addIf(
              tally.hundreds
                      > (chance > 2 && line.figures.stream().noneMatch(Figure::hasFraction) ? 1 : 0)
                  && 3 * tally.hundreds > 2 * (tried - tally.inner),
              Weight.ADDS_UP_TO_100);
          line.cues.addIf(
              tally.blank > 0 && tried == 0 && line.shape == Line.Shape.COLUMN, Weight.NO_TOTAL);
        });
    if (lines.all.stream().noneMatch(TotalCues::showsMoney)) {
      tallies
          .keySet()
          .forEach(
              line -> line.cues.addIf(line.cues.has(Weight.SUMMED), Weight.SUMMED_WITHOUT_MONEY));
    }
  }

  /** A price shows it too, as a factor that varies and has no total. */
  private static boolean showsMoney(Line line) {
    return line.cues.has(Weight.MONEY)
        || (line.cues.has(Weight.PRODUCT) && line.figures.stream().anyMatch(Figure::hasFraction))
        || (line.cues.has(Weight.FACTOR) && !line.cues.has(Weight.SUMMED, Weight.CONSTANT));
  }

  /** Whether a total is 100, or 1 with parts that are fractions. */
  private static boolean isWhole(Figure total, Equation sum, List<Figure> figures) {
    return Math.abs(total.number - 100) < 1e-6
        || (Math.abs(total.number - 1) < 1e-6
            && sum.parts().allMatch(id -> figures.get(id).hasFraction()));
  }
}
