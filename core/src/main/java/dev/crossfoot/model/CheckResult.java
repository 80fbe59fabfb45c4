package dev.crossfoot.model;

import java.util.List;

/**
 * What the {@link Checker} found in a rounded table.
 *
 * @param badCells the cells at neither their floor nor their ceiling
 * @param movedSums the sums outside their bounds
 * @param error the error, in steps
 */
public record CheckResult(List<Violation> badCells, List<Violation> movedSums, double error) {
  /** Whether every cell and sum is as the rules ask. */
  public boolean isBalanced() {
    return badCells.isEmpty() && movedSums.isEmpty();
  }
}
