package dev.crossfoot.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists every flow of a small network, by trying each amount on each arc. It shares no code with
 * the searches.
 */
final class AllFlows {
  private final List<Arc> arcs;
  private final List<Map<String, Integer>> strandsInto = new ArrayList<>();
  private final List<int[]> found = new ArrayList<>();

  /**
   * By vertex: what has entered less what has left, and the most that the arcs not yet set can add
   * and take.
   */
  private final Map<String, long[]> balances = new HashMap<>();

  private AllFlows(MultipleNetwork network) {
    arcs = network.arcs();
    for (Arc arc : arcs) {
      int strands = arc.kind() == Arc.Kind.ORDINARY ? 1 : network.multiplicity();
      Map<String, Integer> net = new HashMap<>();
      arc.heads().forEach(head -> net.put(head, strands / arc.heads().size()));
      arc.tails().forEach(tail -> net.put(tail, -strands / arc.tails().size()));
      net.keySet().removeAll(Set.of(network.source(), network.sink()));
      net.forEach(
          (vertex, count) ->
              balances.computeIfAbsent(vertex, added -> new long[3])[count > 0 ? 1 : 2] +=
                  (long) Math.abs(count) * arc.capacity());
      strandsInto.add(net);
    }
  }

  /** Each flow as its amounts per strand. */
  static List<int[]> of(MultipleNetwork network) {
    AllFlows all = new AllFlows(network);
    all.tryFrom(0, new int[all.arcs.size()]);
    return all.found;
  }

  private void tryFrom(int arc, int[] flows) {
    if (arc == flows.length) {
      found.add(flows.clone());
      return;
    }
    for (flows[arc] = 0; flows[arc] <= arcs.get(arc).capacity(); flows[arc]++) {
      set(arc, flows[arc], 1);
      if (strandsInto.get(arc).keySet().stream()
          .map(balances::get)
          .allMatch(balance -> balance[0] + balance[1] >= 0 && balance[0] - balance[2] <= 0)) {
        tryFrom(arc + 1, flows);
      }
      set(arc, flows[arc], -1);
    }
  }

  private void set(int arc, int flow, int sign) {
    strandsInto
        .get(arc)
        .forEach(
            (vertex, count) -> {
              balances.get(vertex)[0] += (long) sign * count * flow;
              balances.get(vertex)[count > 0 ? 1 : 2] -=
                  (long) sign * Math.abs(count) * arcs.get(arc).capacity();
            });
  }
}
