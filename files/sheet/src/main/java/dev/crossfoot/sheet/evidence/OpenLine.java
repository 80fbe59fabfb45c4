package dev.crossfoot.sheet.evidence;

import org.jspecify.annotations.Nullable;

/**
 * A line that no total has taken as a part so far, on top of the earlier ones. Immutable, so that
 * rival parses share what they agree on.
 *
 * @param line the line
 * @param isTotal whether it is a total itself
 * @param atEdge whether it, or its first part, is at the edge of a section
 * @param passedOver whether a sum has reached over it
 * @param earlier the open line before it, or null
 */
record OpenLine(
    int line, boolean isTotal, boolean atEdge, boolean passedOver, @Nullable OpenLine earlier) {
  /** Whether a run of parts would naturally stop here. */
  boolean endsARun() {
    return earlier == null || atEdge || earlier.isTotal != isTotal || isTotal;
  }
}
