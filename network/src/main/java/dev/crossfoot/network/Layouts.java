package dev.crossfoot.network;

import dev.crossfoot.network.search.ArcCopies;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lays a network out as {@link ArcCopies}, for the searches. */
final class Layouts {
  private Layouts() {}

  /** By projections, given the network's parts. */
  static ArcCopies byProjections(MultipleNetwork network, Parts parts) {
    return layOut(network, parts);
  }

  /** By strands, which any network allows. */
  static ArcCopies byStrands(MultipleNetwork network) {
    return layOut(network, null);
  }

  private static ArcCopies layOut(MultipleNetwork network, @Nullable Parts parts) {
    int k = network.multiplicity();
    Map<String, Integer> numbers = new HashMap<>();
    BiFunction<String, Integer, Integer> number =
        (vertex, part) -> {
          int own = numbers.computeIfAbsent(vertex, added -> numbers.size());
          return parts == null ? own : own * k + part;
        };
    ArcCopies.Builder copies = new ArcCopies.Builder(k, parts != null);
    for (Arc arc : network.arcs()) {
      copies.arc(
          arc.capacity(), parts == null ? arc.kind() != Arc.Kind.ORDINARY : arc.isMultiArc());
      for (int part = 0; part < (parts == null ? arc.strands(k) : k); part++) {
        int strand = parts == null ? part : parts.strandIn(arc, part);
        if (strand >= 0) {
          copies.copy(number.apply(arc.tail(strand), part), number.apply(arc.head(strand), part));
        }
      }
    }
    copies.arc(network.sinkArc().capacity(), parts == null);
    for (int part = 0; part < k; part++) {
      copies.copy(number.apply(network.sink(), part), number.apply(network.source(), part));
    }
    return copies.build();
  }
}
