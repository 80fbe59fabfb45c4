package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes that a line is the sum of the run of open lines next to it, however long. */
final class Runs {
  /**
   * Runs up to this long are always tried, and longer ones while the total could still cover them.
   */
  private static final int ALWAYS = 40;

  /** Candidates that score less are not worth following. */
  static final double LEAST_SCORE = -5;

  private static final int FEW_IDLE_HITS = 3;
  private static final int MANY_PLACES = 8;
  private static final double SMALL_FIGURE = 30;

  private final Lines lines;
  private final int total;
  private final int[] places;
  private final int[] pivots;
  private final double subtraction;
  private final List<Candidate> found = new ArrayList<>();

  /** The run so far, and for each of its lengths the sum and the finest digit in each pivot. */
  private final List<OpenLine> run = new ArrayList<>();

  private final List<double[]> sums = new ArrayList<>();
  private final List<Integer> copies = new ArrayList<>();
  private final double[] targets;
  private double extraCost;
  private boolean sawAside;
  private boolean sawCopy;

  /** Whether this scan has met a sure plain sum, which any longer run would only pad. */
  private boolean isSettled;

  /** How many runs of this scan met the total with no evidence. */
  private int idleHits;

  /** The best score among the runs that skip a line or change their sign. */
  double bestBroken = LEAST_SCORE;

  /**
   * Takes the places to judge by, those to look in first, and what a subtraction costs; infinity
   * for none.
   */
  Runs(Lines lines, int total, int[] places, int[] pivots, double subtraction) {
    this.lines = lines;
    this.total = total;
    this.places = places;
    this.pivots = pivots;
    this.subtraction = subtraction;
    targets = new double[pivots.length];
    for (int p = 0; p < pivots.length; p++) {
      targets[p] = lines.number(total, pivots[p]);
    }
  }

  /** The candidates; with {@code broken}, also runs that skip a line or change their sign once. */
  List<Candidate> find(@Nullable OpenLine top, boolean broken) {
    scan(top, false, false, broken);
    if (sawAside) {
      scan(top, true, false, broken);
    }
    if (sawCopy) {
      scan(top, sawAside, true, false);
    }
    return found;
  }

  private void scan(
      @Nullable OpenLine top, boolean skipAsides, boolean skipCopies, boolean broken) {
    isSettled = false;
    idleHits = 0;
    run.clear();
    sums.clear();
    copies.clear();
    extraCost = (skipAsides ? 0.3 : 0) + (skipCopies ? 1 : 0);
    int width = pivots.length;
    double[] sum = new double[2 * width];
    double[] sizes = new double[width];
    for (int p = 0; p < width; p++) {
      sum[width + p] = requireNonNull(lines.at(total, pivots[p])).grain;
    }
    boolean unbounded = lines.cues.bonus[total] > 0 || total == 0 || total == lines.count() - 1;
    boolean covered = true;
    int steps = 0;
    for (OpenLine open = top;
        open != null && (steps++ < ALWAYS || covered) && !isSettled && idleHits < ALWAYS;
        open = open.earlier()) {
      boolean aside =
          open.passedOver()
              || (lines.cues.isOfWhich[open.line()] && !lines.cues.isOfWhich[total])
              || lines.cues.isAside[open.line()] != lines.cues.isAside[total];
      boolean copy = !run.isEmpty() && lines.areEqual(open.line(), run.get(run.size() - 1).line());
      sawAside |= aside;
      sawCopy |= copy;
      if (skipCopies && copy) {
        copies.add(run.get(run.size() - 1).line());
        run.set(run.size() - 1, open);
        tryRun();
      }
      if ((skipAsides && aside) || (skipCopies && copy)) {
        covered &= steps < 10 * ALWAYS + 4 * run.size();
        continue;
      }
      sum = sum.clone();
      covered = false;
      for (int p = 0; p < width; p++) {
        Figure part = lines.at(open.line(), pivots[p]);
        if (part != null) {
          sum[p] += part.number;
          sum[width + p] = Math.min(sum[width + p], part.grain);
          sizes[p] += Math.abs(part.number);
        }
        boolean mixed = sizes[p] > 1.001 * Math.abs(sum[p]);
        covered |=
            (sizes[p] > 0 || steps < 10 * ALWAYS)
                && sizes[p] <= 1.01 * Math.abs(targets[p]) * (mixed ? 8 : 1);
        covered |=
            mixed
                && unbounded
                && (steps < 100 * ALWAYS
                    || lines.cues.bonus[total] == 0
                    || total == lines.count() - 1);
      }
      run.add(open);
      sums.add(sum);
      tryRun();
    }
    if (broken && found.stream().noneMatch(candidate -> candidate.score() > Weight.SURE.bits)) {
      int whole = found.size();
      for (int length = 3; length <= Math.min(run.size(), ALWAYS) && idleHits < ALWAYS; length++) {
        tryBroken(length);
      }
      for (Candidate candidate : found.subList(whole, found.size())) {
        bestBroken = Math.max(bestBroken, candidate.score());
      }
    }
  }

