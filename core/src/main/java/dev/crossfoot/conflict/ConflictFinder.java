package dev.crossfoot.conflict;

import dev.crossfoot.problem.FlatProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Looks for a few sums that cannot all hold, in a problem of any size, within a fixed budget of
 * work. It may miss a conflict, but any that it gives is proved.
 */
public final class ConflictFinder {
  private static final long BUDGET_EACH = 2_000_000;
  private static final long BUDGET = 40_000_000;
  private static final int LONGEST_SUSPECT = 2_000;

  private final FlatProblem problem;
  private long left;
  private boolean hasTriedClusters;

  /** Starts on a problem. It is not safe for several threads. */
  public ConflictFinder(FlatProblem problem) {
    this.problem = problem;
  }

  /**
   * Tries the first 8 suspects, the first 16 and so on. The first call then tries each connected
   * cluster of short sums.
   */
  public Optional<int[]> find(int[] suspects, BooleanSupplier cancelled) {
    left = BUDGET;
    int[] usable =
        IntStream.of(suspects)
            .filter(sum -> problem.size(sum) <= LONGEST_SUSPECT)
            .distinct()
            .toArray();
    Optional<int[]> conflict = Optional.empty();
    for (int count = 8; conflict.isEmpty() && count / 2 < usable.length; count *= 2) {
      conflict = refute(Arrays.copyOf(usable, Math.min(count, usable.length)), cancelled);
    }
    if (conflict.isEmpty() && !hasTriedClusters) {
      conflict = amongClusters(cancelled);
      hasTriedClusters = conflict.isEmpty() && !cancelled.getAsBoolean();
    }
    return conflict;
  }

  private Optional<int[]> amongClusters(BooleanSupplier cancelled) {
    left = BUDGET;
    Optional<int[]> conflict = Optional.empty();
    for (int longest = 2;
        conflict.isEmpty() && longest <= 16 && left > 0 && !cancelled.getAsBoolean();
        longest *= 2) {
      Iterator<int[]> clusters = clusters(longest).iterator();
      while (conflict.isEmpty() && clusters.hasNext()) {
        conflict = refute(clusters.next(), cancelled);
      }
    }
    return conflict;
  }

  private Optional<int[]> refute(int[] sums, BooleanSupplier cancelled) {
    if (left <= 0 || cancelled.getAsBoolean()) {
      return Optional.empty();
    }
    BackjumpingSearch search = new BackjumpingSearch(problem, sums);
    search.run(BUDGET_EACH, cancelled);
    left -= search.work();
    return search.conflict();
  }

  /**
   * The binding sums of at most this length, grouped where they share cells, small groups first.
   * Fewer than three sums are left out: they always hold, unless one is firm.
   */
  private List<int[]> clusters(int longest) {
    int[] parent = IntStream.range(0, problem.cells()).toArray();
    int[] sums =
        IntStream.range(0, problem.sums())
            .filter(sum -> problem.size(sum) <= longest)
            .filter(sum -> problem.low(sum) > 0 || problem.high(sum) < problem.size(sum))
            .toArray();
    for (int sum : sums) {
      int[] cells = problem.cellsOf(sum);
      for (int cell : cells) {
        parent[root(parent, cell)] = root(parent, cells[0]);
      }
    }
    Map<Integer, List<Integer>> byRoot = new LinkedHashMap<>();
    for (int sum : sums) {
      byRoot
          .computeIfAbsent(root(parent, problem.cellsOf(sum)[0]), root -> new ArrayList<>())
          .add(sum);
    }
    return byRoot.values().stream()
        .filter(cluster -> cluster.size() >= 3 || cluster.stream().anyMatch(problem::isFirm))
        .sorted(Comparator.comparingInt(List::size))
        .map(cluster -> cluster.stream().mapToInt(i -> i).toArray())
        .toList();
  }

  private static int root(int[] parent, int cell) {
    while (parent[cell] != cell) {
      parent[cell] = parent[parent[cell]];
      cell = parent[cell];
    }
    return cell;
  }
}
