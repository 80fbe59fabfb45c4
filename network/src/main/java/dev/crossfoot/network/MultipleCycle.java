package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.Map;

/**
 * A set of residual cycles in each projection, which agree on the common part. It changes a flow
 * and keeps its value. Immutable.
 */
public final class MultipleCycle extends FlowChange {
  private MultipleCycle(MultipleNetwork network, Map<Arc, Integer> amounts) {
    super(network, amounts, "the cycle");
  }

  /**
   * Checks a multiple cycle. Any change that is conserved and keeps the value falls into residual
   * cycles in each projection.
   *
   * @param network a network that splits
   * @param amounts what it adds to each strand of the arcs that it changes; negative where it goes
   *     against an arc
   * @return the cycle
   * @throws InvalidInputException if it is not conserved, changes the value or changes nothing, or
   *     the network does not split
   */
  public static MultipleCycle of(MultipleNetwork network, Map<Arc, Integer> amounts) {
    network.parts();
    MultipleCycle cycle = new MultipleCycle(network, amounts);
    if (cycle.change.isEmpty() || cycle.value() != 0) {
      throw new InvalidInputException(
          "a multiple cycle must change some arc and keep the value, but this changes %d arcs and adds %d"
              .formatted(cycle.change.arcs().length, cycle.value()));
    }
    return cycle;
  }
}
