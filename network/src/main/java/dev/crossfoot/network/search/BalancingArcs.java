package dev.crossfoot.network.search;

import dev.crossfoot.spi.Grouping;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * A problem's balancing network, by number alone. The exported {@code BalancingNetwork} describes
 * the network, and has the same arcs in the same order. Immutable.
 *
 * <p>The arcs are those of the trees, the common part's first; then two for each cell, into its
 * vertex and out of it; then the one into the sink; and last the return arc.
 */
public final class BalancingArcs {
  private static final int MOST_GROUPINGS = 64;

  /**
   * An arc of a tree.
   *
   * @param part 0 for the common part, where flow runs down the tree; else from 1 to k, where it
   *     runs up
   * @param upper the vertex nearer to the root
   * @param lower the other
   * @param capacity per strand
   */
  public record TreeArc(int part, int upper, int lower, int capacity) {}

  /**
   * The arcs that tie a sum to the one above it.
   *
   * @param sum the sum
   * @param upper the sum above it; 0 for the grand total
   * @param main its main arc
   * @param additional its additional arc
   * @param spare the arc between the upper sum and its spare vertex, which the sum shares with its
   *     siblings
   */
  public record Tie(int sum, int upper, int main, int additional, int spare) {}

  private final Problem problem;
  private final int multiplicity;
  private final List<TreeArc> treeArcs = new ArrayList<>();
  private final Map<Integer, Tie> ties = new LinkedHashMap<>();

  /** For each part, each cell's finest sum in that part's tree. */
  private final int[][] leafSums;

  /**
   * Takes a problem that has a network.
   *
   * @throws CancellationException if the budget ends first
   */
  public BalancingArcs(Problem problem, Budget budget) {
    this.problem = problem;
    List<List<Grouping>> trees = trees(problem);
    multiplicity = trees.size() - 1;
    leafSums = new int[trees.size()][problem.cells()];
    for (int part = 0; part < trees.size(); part++) {
      for (Grouping grouping : trees.get(part)) {
        budget.spend(0);
        addLevel(part, grouping);
      }
    }
  }

  /** Why a problem has no network, or empty if it has. */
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

  /** The groupings of each part's tree, from coarse to fine. There are at least two parts. */
  public static List<List<Grouping>> trees(Problem problem) {
    List<List<Grouping>> trees = new ArrayList<>(GroupingTrees.of(problem.groupings()));
    while (trees.size() < 2) {
      trees.add(List.of());
    }
    return trees;
  }

