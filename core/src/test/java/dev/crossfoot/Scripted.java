package dev.crossfoot;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A solver for tests, which does as it is told. */
record Scripted(String id, BiFunction<Problem, Search, Outcome> script, Set<Trait> traits)
    implements Solver {
  Scripted(String id, BiFunction<Problem, Search, Outcome> script) {
    this(id, script, Set.of());
  }

  Scripted with(Trait trait) {
    return new Scripted(id, script, Set.of(trait));
  }

  /** Tries every table. */
  static final Scripted HONEST =
      new Scripted(
          "truthful",
          (problem, search) ->
              tryAll(problem, search, new boolean[problem.cells()], 0)
                  ? Outcome.OPTIMAL
                  : Outcome.INFEASIBLE);

  private static boolean tryAll(Problem problem, Search search, boolean[] up, int set) {
    for (int sum : set == 0 ? new int[0] : problem.sumsOf(set - 1)) {
      long count =
          IntStream.of(problem.cellsOf(sum)).filter(cell -> cell < set && up[cell]).count();
      long open = IntStream.of(problem.cellsOf(sum)).filter(cell -> cell >= set).count();
      if (count > problem.high(sum) || count + open < problem.low(sum)) {
        return false;
      }
    }
    if (set == up.length) {
      search.offer(up);
      return true;
    }
    up[set] = false;
    boolean found = tryAll(problem, search, up, set + 1);
    up[set] = true;
    return tryAll(problem, search, up, set + 1) || found;
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return Optional.empty();
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    return script.apply(problem, search);
  }
}
