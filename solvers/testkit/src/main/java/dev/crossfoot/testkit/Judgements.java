package dev.crossfoot.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Verdict;
import dev.crossfoot.spi.Solver;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the contracts for solvers and for minimisers both check. */
final class Judgements {
  private static final double CLOSE = 1e-6;

  private Judgements() {}

  /** Samples of every kind that the solver does not decline. */
  static List<Sample> samples(Solver solver, int seeds) {
    return IntStream.range(0, seeds)
        .boxed()
        .flatMap(seed -> Stream.of(Sample.plain(seed), Sample.knotted(seed), Sample.ruled(seed)))
        .filter(
            sample -> solver.declines(Crossfoot.problem(sample.table(), sample.rules())).isEmpty())
        .toList();
  }

  static void requireService(Solver solver) {
    assertTrue(
        Crossfoot.load().solvers().stream()
            .anyMatch(found -> found.getClass() == solver.getClass()),
        "the service loader does not find " + solver.getClass().getName());
  }

  /** Fails if a result's table, error, bound or proof is false, or the plugin was left out. */
  static void requireTruth(Sample sample, Result result, OptionalDouble least) {
    for (String note : result.run().notes()) {
      assertFalse(note.contains("left out of this run"), sample + ": " + note);
    }
    if (result instanceof Result.Rounded rounded) {
      Verdict verdict = Crossfoot.check(sample.table(), sample.rules(), rounded.table().values());
      assertTrue(verdict.isBalanced(), sample + ": " + verdict.movedSums());
      assertEquals(verdict.error(), rounded.error(), CLOSE, sample.name());
    }
    if (result instanceof Result.Optimal optimal) {
      assertEquals(least.orElseThrow(), optimal.error(), CLOSE, sample + ": not the optimum");
    } else if (result instanceof Result.Feasible feasible) {
      assertTrue(
          feasible.lowerBound() <= least.orElseThrow() + CLOSE,
          sample + ": the bound is above the optimum");
    } else if (result instanceof Result.Infeasible) {
      assertTrue(least.isEmpty(), sample + ": said to be infeasible, but it has a solution");
    }
  }

  static List<BigDecimal> values(Result result) {
    return result instanceof Result.Rounded rounded
        ? List.copyOf(rounded.table().values())
        : List.of();
  }
}
