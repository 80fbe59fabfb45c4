package dev.crossfoot.network.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A multiple network laid out as an ordinary one, in which an arc with k strands has k
 * <em>copies</em>. Immutable.
 *
 * <p>A flow of the ordinary network is a multiple flow once the copies of each <em>link</em> agree.
 * There are two layouts:
 *
 * <ul>
 *   <li>By projections, for a network that splits. Each projection has its own copy of the common
 *       part. The links are the multi-arcs, and the multiple arcs take their flow from the first
 *       projection.
 *   <li>By strands, for any network. The copies are the strands, and every arc with k copies is a
 *       link. This gives weaker bounds.
 * </ul>
 *
 * <p>The last arc is the <em>return arc</em> from the sink to the source, which makes every flow a
 * circulation.
 */
public final class ArcCopies {
  final int multiplicity;
  final boolean byProjections;
  final int vertices;

  /**
   * The copies of arc a are numbered from {@code firstCopy[a]} to before {@code firstCopy[a + 1]},
   * in the order of their projections.
   */
  final int[] firstCopy;

  /** Each copy's head, and then its tail. */
  final int[] ends;

  final int[] capacity;
  final BitSet links;

  private ArcCopies(Builder builder) {
    multiplicity = builder.multiplicity;
    byProjections = builder.byProjections;
    vertices = builder.vertices;
    firstCopy = builder.firstCopy.add(builder.copies).build().toArray();
    ends = builder.ends.build().toArray();
    capacity = builder.capacity.build().toArray();
    links = builder.links;
  }

  /** The number of arcs, with the return arc. */
  public int arcs() {
    return capacity.length;
  }

  /** The arc whose flow is the flow's value, per strand. */
  public int returnArc() {
    return capacity.length - 1;
  }

  /** An arc's capacity, per strand. */
  public int capacity(int arc) {
    return capacity[arc];
  }

  /**
   * The network whose flows are the pieces of a change. It has the change's arcs, each turned the
   * way that the change goes and with the change's size as its capacity, and the return arc with a
   * capacity of 1.
   */
  ArcCopies within(Change change) {
    Builder builder = new Builder(multiplicity, byProjections);
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int arc : arcsWithin(change)) {
      int amount = arc == returnArc() ? 1 : change.on(arc);
      builder.arc(Math.abs(amount), links.get(arc));
      for (int copy = firstCopy[arc]; copy < firstCopy[arc + 1]; copy++) {
        int head = numbers.computeIfAbsent(ends[2 * copy], added -> numbers.size());
        int tail = numbers.computeIfAbsent(ends[2 * copy + 1], added -> numbers.size());
        builder.copy(amount < 0 ? head : tail, amount < 0 ? tail : head);
      }
    }
    return builder.build();
  }

  /** The arcs of {@link #within}, by their numbers here. */
  int[] arcsWithin(Change change) {
    return IntStream.concat(
            IntStream.of(change.arcs()).filter(arc -> arc != returnArc()),
            IntStream.of(returnArc()))
        .toArray();
  }

  /** Takes each arc, followed by its copies. */
  public static final class Builder {
    private final int multiplicity;
    private final boolean byProjections;
    private final IntStream.Builder firstCopy = IntStream.builder();
    private final IntStream.Builder ends = IntStream.builder();
    private final IntStream.Builder capacity = IntStream.builder();
    private final BitSet links = new BitSet();
    private int arcs;
    private int copies;
    private int vertices;

    /** Starts one of the two layouts. */
    public Builder(int multiplicity, boolean byProjections) {
      this.multiplicity = multiplicity;
      this.byProjections = byProjections;
    }

    /** Starts the next arc. */
    public void arc(int perStrand, boolean isLink) {
      firstCopy.add(copies);
      capacity.add(perStrand);
      links.set(arcs++, isLink && multiplicity > 1);
    }

    /** Adds a copy of the latest arc. Vertices are numbered from 0. */
    public void copy(int tail, int head) {
      ends.add(head).add(tail);
      copies++;
      vertices = Math.max(vertices, Math.max(tail, head) + 1);
    }

    /** Takes the latest arc as the return arc. */
    public ArcCopies build() {
      return new ArcCopies(this);
    }
  }
}
