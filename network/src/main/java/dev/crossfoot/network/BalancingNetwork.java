package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.search.GroupingTrees;
import dev.crossfoot.spi.Grouping;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The network whose flows are a problem's balanced tables (Smirnov, 2010, Theorems 2 to 4).
 *
 * <p>The groupings of sums are covered with trees. The first tree is the common part, a tree of
 * multiple arcs from the source down to the cells. Each other tree is a tree of ordinary arcs from
 * the cells up to the sink. So two dimensions give an ordinary network, three give multiplicity 2,
 * and four give 5. A sum x is tied to the sum above it by a <em>main</em> arc of capacity low(x),
 * and by an <em>additional</em> arc of capacity high(x) − low(x) through that sum's spare vertex,
 * which passes the upper sum's high less the lows of all below it.
 *
 * <p>Balanced tables are the flows of value k times the grand total that meet the <em>solvability
 * conditions</em>: on each main arc and its additional arc together, the flow is at least the main
 * arc's capacity. Cells that are whole, and sums of only such, would have no capacity and are left
 * out. Immutable.
 */
public final class BalancingNetwork {
  private static final String SOURCE = "x";
  private static final String SINK = "z";
  private static final int MOST_GROUPINGS = 64;

  /** A sum's three arcs, by index; the spare one is shared with its siblings. */
  private record Tie(int sum, int main, int additional, int spare) {}

  private final Problem problem;
  private final MultipleNetwork network;
  private final List<Tie> ties = new ArrayList<>();
  private final Map<String, Supplier<String>> names = new HashMap<>();

  /** Cell c enters by the arc at this index plus 2c, and splits by the next. */
  private final int firstCellArc;

  private BalancingNetwork(Problem problem) {
    this.problem = problem;
    List<List<Grouping>> trees = padded(problem);
    MultipleNetwork.Builder builder = MultipleNetwork.builder(trees.size() - 1, SOURCE, SINK);
    names.put(SOURCE, () -> "source");
    names.put(SINK, () -> "sink");
    List<String> roots =
        IntStream.range(0, trees.size())
            .mapToObj(part -> part == 0 ? SOURCE : SINK + part)
            .toList();
    List<String[]> leaves = new ArrayList<>();
    for (int part = 0; part < trees.size(); part++) {
      leaves.add(addTree(builder, trees.get(part), roots.get(part), part == 0));
    }
    firstCellArc = builder.size();
    for (int index = 0; index < problem.cells(); index++) {
      int cell = index;
      names.put("c" + cell, () -> problem.cellName(cell));
      builder.multiple(leaves.get(0)[cell], "c" + cell, 1);
      builder.split("c" + cell, leaves.stream().skip(1).map(leaf -> leaf[cell]).toList(), 1);
    }
    network = builder.join(roots.subList(1, roots.size()), SINK, problem.high(0)).build();
  }

  /** Why a problem has no such network, or empty if it has. */
  public static Optional<String> whyNot(Problem problem) {
    if (problem.groupings().isEmpty()) {
      return Optional.of(
          "it has free subsets, equations or a cost on the sums' errors, which a network cannot"
              + " carry");
    }
    return problem.groupings().size() > MOST_GROUPINGS
        ? Optional.of("it has more than " + MOST_GROUPINGS + " groupings of sums")
        : Optional.empty();
  }

  /** The multiplicity that a problem's network has, without building it. */
  public static int multiplicity(Problem problem) {
    return padded(problem).size() - 1;
  }

  private static List<List<Grouping>> padded(Problem problem) {
    whyNot(problem)
        .ifPresent(
            why -> {
              throw new InvalidInputException("the table has no network: " + why);
            });
    List<List<Grouping>> trees = new ArrayList<>(GroupingTrees.of(problem.groupings()));
    while (trees.size() < 2) {
      trees.add(List.of());
    }
    return trees;
  }

  /** Builds a problem's network. */
  public static BalancingNetwork of(Problem problem) {
    return new BalancingNetwork(problem);
  }

