package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.Pieces;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * A generalised augmenting path: in each projection, one augmenting path and any residual cycles,
 * which agree on the common part and hold no {@link MultipleCycle}. It raises a flow's value by k.
 * Immutable.
 *
 * <p>It <em>holds</em> a cycle that goes the same way as it on each of the cycle's arcs, and no
 * further. So each residual cycle in it is needed to make the projections agree.
 */
public final class AugmentingPath extends FlowChange {
  AugmentingPath(MultipleNetwork network, Map<Arc, Integer> amounts) {
    super(network, amounts, "the augmenting path");
    if (value() != network.multiplicity()) {
      throw new InvalidInputException(
          "the change adds %d to the value, and an augmenting path adds %d"
              .formatted(value(), network.multiplicity()));
    }
  }

  /**
   * Checks an augmenting path. The search for a cycle in it takes exponential time in its own arcs
   * at worst.
   *
   * @param network a network that splits
   * @param amounts what it adds to each strand of the arcs that it changes; negative where it goes
   *     against an arc
   * @return the path
   * @throws InvalidInputException if it is not conserved, does not add k to the value or holds a
   *     multiple cycle, or the network does not split
   * @throws CancellationException if the thread is interrupted
   */
  public static AugmentingPath of(MultipleNetwork network, Map<Arc, Integer> amounts) {
    AugmentingPath path = new AugmentingPath(network, amounts);
    new Pieces(network.projections(), work -> !Thread.currentThread().isInterrupted())
        .cycleIn(path.change)
        .ifPresent(
            cycle -> {
              throw new InvalidInputException(
                  "an augmenting path may hold no multiple cycle; take out "
                      + MultipleCycle.of(network, cycle.byArc(network.arcs())));
            });
    return path;
  }
}
