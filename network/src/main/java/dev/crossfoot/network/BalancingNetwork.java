package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.BalancingArcs;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.WholeCosts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The network whose flows are a problem's balanced tables (Smirnov, 2010, Theorems 2 to 4).
 * Immutable.
 *
 * <p>The sums are arranged in as few trees of nested sums as will hold them all. The first tree is
 * the common part, with multiple arcs from the source down to the cells. Each other tree is a part,
 * with ordinary arcs from the cells up to the sink. So two dimensions give an ordinary network,
 * three give multiplicity 2, and four give 5.
 *
 * <p>A sum x is tied to the sum above it in two ways: by a <em>main</em> arc of capacity low(x),
 * and by an <em>additional</em> arc of capacity high(x) − low(x) through the upper sum's
 * <em>spare</em> vertex. That vertex passes the upper sum's high, less the lows of all the sums
 * below it.
 *
 * <p>Balanced tables are the flows of value k times the grand total that meet the <em>solvability
 * conditions</em>: on each main arc and its additional arc together, the flow is at least the main
 * arc's capacity. Cells that are whole, and sums of only such cells, would have no capacity and are
 * left out.
 *
 * <p>Those conditions are the network's lower bounds: each main arc's capacity, and the grand total
 * on the arc into the sink. A cell's multi-arc has the cell's cost. So the cheapest flow that meets
 * the bounds is the table with the least error, and any dearer one of its value has a negative
 * cycle (Theorem 8).
 */
public final class BalancingNetwork {
  private static final String SOURCE = "x";
  private static final String SINK = "z";

  private final Problem problem;
  private final WholeCosts costs;
  private final MultipleNetwork network;

  private final BalancingArcs arcs;
  private final Map<String, Supplier<String>> names = new HashMap<>();

  private BalancingNetwork(Problem problem) {
    this.problem = problem;
    arcs = new BalancingArcs(problem, work -> true);
    int k = arcs.multiplicity();
    MultipleNetwork.Builder builder = MultipleNetwork.builder(k, SOURCE, SINK);
    names.put(SOURCE, () -> "source");
    names.put(SINK, () -> "sink");
    costs = WholeCosts.of(problem, (1L << 56) / k / Math.max(64, problem.cells()));
    Set<Integer> main =
        arcs.ties().stream().map(BalancingArcs.Tie::main).collect(Collectors.toSet());
    for (int index = 0; index < arcs.treeArcs().size(); index++) {
      BalancingArcs.TreeArc arc = arcs.treeArcs().get(index);
      if (arc.part() == 0) {
        builder.multiple(name(arc.upper()), name(arc.lower()), arc.capacity());
      } else {
        builder.ordinary(name(arc.lower()), name(arc.upper()), arc.capacity());
      }
      builder.atLeast(main.contains(index) ? arc.capacity() : 0);
    }
    for (int index = 0; index < problem.cells(); index++) {
      int cell = index;
      names.put("c" + cell, () -> problem.cellName(cell));
      builder.multiple(name(arcs.leafVertex(0, cell)), "c" + cell, 1);
      builder.split(
          "c" + cell,
          IntStream.rangeClosed(1, k).mapToObj(part -> name(arcs.leafVertex(part, cell))).toList(),
          1,
          costs.cost(cell));
    }
    network =
        builder
            .join(
                IntStream.rangeClosed(1, k)
                    .mapToObj(part -> name(arcs.sumVertex(part, 0)))
                    .toList(),
                SINK,
                problem.high(0))
            .atLeast(problem.low(0))
            .build();
  }

  /** Names a vertex of a tree, and notes what it stands for. */
  private String name(int vertex) {
    int sum = arcs.sumAt(vertex);
    boolean spare = vertex % 2 == 1;
    String name =
        (sum > 0 ? "s" + sum : vertex < 2 ? SOURCE : SINK + vertex / 2) + (spare ? "'" : "");
    names.putIfAbsent(name, () -> spare ? "spare" : problem.sumName(sum));
    return name;
  }

  private static void requireNetwork(Problem problem) {
    whyNot(problem)
        .ifPresent(
            why -> {
              throw new InvalidInputException("the table has no network: " + why);
            });
  }

  /**
   * Says whether a problem has a balancing network.
   *
   * @param problem as {@code Crossfoot.problem} gives it
   * @return why it has none, or empty if it has one
   */
  public static Optional<String> whyNot(Problem problem) {
    return BalancingArcs.whyNot(problem);
  }

  /**
   * Works out a network's multiplicity without building it.
   *
   * @param problem a problem that has a network
   * @return its multiplicity k
   * @throws InvalidInputException if the problem has no network
   */
  public static int multiplicity(Problem problem) {
    requireNetwork(problem);
    return BalancingArcs.trees(problem).size() - 1;
  }

  /**
   * Builds a problem's network.
   *
   * @param problem as {@code Crossfoot.problem} gives it
   * @return the network
   * @throws InvalidInputException if the problem has none
   */
  public static BalancingNetwork of(Problem problem) {
    requireNetwork(problem);
    return new BalancingNetwork(problem);
  }

  /** {@return the vertices and arcs, as a multiple network like any other} */
  public MultipleNetwork network() {
    return network;
  }

  /** {@return what a cost of 1 in the network adds to a table's error, in steps} */
  public double costUnit() {
    return costs.unit();
  }

  /** {@return the main arcs, the coarser sums' first in each part} */
  public List<Arc> mainArcs() {
    return arcs.ties().stream().map(tie -> arc(tie.main())).toList();
  }

  /**
   * Finds a cell in the network.
   *
   * @param cell its number in the problem
   * @return the multi-arc that carries 1 when the cell is up
   */
  public Arc cellArc(int cell) {
    return arc(arcs.cellArc(Objects.checkIndex(cell, problem.cells())));
  }

  /**
   * Says what a vertex stands for.
   *
   * @param vertex one of the network's
   * @return its cell or sum in the table's labels, or else "source", "sink" or "spare"
   */
  public String describe(String vertex) {
    return requireNonNull(names.get(vertex), "no such vertex").get();
  }

  /**
   * Gives a table's flow, which fills each main arc before its additional arc.
   *
   * @param up for each cell of the problem, whether it is up
   * @return the flow
   * @throws InvalidInputException if the table overfills an arc
   */
  public MultipleFlow flowOf(boolean[] up) {
    return MultipleFlow.of(network, Arrays.copyOf(arcs.flowsOf(up), arcs.returnArc()));
  }

  /**
   * Gives a flow's table.
   *
   * @param flow a flow of this network
   * @return for each cell, whether flow passes through it
   */
  public boolean[] tableOf(MultipleFlow flow) {
    return arcs.tableOf(index -> flow.on(arc(index)));
  }

  /**
   * Says whether a flow's table is balanced.
   *
   * @param flow a flow of this network
   * @return whether it has the grand total's value and meets the solvability conditions
   */
  public boolean isBalanced(MultipleFlow flow) {
    return flow.value() >= (long) network.multiplicity() * problem.low(0)
        && arcs.ties().stream()
            .allMatch(
                tie ->
                    flow.on(arc(tie.main())) + flow.on(arc(tie.additional()))
                        >= arc(tie.main()).capacity());
  }

  private Arc arc(int index) {
    return network.arcs().get(index);
  }

  Problem problem() {
    return problem;
  }

  /** The cell that a split belongs to. */
  int cellOf(Arc split) {
    return (split.index() - arcs.cellArc(0)) / 2;
  }
}
