package dev.crossfoot.bench;

import dev.crossfoot.network.FlowResult;
import dev.crossfoot.network.FlowSearch;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.network.generate.RandomNetworks;
import java.time.Duration;
import java.util.Locale;

/**
 * Counts how many random networks of each size get a proved cheapest maximum flow in four seconds.
 */
final class Networks {
  private static final int[] MULTIPLICITIES = {1, 2, 3, 5};

  private Networks() {}

  static void run() {
    System.out.println(
        "| blocks | arcs, at most | capacities up to | networks | cheapest maximum flow proved |"
            + " slowest proof |\n"
            + "|--:|--:|--:|--:|--:|--:|");
    row(2, 9, 2_000);
    row(2, 1_000_000, 192);
    row(5, 20, 160);
    row(15, 10, 32);
    row(80, 10, 16);
  }

  private static void row(int blocks, int capacity, int count) {
    FlowSearch search = FlowSearch.create().timeLimit(Duration.ofSeconds(4));
    int arcs = 0;
    int proved = 0;
    long slowest = 0;
    for (int seed = 0; seed < count; seed++) {
      int k = MULTIPLICITIES[seed % 4];
      MultipleNetwork network =
          seed / 4 % 4 == 0
              ? RandomNetworks.mixed(k, blocks, capacity, seed)
              : RandomNetworks.splitting(k, blocks, capacity, seed);
      arcs = Math.max(arcs, network.arcs().size());
      long started = System.nanoTime();
      FlowResult result = search.cheapestMaximumFlow(network);
      if (result.isMaximum() && result.isCheapest()) {
        proved++;
        slowest = Math.max(slowest, System.nanoTime() - started);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %d | %,d | %,d | %,d | %,d | %.1f s |%n",
        blocks,
        arcs,
        capacity,
        count,
        proved,
        slowest / 1e9);
  }
}
