package dev.crossfoot.network;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A set of vertices with the source and without the sink. No flow's value exceeds its capacity.
 *
 * @param sourceSide the vertices
 * @param capacity that of all the strands that leave them
 */
public record Cut(Set<String> sourceSide, long capacity) {
  /**
   * Copies the set.
   *
   * @param sourceSide the vertices
   * @param capacity that of all the strands that leave them
   */
  public Cut {
    sourceSide = Collections.unmodifiableSet(new LinkedHashSet<>(sourceSide));
  }
}
