package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells whether an equation follows from earlier ones, by sparse Gaussian elimination. An equation
 * with a figure that no earlier one has needs none, which is the usual case. Once a bounded amount
 * of work is spent, every equation counts as new.
 */
final class Basis {
  private static final double ZERO = 1e-9;
  private static final int WORK_A_TERM = 40;

  /** By figure, an expression in other figures that it equals. */
  private final Map<Integer, Map<Integer, Double>> solved = new HashMap<>();

  /** By figure, the equation that first had it, until its expression is needed. */
  private final Map<Integer, Equation> unsolved = new HashMap<>();

  private final BitSet seen = new BitSet();
  private long workLeft = 100_000;

  /** Adds an equation, and says whether it is new. */
  boolean add(Equation equation) {
    workLeft += WORK_A_TERM * (1L + equation.added().length + equation.subtracted().length);
    int fresh = see(see(see(-1, equation.total()), equation.added()), equation.subtracted());
    if (fresh >= 0) {
      unsolved.put(fresh, equation);
      return true;
    }
    Map<Integer, Double> row = rowOf(equation);
    if (!reduce(row)) {
      return true;
    }
    if (row.isEmpty()) {
      return false;
    }
    solve(Collections.max(row.keySet()), row);
    return true;
  }

  /**
   * Notes figures as seen, and returns {@code fresh} if it is a figure, or else the first that is
   * new, or -1.
   */
  private int see(int fresh, int... ids) {
    int first = fresh;
    for (int id : ids) {
      first = first < 0 && !seen.get(id) ? id : first;
      seen.set(id);
    }
    return first;
  }

  private static Map<Integer, Double> rowOf(Equation equation) {
    Map<Integer, Double> row = new HashMap<>();
    IntStream.of(equation.added()).forEach(id -> row.put(id, 1.0));
    IntStream.of(equation.subtracted()).forEach(id -> row.put(id, -1.0));
    row.put(equation.total(), -1.0);
    return row;
  }

  private void solve(int pivot, Map<Integer, Double> row) {
    double factor = -requireNonNull(row.remove(pivot));
    row.replaceAll((id, coefficient) -> coefficient / factor);
    solved.put(pivot, row);
  }

  /** Replaces every solved figure by its expression; false if the work ran out first. */
  private boolean reduce(Map<Integer, Double> row) {
    Deque<Integer> pending = new ArrayDeque<>(row.keySet());
    while (!pending.isEmpty() && workLeft > 0) {
      int id = pending.remove();
      Equation waiting = unsolved.remove(id);
      if (waiting != null) {
        solve(id, rowOf(waiting));
      }
      Map<Integer, Double> expression = solved.get(id);
      Double factor = expression == null ? null : row.remove(id);
      if (expression != null && factor != null) {
        workLeft -= expression.size();
        expression.forEach(
            (other, coefficient) -> {
              if (Math.abs(row.merge(other, factor * coefficient, Double::sum)) < ZERO) {
                row.remove(other);
              }
              pending.add(other);
            });
      }
    }
    return pending.isEmpty();
  }
}
