package dev.crossfoot.sheet.sums;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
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

  private final BitSet seen = new BitSet();
  private long workLeft = 100_000;

  /** Adds an equation, and says whether it is new. */
  boolean add(Equation equation) {
    Map<Integer, Double> row = new HashMap<>();
    IntStream.of(equation.added()).forEach(id -> row.put(id, 1.0));
    IntStream.of(equation.subtracted()).forEach(id -> row.put(id, -1.0));
    row.put(equation.total(), -1.0);
    workLeft += (long) WORK_A_TERM * row.size();
    OptionalInt fresh = equation.members().filter(id -> !seen.get(id)).findFirst();
    equation.members().forEach(seen::set);
    if (fresh.isEmpty() && !reduce(row)) {
      return true;
    }
    if (row.isEmpty()) {
      return false;
    }
    int pivot = fresh.orElseGet(() -> Collections.max(row.keySet()));
    double factor = -requireNonNull(row.remove(pivot));
    row.replaceAll((id, coefficient) -> coefficient / factor);
    solved.put(pivot, row);
    return true;
  }

  /** Replaces every solved figure by its expression; false if the work ran out first. */
  private boolean reduce(Map<Integer, Double> row) {
    Deque<Integer> pending = new ArrayDeque<>(row.keySet());
    while (!pending.isEmpty() && workLeft > 0) {
      int id = pending.remove();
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
