package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes that a line is a sum of a few near lines with any signs, some of them left out.
 *
 * <p>It tries all 3ⁿ choices for n lines in one place by meeting in the middle, and lets the judge
 * weigh the simplest that fit. Small figures fit by chance, so they get a smaller n.
 */
final class SignedSums {
  private static final int USUAL_LINES = 10;
  private static final int MOST_LINES = 14;
  private static final int MOST_CLOSED = 4;
  private static final int MOST_ABSENT = 12;
  private static final int LOOK_BACK = 60;
  private static final int MOST_FITS = 2_000;
  private static final int MOST_WEIGHED = 12;
  private static final int MANY_PLACES = 16;
  private static final double HOPELESS_SCORE = -20;
  private static final long INDEX_BITS = 0xFFF;

  /** A line within reach, with the cost of using it and of reaching over it. */
  private record Near(int line, double useCost, double skipCost) {}

  private record Question(int total, int pivot, List<Near> present, List<Near> absent) {}

  private record Fit(int[] terms, double cost) {}

  private final Lines lines;
  private final Map<Question, Optional<Candidate>> answered = new HashMap<>();

  SignedSums(Lines lines) {
    this.lines = lines;
  }

  /**
   * The best candidate for a total, from the lines on the side of {@code -step}. It may have only
   * one term.
   */
  Optional<Candidate> find(int total, int step, @Nullable OpenLine top, IntPredicate isTotal) {
    int[] pivots = lines.pivots(total);
    Optional<Candidate> best = Optional.empty();
    for (int p = 0; p < Math.min(pivots.length, lines.cues.bonus[total] > 0 ? 4 : 2); p++) {
      Optional<Candidate> found =
          answered.computeIfAbsent(
              question(total, pivots[p], step, top, isTotal),
              asked -> answer(asked, lines.sample(total)));
      if (found.isPresent()
          && (best.isEmpty()
              || (found.get().score() > best.get().score() && !found.get().pads(best.get()))
              || best.get().pads(found.get()))) {
        best = found;
      }
    }
    return best;
  }

