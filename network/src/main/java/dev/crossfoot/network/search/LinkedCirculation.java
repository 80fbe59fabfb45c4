package dev.crossfoot.network.search;

import java.util.Arrays;

/**
 * A multiple flow, with the flows on its {@link ArcCopies} and bounds on its arcs. A search changes
 * the copies' flows, and may leave those of a link in dispute. The multiple flow changes only by
 * {@link #setFlow} and {@link #add}.
 */
public final class LinkedCirculation {
  final ArcCopies layout;
  final Circulation copies;
  final int[] arcOfCopy;
  final int[] links;
  private final int[] flow;

  /** Starts with no flow, and with each arc between 0 and its capacity. */
  public LinkedCirculation(ArcCopies layout) {
    this(layout, new int[layout.arcs()], layout.capacity);
  }

  /** Starts with no flow, and with these bounds. */
  LinkedCirculation(ArcCopies layout, int[] low, int[] high) {
    this.layout = layout;
    arcOfCopy = new int[layout.ends.length / 2];
    copies =
        new Circulation(
            layout.vertices, layout.ends, new int[arcOfCopy.length], new int[arcOfCopy.length]);
    links = layout.links.stream().toArray();
    flow = new int[layout.arcs()];
    for (int arc = 0; arc < flow.length; arc++) {
      Arrays.fill(arcOfCopy, firstCopy(arc), endCopy(arc), arc);
      setBounds(arc, low[arc], high[arc]);
    }
  }

  int firstCopy(int arc) {
    return layout.firstCopy[arc];
  }

  int endCopy(int arc) {
    return layout.firstCopy[arc + 1];
  }

  /** The multiple flow on an arc, per strand. */
  public int flow(int arc) {
    return flow[arc];
  }

  /** The multiple flow on every arc. */
  public int[] flows() {
    return flow.clone();
  }

  /** Sets an arc's flow and that of its copies. The caller keeps the flow conserved. */
  public void setFlow(int arc, int perStrand) {
    flow[arc] = perStrand;
    Arrays.fill(copies.flow, firstCopy(arc), endCopy(arc), perStrand);
  }

  /** Sets every arc's flow. */
  public void setFlows(int[] perStrand) {
    for (int arc = 0; arc < flow.length; arc++) {
      setFlow(arc, perStrand[arc]);
    }
  }

  /** Adds a change to the flow. */
  public void add(Change change) {
    for (int k = 0; k < change.arcs().length; k++) {
      setFlow(change.arcs()[k], flow[change.arcs()[k]] + change.amounts()[k]);
    }
  }

  int low(int arc) {
    return copies.low[firstCopy(arc)];
  }

  int high(int arc) {
    return copies.high[firstCopy(arc)];
  }

  /** Sets an arc's bounds, and leaves the flows as they are. */
  public void setBounds(int arc, int low, int high) {
    Arrays.fill(copies.low, firstCopy(arc), endCopy(arc), low);
    Arrays.fill(copies.high, firstCopy(arc), endCopy(arc), high);
  }

  /** The flow that the copies give an arc once no link is in dispute. */
  int agreedFlow(int arc) {
    return copies.flow[firstCopy(arc)];
  }

  /** The least flow on any of a link's copies. */
  int least(int link) {
    int least = Integer.MAX_VALUE;
    for (int copy = firstCopy(link); copy < endCopy(link); copy++) {
      least = Math.min(least, copies.flow[copy]);
    }
    return least;
  }

  /** The greatest flow on any of a link's copies. */
  int most(int link) {
    int most = Integer.MIN_VALUE;
    for (int copy = firstCopy(link); copy < endCopy(link); copy++) {
      most = Math.max(most, copies.flow[copy]);
    }
    return most;
  }

  /** The first link whose copies differ, going round from a place among the links; or -1. */
  int disputedLink(int from) {
    for (int i = 0; i < links.length; i++) {
      int link = links[(int) (((long) from + i) % links.length)];
      if (least(link) != most(link)) {
        return link;
      }
    }
    return -1;
  }
}
