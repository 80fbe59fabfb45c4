package dev.crossfoot.spread;

import dev.crossfoot.problem.Complements;
import dev.crossfoot.problem.Costs;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.problem.Names;
import dev.crossfoot.problem.SignedSum;
import dev.crossfoot.problem.Sums;
import dev.crossfoot.spi.Grouping;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A 0/1 problem over extras, with sums that may subtract. */
final class ExtrasProblem {
  private final Sums sums = new Sums(0);
  private final List<SignedSum> signed = new ArrayList<>();
  private boolean withinReach = true;
  private @Nullable Complements complements;

  /** Bounds how many of some cells are up, less how many of some others are. */
  void add(int[] added, int[] subtracted, int low, int high, boolean firm) {
    if (subtracted.length == 0) {
      boolean reached = low <= high && low <= added.length && high >= 0;
      withinReach &= reached;
      sums.bound(sums.add(added), Math.min(low, high), Math.max(low, high), firm && reached);
    } else {
      signed.add(new SignedSum("an equation", added, subtracted, low, high, firm));
      withinReach &= low <= high && signed.get(signed.size() - 1).isWithinReach();
    }
  }

  /** Whether each sum could hold on its own. */
  boolean isWithinReach() {
    return withinReach;
  }

  /** The problem that solvers are given. The costs are whole numbers. */
  FlatProblem build(double[] cost, double[] fraction, List<Grouping> groupings) {
    FlatProblem plain =
        new FlatProblem(
            sums,
            Costs.whole(cost, cell -> fraction[cell]),
            cost.length,
            groupings,
            new Names(
                cell -> "cell " + cell + " of a period", sum -> "sum " + sum + " of a period"));
    complements = signed.isEmpty() ? null : new Complements(plain, signed);
    return complements == null ? plain : complements.problem();
  }

  /** The cells that are up in a table of that problem. */
  boolean[] decode(boolean[] up) {
    return complements == null ? up : complements.decode(up);
  }
}
