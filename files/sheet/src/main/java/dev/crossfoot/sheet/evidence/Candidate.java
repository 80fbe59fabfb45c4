package dev.crossfoot.sheet.evidence;

import java.util.stream.IntStream;

/**
 * A possible sum for the line that a sweep has reached.
 *
 * @param terms its parts, as in a {@link Relation}
 * @param copies open lines that only repeat a part, and are closed with it
 * @param score its evidence, less the cost of its shape
 * @param agreement how it fared
 */
record Candidate(int[] terms, int[] copies, double score, Judge.Agreement agreement) {
  /**
   * Whether it is only another candidate with terms added that cancel, or are too small to matter.
   */
  boolean pads(Candidate other) {
    return other.terms.length < terms.length
        && other.held() >= held()
        && IntStream.of(other.terms)
            .allMatch(term -> IntStream.of(terms).anyMatch(own -> own == term));
  }

  int held() {
    return agreement.held();
  }

  boolean subtracts() {
    return IntStream.of(terms).anyMatch(term -> term < 0);
  }
}
