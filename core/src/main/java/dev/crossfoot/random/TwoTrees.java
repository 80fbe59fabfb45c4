package dev.crossfoot.random;

import dev.crossfoot.problem.FlatProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits a problem's binding sums into two families, in each of which any two sums are disjoint or
 * one holds the other. Rows and columns are such families, and one of them may be nested. Then the
 * cells are arcs between two trees.
 *
 * <p>Two sums that cross must be in different families, so this is a colouring with two colours. It
 * takes time in the cells, times the square of the sums that hold one.
 */
final class TwoTrees {
  /** For each sum, whether it is in the second family. */
  final BitSet second = new BitSet();

  /** The sums that bind, the largest first. */
  final int[] sums;

  private final FlatProblem problem;

  /** A forest in which each sum knows whether it is in another family than its parent. */
  private final int[] parent;

  private final boolean[] differs;

  private TwoTrees(FlatProblem problem) {
    this.problem = problem;
    sums =
        IntStream.range(0, problem.sums())
            .filter(this::binds)
            .boxed()
            .sorted(Comparator.comparingInt(sum -> -problem.size(sum)))
            .mapToInt(sum -> sum)
            .toArray();
    parent = IntStream.range(0, problem.sums()).toArray();
    differs = new boolean[problem.sums()];
  }

  /** Empty if there is no such split. */
  static Optional<TwoTrees> of(FlatProblem problem) {
    TwoTrees trees = new TwoTrees(problem);
    return trees.colour() ? Optional.of(trees) : Optional.empty();
  }

  private boolean binds(int sum) {
    return problem.low(sum) > 0 || problem.high(sum) < problem.size(sum);
  }

  private boolean colour() {
    // The smallest first, as a table of more dimensions then fails soon.
    for (int at = sums.length - 1; at >= 0; at--) {
      int sum = sums[at];
      int[] cells = problem.cellsOf(sum);
      int[] holders =
          IntStream.of(problem.sumsOf(cells[0]))
              .filter(
                  other ->
                      problem.size(other) >= cells.length
                          && IntStream.of(cells)
                              .allMatch(
                                  cell -> Arrays.binarySearch(problem.sumsOf(cell), other) >= 0))
              .toArray();
      for (int cell : cells) {
        for (int other : problem.sumsOf(cell)) {
          if (problem.size(other) >= cells.length
              && binds(other)
              && Arrays.binarySearch(holders, other) < 0
              && !separate(sum, other)) {
            return false;
          }
        }
      }
    }
    IntStream.of(sums).forEach(sum -> second.set(sum, root(sum) < 0));
    return true;
  }

  /** The root of a sum's tree, or its complement if the sum is in the other family. */
  private int root(int sum) {
    int top = sum;
    boolean other = false;
    for (; parent[top] != top; top = parent[top]) {
      differs[top] ^= differs[parent[top]];
      parent[top] = parent[parent[top]];
      other ^= differs[top];
    }
    return other ? ~top : top;
  }

  private boolean separate(int one, int other) {
    int first = root(one);
    int next = root(other);
    if (Math.max(first, ~first) == Math.max(next, ~next)) {
      return first != next;
    }
    parent[Math.max(first, ~first)] = Math.max(next, ~next);
    differs[Math.max(first, ~first)] = (first < 0) == (next < 0);
    return true;
  }
}
