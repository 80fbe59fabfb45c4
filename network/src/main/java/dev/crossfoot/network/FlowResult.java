package dev.crossfoot.network;

import java.util.Map;

/**
 * The best flow that a {@link FlowSearch} found, and what it proved.
 *
 * @param flow the flow
 * @param valueBound no flow has a greater value
 * @param costBound no flow of this one's value costs less
 * @param stopped whether the search was stopped before it was done
 */
public record FlowResult(MultipleFlow flow, long valueBound, long costBound, boolean stopped) {
  /** {@return whether it is proved that no flow has a greater value} */
  public boolean isMaximum() {
    return flow.value() == valueBound;
  }

  /** {@return whether it is proved that no flow of the same value costs less} */
  public boolean isCheapest() {
    return flow.cost() == costBound;
  }

  /**
   * Says how much the search did, which is the same on any machine.
   *
   * @return by name: "work", in about nanoseconds; and where there were any, the "paths" that were
   *     labelled and the "cycles" that were cancelled in one projection, the "branches" on
   *     multi-arcs, and the "pivots" and "cuts" of the integer program
   */
  public Map<String, Long> counters() {
    return flow.counters;
  }
}
