package dev.crossfoot.network.search;

import dev.crossfoot.simplex.Constraint;
import dev.crossfoot.simplex.CuttingPlanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A least-cost multiple flow as an integer program for {@link CuttingPlanes}, to run beside a
 * search by branching.
 *
 * <p>Branching settles links one at a time, so with large capacities it may try very many flows
 * that are almost alike. The program takes all links at once and cares little about capacities, but
 * is slow on many arcs. So on a small network the two alternate, with ever larger shares of work,
 * until either is done.
 */
final class FlowProgram {
  private static final int MOST_ARCS = 1_000;

  /** A pivot skips the many zeros of a network's tableau, and so takes less time than it counts. */
  private static final int PROGRAM_SHARES = 8;

  private static final long FIRST_SHARE = 3_000_000;

  private FlowProgram() {}

  /**
   * The answer of whichever is done first.
   *
   * @param bounds gives the network with the bounds of the program
   * @param cost the cost that the program minimises
   * @param branching the other search, which is started anew with each share and throws {@link
   *     CancellationException} when that ends
   * @param ofProgram makes an answer of the program's flow, which is empty if no flow meets the
   *     bounds
   */
  static <T> T beside(
      LinkedCirculation bounds,
      long[] cost,
      Budget budget,
      Function<Budget, T> branching,
      Function<Optional<int[]>, T> ofProgram) {
    // Only the arcs whose flow can vary are variables.
    int[] open =
        IntStream.range(0, cost.length).filter(arc -> bounds.low(arc) < bounds.high(arc)).toArray();
    if (open.length > MOST_ARCS) {
      return branching.apply(budget);
    }
    int[] low = IntStream.range(0, cost.length).map(bounds::low).toArray();
    long[] limits = IntStream.of(open).mapToLong(arc -> bounds.high(arc) - low[arc]).toArray();
    CuttingPlanes program = null;
    for (long share = FIRST_SHARE; ; share += share / 2) {
      try {
        return branching.apply(budget.limitedTo(share));
      } catch (CancellationException shareOrBudgetEnded) {
        budget.spend(0);
      }
      CuttingPlanes running =
          program != null
              ? program
              : new CuttingPlanes(
                  IntStream.of(open).mapToLong(arc -> cost[arc]).toArray(),
                  limits,
                  conservation(bounds, low, open),
                  () -> !budget.allows(0));
      program = running;
      CuttingPlanes.Answer answer =
          running.solveWhole(budget.limitedTo(PROGRAM_SHARES * share)::allows);
      running.countInto(budget::count);
      if (answer != CuttingPlanes.Answer.STOPPED) {
        return ofProgram.apply(
            answer == CuttingPlanes.Answer.INFEASIBLE
                ? Optional.empty()
                : Optional.of(flowsOf(running, low, open)));
      }
      budget.spend(0);
    }
  }

  /**
   * For each vertex, that as much leaves as enters. An arc's variable is its flow above its lower
   * bound.
   */
  private static List<Constraint> conservation(LinkedCirculation network, int[] low, int[] open) {
    UnaryOperator<int[]> variables =
        arcs ->
            IntStream.of(arcs)
                .map(arc -> Arrays.binarySearch(open, arc))
                .filter(variable -> variable >= 0)
                .toArray();
    Circulation copies = network.copies;
    List<Constraint> constraints = new ArrayList<>();
    for (int vertex = 0; vertex < copies.vertices; vertex++) {
      int[] residuals =
          Arrays.copyOfRange(copies.residualArcs, copies.start[vertex], copies.start[vertex + 1]);
      int[] leaving =
          IntStream.of(residuals)
              .filter(residual -> residual % 2 == 0)
              .map(residual -> network.arcOfCopy[residual / 2])
              .toArray();
      int[] entering =
          IntStream.of(residuals)
              .filter(residual -> residual % 2 == 1)
              .map(residual -> network.arcOfCopy[residual / 2])
              .toArray();
      long constant =
          IntStream.of(leaving).mapToLong(arc -> low[arc]).sum()
              - IntStream.of(entering).mapToLong(arc -> low[arc]).sum();
      if (constant != 0 || variables.apply(leaving).length + variables.apply(entering).length > 0) {
        constraints.add(
            new Constraint(constant, variables.apply(leaving), variables.apply(entering)));
        constraints.add(
            new Constraint(-constant, variables.apply(entering), variables.apply(leaving)));
      }
    }
    return constraints;
  }

  private static int[] flowsOf(CuttingPlanes solved, int[] low, int[] open) {
    int[] flows = low.clone();
    for (int variable = 0; variable < open.length; variable++) {
      flows[open[variable]] += (int) solved.value(variable);
    }
    return flows;
  }

  /**
   * The cheapest flow between bounds on each arc, looked for near another; empty if there is none.
   */
  static Optional<int[]> cheapest(
      ArcCopies layout, int[] low, int[] high, long[] cost, int[] near, Budget budget) {
    return beside(
        new LinkedCirculation(layout, low, high),
        cost,
        budget,
        within ->
            new NegativeCycleSearch(new LinkedCirculation(layout, low, high), cost, within)
                .cheapest(near),
        found -> found);
  }
}
