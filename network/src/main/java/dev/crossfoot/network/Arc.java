package dev.crossfoot.network;

import java.util.List;
import java.util.Locale;

/**
 * An arc of a multiple network. Capacities and flows are per strand.
 *
 * @param index its place in {@link MultipleNetwork#arcs}
 * @param kind what it is
 * @param tails one vertex, or the k tails of a multi-arc with a shared head
 * @param heads one vertex, or the k heads of a multi-arc with a shared tail
 * @param capacity the most that each strand carries
 */
public record Arc(int index, Kind kind, List<String> tails, List<String> heads, int capacity) {
  /** The three kinds of arc, with the two forms of multi-arc apart. */
  public enum Kind {
    /** One strand. */
    ORDINARY,
    /** k parallel strands with equal flow. */
    MULTIPLE,
    /** A multi-arc: k strands with equal flow from a shared tail. */
    SPLIT,
    /** A multi-arc: k strands with equal flow to a shared head. */
    JOIN
  }

  /**
   * Copies the lists.
   *
   * @param index its place among the network's arcs
   * @param kind what it is
   * @param tails where its strands start
   * @param heads where they end
   * @param capacity the most that each strand carries
   */
  public Arc {
    tails = List.copyOf(tails);
    heads = List.copyOf(heads);
  }

  /** {@return whether it is a split or a join} */
  public boolean isMultiArc() {
    return kind == Kind.SPLIT || kind == Kind.JOIN;
  }

  String tail(int strand) {
    return tails.get(kind == Kind.JOIN ? strand : 0);
  }

  String head(int strand) {
    return heads.get(kind == Kind.SPLIT ? strand : 0);
  }

  int strands(int multiplicity) {
    return kind == Kind.ORDINARY ? 1 : multiplicity;
  }

  /** The vertex that a multi-arc's strands share. */
  String sharedEnd() {
    return kind == Kind.JOIN ? heads.get(0) : tails.get(0);
  }

  /**
   * The arc as a line of a {@linkplain NetworkText network's text} names it, such as {@code split u
   * a,b,c}.
   */
  String inWords() {
    return kind.name().toLowerCase(Locale.ROOT)
        + " "
        + String.join(",", tails)
        + " "
        + String.join(",", heads);
  }
}
