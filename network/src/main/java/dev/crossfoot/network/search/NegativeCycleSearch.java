package dev.crossfoot.network.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The complete search for multiple cycles of negative cost.
 *
 * <p>Each projection cancels its own negative cycles, as {@link CheapestCopies}. If they then agree
 * on every link, their difference from the best flow is a multiple cycle, and is negative unless
 * the best flow is as cheap. If not, a disputed link is a branch point, locked first as the best
 * flow has it. The projections' least cost bounds every multiple flow under the locks, so a branch
 * is cut once that is no lower than the best flow's. When no branch is left there is no negative
 * cycle, and the best flow is the cheapest (Smirnov, 2010, Theorems 8 and 9). The theorems are the
 * dissertation's; the bound and the branching are ours. Exponential at worst.
 *
 * <p>Numeric limits: as for {@link CycleCanceller}, and k times the cost of any flow must fit a
 * long. An instance serves one search, and leaves the network's copies and bounds changed.
 */
public final class NegativeCycleSearch {
  private final LinkedCirculation network;
  private final long[] cost;
  private final Budget budget;
  private final CheapestCopies copies;
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final long lowerBound;
  private boolean possible;

  /**
   * Settles the copies.
   *
   * @throws CancellationException if the budget ends first
   */
  public NegativeCycleSearch(LinkedCirculation network, long[] cost, Budget budget) {
    this.network = network;
    this.cost = cost;
    this.budget = budget;
    copies = new CheapestCopies(network, cost, budget);
    possible = copies.settleAll();
    lowerBound = copies.bound();
  }

  /** No multiple flow within the network's bounds costs less. */
  public long lowerBound() {
    return lowerBound;
  }

  /**
   * Goes on with the search until it has a flow that is cheaper than the best one, which differs
   * from it by a negative cycle; empty if there is none. Each call's best flow must be at least as
   * cheap as the last call's answer.
   *
   * @throws CancellationException if the budget ends first
   */
  public Optional<int[]> cheaperThan(int[] best) {
    return cheaperThan(
        IntStream.range(0, best.length).mapToLong(arc -> cost[arc] * best[arc]).sum(), best);
  }

  /**
   * The cheapest flow within the network's bounds, looked for near another; empty if there is none.
   */
  Optional<int[]> cheapest(int[] near) {
    Optional<int[]> best = Optional.empty();
    for (Optional<int[]> next = cheaperThan(Long.MAX_VALUE, near);
        next.isPresent();
        next = cheaperThan(next.get())) {
      best = next;
    }
    return best;
  }

  private Optional<int[]> cheaperThan(long bestCost, int[] best) {
    while (true) {
      if (possible && copies.bound() < bestCost) {
        int link = network.disputedLink(0);
        if (link < 0) {
          return Optional.of(copies.agreedFlows());
        }
        enter(Branch.first(network, link, true, best[link]));
        continue;
      }
      while (!branches.isEmpty() && branches.getFirst().isLast()) {
        Branch done = branches.pop();
        done.unlock(network);
        copies.settle(done.link());
      }
      if (branches.isEmpty()) {
        return Optional.empty();
      }
      enter(branches.pop().otherSide());
    }
  }

  private void enter(Branch branch) {
    branches.push(branch);
    budget.count("branches", 1);
    branch.lock(network);
    possible = copies.settle(branch.link());
  }
}