  /** The same, judged by some places only. */
  Optional<Candidate> findIn(
      int[] places, int total, int step, @Nullable OpenLine top, IntPredicate isTotal) {
    return IntStream.of(lines.pivotsAmong(total, places))
        .mapToObj(pivot -> answer(question(total, pivot, step, top, isTotal), places))
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(Candidate::score));
  }

  private Question question(
      int total, int pivot, int step, @Nullable OpenLine top, IntPredicate isTotal) {
    Figure figure = requireNonNull(lines.at(total, pivot));
    double bits = Judge.digits(figure.number, Math.min(1, figure.grain));
    int room =
        (int)
            Math.min(
                lines.cues.bonus[total] > 0 || lines.count() < LOOK_BACK ? MOST_LINES : USUAL_LINES,
                3 + bits * (lines.sample(total).length > 1 ? 0.8 : 0.5));
    List<Near> present = new ArrayList<>();
    List<Near> absent = new ArrayList<>();
    List<Near> closedTotals = new ArrayList<>();
    List<Near> closedParts = new ArrayList<>();
    OpenLine open = top;
    for (int line = total - step, seen = 0;
        line >= 0 && line < lines.count() && seen < LOOK_BACK && present.size() < room;
        line -= step, seen++) {
      if (seen > LOOK_BACK / 2 && open != null) {
        line = open.line();
      }
      boolean aside = lines.cues.isAside[line] != lines.cues.isAside[total];
      boolean counts = lines.number(line, pivot) != 0;
      if (open != null && open.line() == line) {
        Near near =
            new Near(
                line,
                aside ? Weight.USED_ASIDE.bits : 0,
                aside || open.passedOver() ? Weight.SKIPPED_ASIDE.bits : Weight.SKIPPED_LINE.bits);
        (counts ? present : absent).add(near);
        open = open.earlier();
      } else if (counts && !aside) {
        boolean whole = isTotal.test(line);
        (whole ? closedTotals : closedParts)
            .add(new Near(line, whole ? Weight.REUSED_TOTAL.bits : Weight.REUSED_PART.bits, 0));
      }
    }
    List<Near> closed =
        closedTotals.subList(
            0, Math.min(closedTotals.size(), Math.max(room / MOST_CLOSED, room - present.size())));
    List<Near> chosen =
        Stream.of(
                present.subList(0, Math.min(present.size(), room - closed.size())),
                closed,
                closedParts)
            .flatMap(List::stream)
            .limit(room)
            .toList();
    return new Question(
        total, pivot, chosen, absent.subList(0, Math.min(absent.size(), MOST_ABSENT)));
  }

  private Optional<Candidate> answer(Question question, int[] places) {
    Candidate best = null;
    List<Candidate> weighed = new ArrayList<>();
    int[] others =
        IntStream.of(lines.pivotsAmong(question.total, places))
            .filter(place -> place != question.pivot)
            .toArray();
    List<Fit> fits = fits(question);
    for (int k = 0; k < fits.size() && weighed.size() < MOST_WEIGHED; k++) {
      Fit fit = fits.get(k);
      if (k >= MOST_WEIGHED / 4
          && Judge.weigh(lines, question.total, fit.terms, others).held() == 0) {
        continue;
      }

      Candidate candidate = completed(question, fit, places);
      if (weighed.stream().noneMatch(candidate::pads)) {
        best = best == null || candidate.score() > best.score() ? candidate : best;
      }
      weighed.add(candidate);
    }
    return Optional.ofNullable(best).filter(candidate -> candidate.score() > 0);
  }

  /** Adds each line that has no figure in the pivot, if other places are then the better for it. */
  private Candidate completed(Question question, Fit fit, int[] places) {
    int[] terms = fit.terms;
    Judge.Agreement first = Judge.weigh(lines, question.total, terms, places);
    double score = first.bits() - fit.cost;
    if (first.held() == places.length
        || score < HOPELESS_SCORE
        || (first.held() < 2 && places.length > MANY_PLACES && score < 0)) {
      return new Candidate(terms, new int[0], score, first);
    }
    double cost = fit.cost;
    for (int k = 0; k < question.absent.size() && places.length > 1; k++) {
      int[] before = terms;
      for (int term : new int[] {question.absent.get(k).line, ~question.absent.get(k).line}) {
        int[] longer = IntStream.concat(IntStream.of(before), IntStream.of(term)).toArray();
        double gained =
            Judge.weigh(lines, question.total, longer, places).bits()
                - cost
                - Weight.SUBTRACTED_TERM.bits;
        if (gained > score) {
          score = gained;
          terms = longer;
        }
      }
      cost += terms.length > before.length ? Weight.SUBTRACTED_TERM.bits : 0;
    }
    return new Candidate(
        terms, new int[0], score, Judge.weigh(lines, question.total, terms, places));
  }

  /** The choices that meet the total in the pivot, the cheapest first. */
  private List<Fit> fits(Question question) {
    List<Near> near = question.present;
    int half = near.size() / 2;
    Figure total = requireNonNull(lines.at(question.total, question.pivot));
    double[] first = sums(near.subList(0, half), question.pivot);
    double[] second = sums(near.subList(half, near.size()), question.pivot);
    double grain = total.grain;
    double noise = 0;
    for (Near each : near) {
      Figure part = requireNonNull(lines.at(each.line, question.pivot));
      grain =
          each.useCost == 0 && each.skipCost == Weight.SKIPPED_LINE.bits
              ? Math.min(grain, 10 * part.grain)
              : grain;
      noise += Math.abs(part.number) * 1e-12;
    }
    double slack = Tolerance.of(grain, Math.min(near.size(), 5), total.number) + noise;
    // Each sum carries its own index in its last bits, which lets one sort of primitives keep both.
    for (int code = 0; code < first.length; code++) {
      first[code] =
          Double.longBitsToDouble((Double.doubleToRawLongBits(first[code]) & ~INDEX_BITS) | code);
    }
    Arrays.sort(first);
    List<Fit> fits = new ArrayList<>();
    double affordable =
        6
            + Math.min(lines.sample(question.total).length, 4)
                * Judge.digits(total.number, Math.min(1, total.grain));
    for (int code = 0, tried = 0; code < second.length && tried < MOST_FITS; code++) {
      double wanted = total.number - second[code];
      int at = Arrays.binarySearch(first, wanted - slack);
      for (at = at < 0 ? ~at : at;
          at < first.length && first[at] <= wanted + slack;
          at++, tried++) {
        Fit fit =
            fit(
                near,
                (int) (Double.doubleToRawLongBits(first[at]) & INDEX_BITS) + code * first.length);
        if (fit.terms.length > 0 && fit.cost < affordable) {
          fits.add(fit);
        }
      }
    }
    fits.sort(Comparator.comparingDouble(Fit::cost));
    return fits;
  }

  /**
   * The sum for each choice, whose digits in base 3 say whether a line is left out, added or
   * subtracted.
   */
  private double[] sums(List<Near> near, int pivot) {
    double[] sums = new double[(int) Math.pow(3, near.size())];
    int filled = 1;
    for (Near each : near) {
      double size = lines.number(each.line, pivot);
      for (int code = 0; code < filled; code++) {
        sums[filled + code] = sums[code] + size;
        sums[2 * filled + code] = sums[code] - size;
      }
      filled *= 3;
    }
    return sums;
  }

  private static Fit fit(List<Near> near, int choice) {
    int[] terms = new int[near.size()];
    int count = 0;
    double cost = 1.5;
    double skipped = 0;
    for (int k = 0, rest = choice; rest > 0; k++, rest /= 3) {
      Near each = near.get(k);
      if (rest % 3 == 0) {
        skipped += each.skipCost;
        continue;
      }
      terms[count++] = rest % 3 == 1 ? each.line : ~each.line;
      cost +=
          each.useCost
              + (rest % 3 == 1 ? Weight.ADDED_TERM.bits : Weight.SUBTRACTED_TERM.bits)
              + (each.skipCost > 0 ? skipped : 0);
      skipped = each.skipCost > 0 ? 0 : skipped;
    }
    return new Fit(Arrays.copyOf(terms, count), cost);
  }
}