  /** Adds a tree's sums, and returns for each cell the vertex of the finest sum that holds it. */
  private String[] addTree(
      MultipleNetwork.Builder builder, List<Grouping> tree, String root, boolean common) {
    int[] above = new int[problem.cells()];
    IntFunction<String> vertex = sum -> sum == 0 ? root : "s" + sum;
    names.putIfAbsent(root, () -> problem.sumName(0));
    for (Grouping grouping : tree) {
      Map<Integer, List<Integer>> below = new LinkedHashMap<>();
      for (int sum = grouping.firstSum(); sum < grouping.endSum(); sum++) {
        int[] cells = problem.cellsOf(sum);
        if (cells.length > 0) {
          below.computeIfAbsent(above[cells[0]], upper -> new ArrayList<>()).add(sum);
        }
        for (int cell : cells) {
          above[cell] = sum;
        }
      }
      below.forEach(
          (upper, sums) -> {
            String top = vertex.apply(upper);
            String spare = top + "'";
            names.put(spare, () -> "spare");
            int room =
                Math.max(0, problem.high(upper) - sums.stream().mapToInt(problem::low).sum());
            int spareArc = connect(builder, top, spare, room, common);
            for (int sum : sums) {
              names.put(vertex.apply(sum), () -> problem.sumName(sum));
              int main = connect(builder, top, vertex.apply(sum), problem.low(sum), common);
              int additional =
                  connect(
                      builder,
                      spare,
                      vertex.apply(sum),
                      problem.high(sum) - problem.low(sum),
                      common);
              ties.add(new Tie(sum, main, additional, spareArc));
            }
          });
    }
    return IntStream.of(above).mapToObj(vertex).toArray(String[]::new);
  }

  /** Flow runs down the common part and up the others. */
  private static int connect(
      MultipleNetwork.Builder builder, String upper, String lower, int capacity, boolean common) {
    return (common
                ? builder.multiple(upper, lower, capacity)
                : builder.ordinary(lower, upper, capacity))
            .size()
        - 1;
  }

  /** The network. */
  public MultipleNetwork network() {
    return network;
  }

  /** The main arcs, the coarser sums' first in each part. */
  public List<Arc> mainArcs() {
    return ties.stream().map(tie -> arc(tie.main)).toList();
  }

  /** The multi-arc that carries 1 when the cell is up. */
  public Arc cellArc(int cell) {
    return arc(firstCellArc + 2 * Objects.checkIndex(cell, problem.cells()) + 1);
  }

  /** What a vertex stands for, in the table's labels. */
  public String describe(String vertex) {
    return requireNonNull(names.get(vertex), "no such vertex").get();
  }

  /**
   * The flow of a table, which fills each main arc before its additional arc.
   *
   * @throws InvalidInputException if the table overfills an arc
   */
  public MultipleFlow flowOf(boolean[] up) {
    int[] flows = new int[network.arcs().size()];
    for (Tie tie : ties) {
      int count = (int) IntStream.of(problem.cellsOf(tie.sum)).filter(cell -> up[cell]).count();
      flows[tie.main] = Math.min(count, problem.low(tie.sum));
      flows[tie.additional] = count - flows[tie.main];
      flows[tie.spare] += flows[tie.additional];
    }
    for (int cell = 0; cell < problem.cells(); cell++) {
      int flow = up[cell] ? 1 : 0;
      flows[firstCellArc + 2 * cell] = flow;
      flows[firstCellArc + 2 * cell + 1] = flow;
      flows[flows.length - 1] += flow;
    }
    return MultipleFlow.of(network, flows);
  }

  /** The table of a flow: a cell is up if flow passes through it. */
  public boolean[] tableOf(MultipleFlow flow) {
    boolean[] up = new boolean[problem.cells()];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = flow.on(cellArc(cell)) > 0;
    }
    return up;
  }

  /** Whether a flow has the grand total's value and meets the solvability conditions. */
  public boolean isBalanced(MultipleFlow flow) {
    return flow.value() >= (long) network.multiplicity() * problem.low(0)
        && ties.stream()
            .allMatch(
                tie ->
                    flow.on(arc(tie.main)) + flow.on(arc(tie.additional))
                        >= arc(tie.main).capacity());
  }

  private Arc arc(int index) {
    return network.arcs().get(index);
  }
}
