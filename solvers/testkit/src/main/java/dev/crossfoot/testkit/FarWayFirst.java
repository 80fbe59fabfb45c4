package dev.crossfoot.testkit;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;

/**
 * Finds a poor balanced table for a minimiser to start from: the first in a search that tries each
 * cell's dearer value first.
 */
final class FarWayFirst implements Solver {
  @Override
  public String id() {
    return "far-way-first";
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return Optional.empty();
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    boolean[] up = new boolean[problem.cells()];
    if (complete(problem, up, 0)) {
      search.offer(up);
    }
    return Outcome.STOPPED;
  }

  private static boolean complete(Problem problem, boolean[] up, int cell) {
    for (int tried = 0; tried < 2 && cell < up.length; tried++) {
      up[cell] = (problem.cost(cell) > 0) == (tried == 0);
      if (Sample.canStillHold(problem, up, cell + 1) && complete(problem, up, cell + 1)) {
        return true;
      }
    }
    return cell == up.length;
  }
}
