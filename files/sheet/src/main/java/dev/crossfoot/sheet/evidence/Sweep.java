package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines in one direction, and takes each as a plain line or as the total of lines before it.
 * A total closes its parts, which brings it next to its own siblings.
 *
 * <p>A weak sum may be chance, and would then close lines that a later total needs. So this is a
 * beam search: it follows several parses, and keeps the one with the most evidence in all. The work
 * is linear in the lines.
 */
final class Sweep {

  /**
   * The search for sums with gaps or any signs pauses after so many lines without one, and then
   * tries one such stretch in twenty.
   */
  private static final int PATIENCE = 200;

  private static final int PAUSES = 20;

  /** The beam narrows, so that a sweep follows no more parses than this in all. */
  private static final int MOST_PARSES = 3_000;

  private static final int WIDE_BEAM = 16;
  private static final int NARROW_BEAM = 3;

  private static final double BEAM_BITS = 12;
  private static final int SIGNED_PARSES = 3;
  private static final int COMPARED_LINES = 12;

  private static final int MOST_MAKE_UPS = 4;

  /** The relations of a parse, the latest first. */
  private record Found(Relation relation, @Nullable Found earlier) {}

  private record Parse(@Nullable OpenLine top, @Nullable Found found, double score) {}

  private final Lines lines;
  private final int step;
  private final KnownSums known;
  private final @Nullable SignedSums signed;
  private final double subtraction;

  /** How many lines ago a sure sum last needed that search. */
  private int sinceSigned;

  /** Sweeps down the lines for a step of 1, and up for -1. Without {@code signed} it only adds. */
  Sweep(Lines lines, int step, KnownSums known, @Nullable SignedSums signed) {
    this.lines = lines;
    this.step = step;
    this.known = known;
    this.signed = signed;
    // A difference nearly always follows its terms.
    subtraction = signed == null ? Double.POSITIVE_INFINITY : step > 0 ? 0.6 : 3;
  }

  List<Relation> run(Runnable stopIfAsked) {
    List<Parse> beam = List.of(new Parse(null, null, 0));
    for (int line = step > 0 ? 0 : lines.count() - 1;
        line >= 0 && line < lines.count();
        line += step) {
      stopIfAsked.run();
      sinceSigned++;
      List<Parse> next = new ArrayList<>();
      for (int rank = 0; rank < beam.size(); rank++) {
        Parse parse = beam.get(rank);
        next.add(
            new Parse(
                pushed(line, known.totals.get(line), isAtEdge(line), parse.top),
                parse.found,
                parse.score));
        for (Candidate candidate : candidates(line, parse, rank)) {
          if (!candidate.agreement().isLocal()) {
            next.add(taken(line, candidate, parse, rank));
          } else if (candidate.score() > Weight.SURE.bits / 2) {
            next.add(noted(line, candidate, parse));
          }
        }
      }
      beam = best(next);
    }
    Deque<Relation> relations = new ArrayDeque<>();
    for (Found found = beam.get(0).found; found != null; found = found.earlier) {
      relations.addFirst(found.relation);
    }
    return List.copyOf(relations);
  }

  private boolean isAtEdge(int line) {
    return step > 0
        ? lines.captions[line].opensSection()
        : line + 1 == lines.count() || lines.captions[line + 1].opensSection();
  }

  private @Nullable OpenLine pushed(
      int line, boolean isTotal, boolean atEdge, @Nullable OpenLine earlier) {
    return known.parts.get(line) ? earlier : new OpenLine(line, isTotal, atEdge, false, earlier);
  }

  private List<Candidate> candidates(int line, Parse parse, int rank) {
    boolean cued = lines.cues.bonus[line] > 0;
    boolean thorough =
        rank < SIGNED_PARSES
            && (cued
                || (!known.parts.get(line)
                    && !known.totals.get(line)
                    && sinceSigned % (PAUSES * PATIENCE) < PATIENCE));
    Runs runs = new Runs(lines, line, lines.sample(line), lines.pivots(line), subtraction);
    List<Candidate> found = runs.find(parse.top, thorough && signed != null);
    double lasting = Math.max(Weight.FIRM.bits, Bits.of(lines.count()) - Weight.TELLING.bits);
    sinceSigned = runs.bestBroken > lasting ? 0 : sinceSigned;
    if (signed != null
        && thorough
        && found.stream()
            .noneMatch(
                candidate ->
                    candidate.score() > Weight.SURE.bits
                        && candidate.held() == lines.sample(line).length
                        && (candidate.terms().length < 3 || !candidate.subtracts()))) {
      Optional<Candidate> any = signed.find(line, step, parse.top, totalsOf(parse));
      any.ifPresent(
          candidate ->
              found.add(
                  new Candidate(
                      candidate.terms(),
                      candidate.copies(),
                      candidate.score() - subtraction,
                      candidate.agreement())));
      if (any.filter(candidate -> candidate.terms().length > 1 && candidate.score() > lasting)
          .isPresent()) {
        sinceSigned = 0;
      }
    }
    if (found.isEmpty()) {
      return found;
    }
    return found.stream()
        .filter(
            candidate ->
                candidate.terms().length > 1
                    && !(candidate.subtracts() && found.stream().anyMatch(candidate::pads)))
        .filter(candidate -> !known.imply(line, candidate.terms()))
        .sorted(Comparator.comparingDouble(Candidate::score).reversed())
        .limit(3)
        .toList();
  }