  private void addLevel(int part, Grouping grouping) {
    int[] above = leafSums[part];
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
          int top = sumVertex(part, upper);
          int spare =
              add(
                  new TreeArc(
                      part,
                      top,
                      top + 1,
                      Math.max(
                          0, problem.high(upper) - sums.stream().mapToInt(problem::low).sum())));
          for (int sum : sums) {
            int main = add(new TreeArc(part, top, sumVertex(part, sum), problem.low(sum)));
            int additional =
                add(
                    new TreeArc(
                        part, top + 1, sumVertex(part, sum), problem.high(sum) - problem.low(sum)));
            ties.put(sum, new Tie(sum, upper, main, additional, spare));
          }
        });
  }

  private int add(TreeArc arc) {
    treeArcs.add(arc);
    return treeArcs.size() - 1;
  }

  /** The network's multiplicity k. */
  public int multiplicity() {
    return multiplicity;
  }

  /** The arcs of the trees, which are the first arcs. */
  public List<TreeArc> treeArcs() {
    return Collections.unmodifiableList(treeArcs);
  }

  /** The ties of all sums, the coarser sums' first in each part. */
  public Collection<Tie> ties() {
    return Collections.unmodifiableCollection(ties.values());
  }

  /** The ties that lead from a cell to the root of a part. */
  public List<Tie> tiesAbove(int part, int cell) {
    List<Tie> above = new ArrayList<>();
    for (Tie tie = ties.get(leafSums[part][cell]); tie != null; tie = ties.get(tie.upper)) {
      above.add(tie);
    }
    return above;
  }

  /**
   * A sum's vertex, which is even; its spare vertex is the next. The grand total has one in each
   * part, and the common part's is the source.
   */
  public int sumVertex(int part, int sum) {
    return 2 * (sum == 0 ? part : multiplicity + sum);
  }

  /** The vertex of a cell's finest sum in a part. */
  public int leafVertex(int part, int cell) {
    return sumVertex(part, leafSums[part][cell]);
  }

  /** The sum that a vertex of a tree stands for, or is the spare vertex of. */
  public int sumAt(int vertex) {
    return Math.max(0, vertex / 2 - multiplicity);
  }

  /**
   * The multi-arc that carries 1 when the cell is up. The arc before it enters the cell's vertex.
   */
  public int cellArc(int cell) {
    return treeArcs.size() + 2 * cell + 1;
  }

  /** The multi-arc into the sink. */
  public int sinkArc() {
    return treeArcs.size() + 2 * problem.cells();
  }

  /** The arc whose flow is the grand total. */
  public int returnArc() {
    return sinkArc() + 1;
  }

  /** The layout by projections. */
  public ArcCopies copies(Budget budget) {
    int k = multiplicity;
    int sink = 2 * (k + problem.sums());
    ArcCopies.Builder copies = new ArcCopies.Builder(k, true);
    for (TreeArc arc : treeArcs) {
      if (arc.part == 0) {
        addShared(copies, arc.capacity, false, part -> arc.upper, part -> arc.lower);
      } else {
        copies.arc(arc.capacity, false);
        copies.copy(arc.lower * k + arc.part - 1, arc.upper * k + arc.part - 1);
      }
    }
    for (int index = 0; index < problem.cells(); index++) {
      int cell = index;
      if (cell % 65_536 == 0) {
        budget.spend(0);
      }
      addShared(copies, 1, false, part -> leafVertex(0, cell), part -> sink + 1 + cell);
      addShared(copies, 1, true, part -> sink + 1 + cell, part -> leafVertex(part, cell));
    }
    addShared(copies, problem.high(0), true, part -> sumVertex(part, 0), part -> sink);
    addShared(copies, problem.high(0), false, part -> sink, part -> sumVertex(0, 0));
    return copies.build();
  }

  /** Adds an arc that every projection has, given its ends in the projection on each part. */
  private void addShared(
      ArcCopies.Builder copies,
      int capacity,
      boolean isLink,
      IntUnaryOperator tail,
      IntUnaryOperator head) {
    copies.arc(capacity, isLink);
    for (int part = 1; part <= multiplicity; part++) {
      copies.copy(
          tail.applyAsInt(part) * multiplicity + part - 1,
          head.applyAsInt(part) * multiplicity + part - 1);
    }
  }

  /**
   * A table's flow, with bounds that only the flows of balanced tables meet: every main arc full,
   * and the grand total as the rules ask.
   */
  public LinkedCirculation balancedCirculation(boolean[] up, Budget budget) {
    LinkedCirculation circulation = new LinkedCirculation(copies(budget));
    budget.spend(0);
    circulation.setFlows(flowsOf(up));
    ties.values()
        .forEach(
            tie -> circulation.setBounds(tie.main, problem.low(tie.sum), problem.low(tie.sum)));
    circulation.setBounds(returnArc(), problem.low(0), problem.high(0));
    return circulation;
  }

  /** A cost for each arc, given those of the cells. */
  public long[] costs(IntToLongFunction ofCell) {
    long[] costs = new long[returnArc() + 1];
    for (int cell = 0; cell < problem.cells(); cell++) {
      costs[cellArc(cell)] = ofCell.applyAsLong(cell);
    }
    return costs;
  }

  /**
   * A table's flow on each arc. It fills each main arc before its additional arc, and may overfill
   * the latter.
   */
  public int[] flowsOf(boolean[] up) {
    int[] flows = new int[returnArc() + 1];
    for (Tie tie : ties.values()) {
      int count = 0;
      for (int cell : problem.cellsOf(tie.sum)) {
        count += up[cell] ? 1 : 0;
      }
      flows[tie.main] = Math.min(count, problem.low(tie.sum));
      flows[tie.additional] = count - flows[tie.main];
      flows[tie.spare] += flows[tie.additional];
    }
    for (int cell = 0; cell < problem.cells(); cell++) {
      int flow = up[cell] ? 1 : 0;
      flows[cellArc(cell) - 1] = flow;
      flows[cellArc(cell)] = flow;
      flows[sinkArc()] += flow;
    }
    flows[returnArc()] = flows[sinkArc()];
    return flows;
  }

  /** The table of a flow: a cell is up if flow passes through it. */
  public boolean[] tableOf(IntUnaryOperator flowOn) {
    boolean[] up = new boolean[problem.cells()];
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = flowOn.applyAsInt(cellArc(cell)) > 0;
    }
    return up;
  }
}