  private void tryRun() {
    int length = run.size();
    if (length < 2) {
      return;
    }
    if (meets(length, length, 1)) {
      propose(length, length, -1, cost(length));
    }
    if (subtraction == Double.POSITIVE_INFINITY) {
      return;
    }
    if (meets(length, length - 1, -1)) {
      // A result is often the one before it less some costs.
      propose(
          length,
          ~(length - 1),
          -1,
          (lines.cues.bonus[total] > 0 ? cost(length) : Math.max(cost(length), 0.7))
              + subtraction
              + (run.get(length - 1).isTotal() ? -1 : 0));
    }
    if (length == 2 && meetsNearestLessFarthest()) {
      consider(
          new int[] {run.get(0).line(), ~run.get(1).line()},
          Math.max(cost(length), 0.7) + subtraction + 1);
    }
    if (meets(length, length, -1)) {
      propose(length, ~length, -1, Math.max(cost(length), 1) + subtraction + 5);
    }
  }

  private void tryBroken(int length) {
    double cost = Math.max(cost(length), 1) + 2 + Bits.of(length);
    for (int at = 0; at < length - 1; at++) {
      if (meetsWithout(length, at)) {
        propose(length, length, at, cost);
      }
      if (subtraction < Double.POSITIVE_INFINITY && at > 0 && meets(length, at, -1)) {
        propose(length, ~at, -1, cost + subtraction);
      }
    }
  }

  private double cost(int length) {
    if (length == lines.count() - 1) {
      return extraCost - Weight.ALL_OTHERS.bits;
    }
    return extraCost + (run.get(length - 1).endsARun() ? 0.7 : 1.3) * Bits.of(length);
  }

  /** Whether a run meets the total in some pivot, when its nearest lines take this sign. */
  private boolean meets(int length, int nearest, int sign) {
    double[] all = sums.get(length - 1);
    double[] near = sums.get(nearest - 1);
    int hits = 0;
    for (int p = 0; p < pivots.length; p++) {
      hits += isClose(all[p] + (sign - 1) * near[p], p, length) ? weight(p, length) : 0;
    }
    return hits > 1;
  }

  /**
   * Among many places, small figures meet some sum in one of them all the time, so they must do so
   * in two.
   */
  private int weight(int p, int length) {
    return places.length < MANY_PLACES
            || Math.abs(targets[p])
                > SMALL_FIGURE * length * Math.min(1, sums.get(length - 1)[pivots.length + p])
        ? 2
        : 1;
  }

  private boolean meetsNearestLessFarthest() {
    for (int p = 0; p < pivots.length; p++) {
      if (isClose(2 * sums.get(0)[p] - sums.get(1)[p], p, 2)) {
        return true;
      }
    }
    return false;
  }

  private boolean meetsWithout(int length, int skipped) {
    int hits = 0;
    for (int p = 0; p < pivots.length; p++) {
      double left = sums.get(skipped)[p] - (skipped == 0 ? 0 : sums.get(skipped - 1)[p]);
      hits +=
          left != 0 && isClose(sums.get(length - 1)[p] - left, p, length) ? weight(p, length) : 0;
    }
    return hits > 1;
  }

  private boolean isClose(double sum, int p, int length) {
    if (idleHits >= FEW_IDLE_HITS && Math.abs(targets[p]) < SMALL_FIGURE * length) {
      // Small counts come near many runs, so after a few the next must be met exactly.
      return targets[p] != 0
          && Math.abs(sum - targets[p])
              <= Tolerance.of(sums.get(length - 1)[pivots.length + p], 0, targets[p]);
    }
    return Math.abs(sum - targets[p])
        <= Math.max(
            Tolerance.of(sums.get(length - 1)[pivots.length + p], length, targets[p]),
            lines.slackOfRounded(length, targets[p]));
  }

  /**
   * {@code nearest} is the length if all are added, else the complement of how many of the nearest
   * are subtracted.
   */
  private void propose(int length, int nearest, int skipped, double cost) {
    int subtracted = nearest < 0 ? ~nearest : 0;
    int[] terms = new int[skipped < 0 ? length : length - 1];
    for (int at = 0, k = 0; at < length; at++) {
      if (at != skipped) {
        terms[k++] = at < subtracted ? ~run.get(at).line() : run.get(at).line();
      }
    }
    consider(terms, cost);
  }

  private void consider(int[] terms, double shapeCost) {
    double cost =
        shapeCost
            + Weight.USED_ASIDE.bits
                * IntStream.of(terms)
                    .filter(
                        term ->
                            lines.cues.isAside[Relation.line(term)] && !lines.cues.isAside[total])
                    .count();
    Judge.Agreement agreement = Judge.weigh(lines, total, terms, places);
    idleHits += agreement.bits() - cost < 0 ? 1 : 0;
    isSettled |=
        agreement.held() == places.length
            && agreement.bits() - cost > Weight.SURE.bits
            && terms[0] >= 0
            && lines.cues.bonus[total] == 0;
    if (agreement.held() > 0 && agreement.bits() - cost > LEAST_SCORE) {
      found.add(
          new Candidate(
              terms,
              copies.stream().mapToInt(line -> line).toArray(),
              agreement.bits() - cost,
              agreement));
    }
  }
}
