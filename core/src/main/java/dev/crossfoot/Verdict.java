package dev.crossfoot;

import dev.crossfoot.model.CheckResult;
import java.util.List;

/** What the exact checker found in a rounded table. Immutable. */
public final class Verdict {
  private final List<RoundedSum> badCells;
  private final List<RoundedSum> movedSums;
  private final double error;

  Verdict(CheckResult checked) {
    badCells = Results.roundedSums(checked.badCells());
    movedSums = Results.roundedSums(checked.movedSums());
    error = checked.error();
  }

  /** Whether every cell and every sum is as the rules ask. */
  public boolean isBalanced() {
    return badCells.isEmpty() && movedSums.isEmpty();
  }

  /** The cells that are at neither their floor nor their ceiling. */
  public List<RoundedSum> badCells() {
    return badCells;
  }

  /** The sums outside what the rules allow, the grand total and equations among them. */
  public List<RoundedSum> movedSums() {
    return movedSums;
  }

  /** The error, in steps. */
  public double error() {
    return error;
  }
}
