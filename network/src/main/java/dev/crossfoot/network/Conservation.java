package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The rule that what enters a vertex leaves it, for flows and for their changes. */
final class Conservation {
  private Conservation() {}

  /**
   * Refuses amounts on these arcs that are not conserved at some vertex other than the source and
   * the sink.
   */
  static void require(
      MultipleNetwork network, IntStream arcs, IntUnaryOperator amountOf, String what) {
    Map<String, Long> surplus = new LinkedHashMap<>();
    arcs.forEach(
        index -> {
          Arc arc = network.arcs().get(index);
          long amount = amountOf.applyAsInt(index);
          for (int strand = 0;
              amount != 0 && strand < arc.strands(network.multiplicity());
              strand++) {
            surplus.merge(arc.tail(strand), -amount, Long::sum);
            surplus.merge(arc.head(strand), amount, Long::sum);
          }
        });
    surplus.forEach(
        (vertex, left) -> {
          if (left != 0 && !vertex.equals(network.source()) && !vertex.equals(network.sink())) {
            throw new InvalidInputException(
                what
                    + " is not conserved at vertex '"
                    + vertex
                    + "': what enters less what leaves is "
                    + left);
          }
        });
  }
}