  private IntPredicate totalsOf(Parse parse) {
    Set<Integer> recent = new HashSet<>();
    for (Found found = parse.found;
        found != null && recent.size() < 2 * COMPARED_LINES;
        found = found.earlier) {
      recent.add(found.relation.total());
    }
    return line -> known.totals.get(line) || recent.contains(line);
  }

  /** The parse with a sum that closes nothing. */
  private Parse noted(int line, Candidate candidate, Parse before) {
    double score = Math.min(candidate.score() - Weight.BEING_A_TOTAL.bits, Weight.FIRM.bits - 1);
    return new Parse(
        pushed(line, known.totals.get(line), isAtEdge(line), before.top),
        new Found(
            new Relation(line, candidate.terms(), score, Origin.Source.NUMBERS), before.found),
        before.score + score);
  }

  private Parse taken(int line, Candidate candidate, Parse before, int rank) {
    double cue = lines.cues.bonus[line] - Weight.BEING_A_TOTAL.bits;
    Parse parse = closed(line, candidate, cue, before);
    if (candidate.score() > Weight.SURE.bits && rank == 0) {
      parse = withOtherMakeUps(line, candidate, before, parse);
    }
    // The same total may be broken down again in the next run.
    for (boolean more = candidate.score() > 0; more; ) {
      Optional<Candidate> again =
          new Runs(lines, line, lines.sample(line), lines.pivots(line), Double.POSITIVE_INFINITY)
              .find(parse.top, false).stream()
                  .filter(
                      other ->
                          other.score() > 2 * Weight.BEING_A_TOTAL.bits
                              && !other.agreement().isLocal())
                  .max(Comparator.comparingDouble(Candidate::score));
      more = again.isPresent();
      parse = more ? closed(line, again.get(), -2 * Weight.BEING_A_TOTAL.bits, parse) : parse;
    }
    boolean atEdge = isAtEdge(line);
    for (OpenLine open = before.top;
        open != null && open.line() != lineOf(parse.top);
        open = open.earlier()) {
      atEdge = open.atEdge();
    }
    return new Parse(pushed(line, true, atEdge, parse.top), parse.found, parse.score);
  }

  private static int lineOf(@Nullable OpenLine open) {
    return open == null ? -1 : open.line();
  }

  /**
   * Looks for other parts in the places where a sure sum fails, as when a statement changed over
   * the years.
   */
  private Parse withOtherMakeUps(int line, Candidate first, Parse before, Parse parse) {
    int[] left = lines.sample(line);
    Found found = parse.found;
    Optional<Candidate> last = Optional.of(first);
    for (int count = 0; signed != null && last.isPresent() && count < MOST_MAKE_UPS; count++) {
      int[] terms = last.get().terms();
      left =
          IntStream.of(left)
              .filter(
                  place ->
                      !requireNonNull(lines.at(line, place)).isSuspect()
                          && Judge.weigh(lines, line, terms, new int[] {place}).held() == 0)
              .toArray();
      if (left.length == 0) {
        break;
      }
      last =
          Stream.concat(
                  new Runs(lines, line, left, lines.pivotsAmong(line, left), subtraction)
                      .find(before.top, true).stream(),
                  signed.findIn(left, line, step, before.top, totalsOf(before)).stream())
              .filter(other -> other.score() > Weight.SURE.bits / 2)
              .max(
                  Comparator.comparingInt(Candidate::held)
                      .thenComparingInt(other -> -other.terms().length));
      if (last.isPresent()) {
        found =
            new Found(
                new Relation(line, last.get().terms(), last.get().score(), Origin.Source.NUMBERS),
                found);
      }
    }
    return new Parse(parse.top, found, parse.score);
  }

  /** The parse with a candidate accepted and its parts closed. The total is not yet open. */
  private Parse closed(int line, Candidate candidate, double cue, Parse parse) {
    Set<Integer> parts =
        IntStream.concat(
                IntStream.of(candidate.terms()).map(Relation::line),
                IntStream.of(candidate.copies()))
            .boxed()
            .collect(Collectors.toSet());
    int reach = parts.stream().mapToInt(part -> Math.abs(line - part)).max().orElseThrow();
    Deque<OpenLine> passed = new ArrayDeque<>();
    int between = 0;
    OpenLine open = parse.top;
    for (; open != null && Math.abs(line - open.line()) <= reach; open = open.earlier()) {
      if (parts.contains(open.line())) {
        between = passed.size();
      } else {
        passed.push(open);
      }
    }
    while (!passed.isEmpty()) {
      boolean over = passed.size() <= between;
      OpenLine kept = passed.pop();
      open =
          new OpenLine(kept.line(), kept.isTotal(), kept.atEdge(), over || kept.passedOver(), open);
    }
    double score = candidate.score() + cue;
    return new Parse(
        open,
        new Found(new Relation(line, candidate.terms(), score, Origin.Source.NUMBERS), parse.found),
        parse.score + score);
  }

  /** The best parses whose nearest open lines differ. */
  private List<Parse> best(List<Parse> parses) {
    if (parses.size() == 1) {
      return parses;
    }
    parses.sort(Comparator.comparingDouble(Parse::score).reversed());
    int width = Math.max(NARROW_BEAM, Math.min(WIDE_BEAM, MOST_PARSES / lines.count()));
    List<Parse> best = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (Parse parse : parses) {
      long nearest = 0;
      OpenLine open = parse.top;
      for (int k = 0; k < COMPARED_LINES && open != null; k++, open = open.earlier()) {
        nearest = nearest * 1_000_003 + open.line() + 1;
      }
      if (best.size() < width
          && parse.score > parses.get(0).score - BEAM_BITS
          && seen.add(nearest)) {
        best.add(parse);
      }
    }
    return best;
  }
}
