package dev.crossfoot.minimize;

import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.search.GroupingTrees;
import dev.crossfoot.network.trace.FlowTrace;
import dev.crossfoot.spi.Grouping;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.WholeCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cancels the negative cycles inside one slice, and those that swap between two parallel slices.
 *
 * <p>With all other cells held, either is a two-dimensional problem in <em>moves</em>: a cell of
 * the slice, or a pair of cells at one place in the two slices of which one is up. What is left of
 * the sums then forms two trees, and so an ordinary network. Slices that leave more than two are
 * skipped, as are those whose sums are not all kept.
 */
final class Slices {
  private final Problem problem;
  private final WholeCosts costs;
  private final Search search;
  private final FlowTrace trace;
  private final List<Grouping> groupings;

  /** For each cell, its sum in each grouping. */
  private final int[][] sumsOf;

  private boolean[] up = new boolean[0];
  private int[] count = new int[0];

  Slices(Problem problem, WholeCosts costs, Search search, FlowTrace trace) {
    this.trace = trace;
    this.problem = problem;
    this.costs = costs;
    this.search = search;
    groupings = problem.groupings();
    sumsOf = IntStream.range(0, problem.cells()).mapToObj(problem::sumsOf).toArray(int[][]::new);
  }

  /**
   * Improves a table until no such cycle is left, or the search must stop. Offers the better
   * tables, and returns the last.
   */
  boolean[] improve(boolean[] table) {
    up = table.clone();
    trace.startAt(FlowEvent.Stage.SLICE_CYCLES, up);
    count =
        IntStream.range(0, problem.sums())
            .map(sum -> (int) IntStream.of(problem.cellsOf(sum)).filter(cell -> up[cell]).count())
            .toArray();
    for (boolean improved = true; improved && search.spend(0); ) {
      improved = false;
      for (int dimension = 0;
          dimension < groupings.get(0).depths().size() && search.spend(0);
          dimension++) {
        improved |= sweep(dimension);
      }
    }
    return up;
  }

