package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.Change;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A change of a multiple flow: a whole amount on each arc's strands, conserved at each vertex. It
 * can be added to any flow that it {@linkplain #fits fits}. Immutable.
 *
 * <p>Its three kinds each check their own definition (Smirnov, 2010). Changes are equal if they
 * have the same amounts in the same network, whatever their kind.
 */
public sealed class FlowChange permits GeneralisedPath, AugmentingPath, MultipleCycle {
  private final MultipleNetwork network;
  final Change change;

  FlowChange(MultipleNetwork network, Map<Arc, Integer> amounts, String what) {
    this.network = network;
    change =
        Change.of(
            amounts.keySet().stream().mapToInt(network::indexOf).sorted(),
            arc -> requireNonNull(amounts.get(network.arcs().get(arc))));
    amounts.forEach(
        (arc, amount) -> {
          if (Math.abs((long) amount) > arc.capacity()) {
            throw new InvalidInputException(
                "%s changes the arc '%s' by %d, but its capacity is %d"
                    .formatted(what, arc.inWords(), amount, arc.capacity()));
          }
        });
    Conservation.require(network, IntStream.of(change.arcs()), change::on, what);
  }

  /**
   * Checks a change of no special kind.
   *
   * @param network its network
   * @param amounts what it adds to each strand of the arcs that it changes; negative where it goes
   *     against an arc
   * @return the change
   * @throws InvalidInputException if it is not conserved, or an amount exceeds its arc's capacity
   */
  public static FlowChange of(MultipleNetwork network, Map<Arc, Integer> amounts) {
    return new FlowChange(network, amounts, "the change");
  }

  /** {@return the network that it changes a flow of} */
  public final MultipleNetwork network() {
    return network;
  }

  /** {@return what it adds to each strand of the arcs that it changes, in the order of the arcs} */
  public final Map<Arc, Integer> amounts() {
    return Collections.unmodifiableMap(change.byArc(network.arcs()));
  }

  /**
   * Gives its amount on an arc.
   *
   * @param arc one of the network's
   * @return what it adds to each of the arc's strands; negative where it goes against the arc
   */
  public final int on(Arc arc) {
    return change.on(arc.index());
  }

  /** {@return what it adds to a flow's value, over all k strands} */
  public final long value() {
    return (long) network.multiplicity() * on(network.sinkArc());
  }

  /** {@return what it adds to a flow's cost} */
  public final long cost() {
    return amounts().entrySet().stream()
        .mapToLong(each -> network.cost(each.getKey()) * each.getValue())
        .sum();
  }

  /**
   * Says whether it can be added to a flow.
   *
   * @param flow a flow of the same network
   * @return whether every arc then stays from 0 to its capacity
   */
  public final boolean fits(MultipleFlow flow) {
    return timesItFits(flow) > 0;
  }

  /**
   * Says how often it can be added to a flow.
   *
   * @param flow a flow of the same network
   * @return the most times that keep every arc from 0 to its capacity
   */
  public final int timesItFits(MultipleFlow flow) {
    flow.requireSameNetwork(network);
    return amounts().entrySet().stream()
        .mapToInt(
            each ->
                each.getValue() > 0
                    ? flow.room(each.getKey()) / each.getValue()
                    : flow.on(each.getKey()) / -each.getValue())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FlowChange that
        && network.equals(that.network)
        && amounts().equals(that.amounts());
  }

  @Override
  public final int hashCode() {
    return amounts().hashCode();
  }

  /** The kind, and each arc with its amount. */
  @Override
  public final String toString() {
    return amounts().entrySet().stream()
        .map(
            each ->
                (each.getValue() > 0 ? "+" : "") + each.getValue() + " " + each.getKey().inWords())
        .collect(Collectors.joining("; ", getClass().getSimpleName() + "[", "]"));
  }
}