  private boolean sweep(int dimension) {
    // Within a slice, groupings that differ only in this dimension group the moves alike.
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int g = 0; g < groupings.size(); g++) {
      List<Integer> rest = new ArrayList<>(groupings.get(g).depths());
      rest.set(dimension, 0);
      alike.computeIfAbsent(rest, key -> new ArrayList<>()).add(g);
    }
    List<List<Integer>> kinds = List.copyOf(alike.values());
    List<List<Integer>> depths = List.copyOf(alike.keySet());
    List<List<Grouping>> groupingTrees =
        GroupingTrees.of(
            IntStream.range(0, kinds.size())
                .mapToObj(kind -> new Grouping(depths.get(kind), kind, kind + 1))
                .toList());
    Grouping slicing = groupings.get(kinds.get(0).get(kinds.get(0).size() - 1));
    int finest =
        groupings.stream()
            .mapToInt(grouping -> grouping.depths().get(dimension))
            .max()
            .orElseThrow();
    boolean aligned =
        kinds.stream().allMatch(kind -> groupings.get(kind.get(0)).depths().get(dimension) == 0);
    if (groupingTrees.size() > 2
        || finest == 0
        || slicing.depths().get(dimension) < finest
        || !aligned) {
      return false;
    }
    List<List<List<Integer>>> trees =
        groupingTrees.stream()
            .map(tree -> tree.stream().map(grouping -> kinds.get(grouping.firstSum())).toList())
            .toList();
    // A cell's place is told by the sums that run across the slices.
    int[] across =
        IntStream.range(0, groupings.size())
            .filter(g -> groupings.get(g).depths().get(dimension) == 0)
            .toArray();
    List<Map<List<Integer>, Integer>> slices = new ArrayList<>();
    for (int sum = slicing.firstSum(); sum < slicing.endSum(); sum++) {
      Map<List<Integer>, Integer> places = new LinkedHashMap<>();
      IntStream.of(problem.cellsOf(sum))
          .forEach(
              cell ->
                  places.put(IntStream.of(across).mapToObj(g -> sumsOf[cell][g]).toList(), cell));
      slices.add(places);
    }
    boolean any = false;
    for (int one = 0; one < slices.size() && search.spend(0); one++) {
      boolean improved =
          cancel(
              IntStream.of(problem.cellsOf(slicing.firstSum() + one))
                  .mapToObj(cell -> new Move(cell, -1))
                  .toList(),
              kinds.get(0),
              trees);
      for (int other = one + 1;
          other < slices.size() && search.spend(30L * slices.get(one).size());
          other++) {
        improved |= cancel(swaps(slices.get(one), slices.get(other)), kinds.get(0), trees);
      }
      if (improved) {
        search.offer(up);
        search.spend((long) groupings.size() * up.length);
      }
      any |= improved;
    }
    return any;
  }

  /** A cell, and the partner that goes down when it goes up, or -1. */
  private record Move(int cell, int partner) {}

  private List<Move> swaps(Map<List<Integer>, Integer> one, Map<List<Integer>, Integer> other) {
    List<Move> moves = new ArrayList<>();
    one.forEach(
        (place, cell) -> {
          Integer partner = other.get(place);
          if (partner != null && up[cell] != up[partner]) {
            moves.add(new Move(cell, partner));
          }
        });
    return moves;
  }

  /** Sets the moves at their least cost, and says whether that is lower than before. */
  private boolean cancel(List<Move> moves, List<Integer> whole, List<List<List<Integer>>> trees) {
    if (moves.isEmpty()) {
      return false;
    }
    SmallNetwork network = new SmallNetwork();
    List<Integer> all = IntStream.range(0, moves.size()).boxed().toList();
    int[][] vertexOf = new int[2][moves.size()];
    Arrays.fill(vertexOf[1], 1);
    addSum(network, 1, 0, all, moves, whole);
    for (int side = 0; side < trees.size(); side++) {
      for (List<Integer> kind : trees.get(side)) {
        int[] vertices = vertexOf[side];
        for (List<Integer> members :
            all.stream()
                .collect(
                    Collectors.groupingBy(
                        m -> sumsOf[moves.get(m).cell][kind.get(0)],
                        TreeMap::new,
                        Collectors.toList()))
                .values()) {
          int upper = vertices[members.get(0)];
          int lower = network.addVertex();
          addSum(
              network, side == 0 ? upper : lower, side == 0 ? lower : upper, members, moves, kind);
          members.forEach(m -> vertices[m] = lower);
        }
      }
    }
    int first = network.arcs();
    for (int m = 0; m < moves.size(); m++) {
      Move move = moves.get(m);
      network.addArc(
          vertexOf[0][m],
          vertexOf[1][m],
          0,
          1,
          up[move.cell] ? 1 : 0,
          costs.cost(move.cell) - (move.partner < 0 ? 0 : costs.cost(move.partner)));
    }
    Optional<int[]> better = network.cheaperFlow(search::spend);
    better.ifPresent(
        flow ->
            all.stream()
                .filter(m -> (flow[first + m] == 1) != up[moves.get(m).cell])
                .map(moves::get)
                .forEach(this::make));
    better.ifPresent(flow -> trace.changedTo(up));
    return better.isPresent();
  }

  /** An arc for a set of moves, bounded by the slack of every sum that they change together. */
  private void addSum(
      SmallNetwork network,
      int tail,
      int head,
      List<Integer> members,
      List<Move> moves,
      List<Integer> kind) {
    Move any = moves.get(members.get(0));
    int flow = (int) members.stream().filter(m -> up[moves.get(m).cell]).count();
    int fall = flow;
    int rise = members.size() - flow;
    for (int g : kind) {
      int own = sumsOf[any.cell][g];
      int partners = any.partner < 0 ? -1 : sumsOf[any.partner][g];
      if (own != partners) {
        fall =
            Math.min(
                fall,
                Math.min(
                    count[own] - problem.low(own),
                    partners < 0 ? fall : problem.high(partners) - count[partners]));
        rise =
            Math.min(
                rise,
                Math.min(
                    problem.high(own) - count[own],
                    partners < 0 ? rise : count[partners] - problem.low(partners)));
      }
    }
    network.addArc(tail, head, flow - fall, flow + rise, flow, 0);
  }

  private void make(Move move) {
    for (int cell :
        move.partner < 0 ? new int[] {move.cell} : new int[] {move.cell, move.partner}) {
      up[cell] = !up[cell];
      for (int sum : sumsOf[cell]) {
        count[sum] += up[cell] ? 1 : -1;
      }
    }
  }
}
