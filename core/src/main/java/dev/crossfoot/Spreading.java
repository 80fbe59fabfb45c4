package dev.crossfoot;

import dev.crossfoot.run.Request;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.spi.Goal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Spreads a plan over periods, by balancing what is left divided by the periods left.
 *
 * <p>If a remainder's average lies between two whole numbers and a period takes one of them, the
 * next average lies between them too. So every period stays at the floor or ceiling of the plan's
 * own average, and the last takes exactly what is left. A remainder may have no balanced rounding,
 * though. The way back is to return some periods to it, chosen at random and more after each
 * failure, and to go on with random weights so that the solvers choose otherwise. When that has
 * been tried often enough, the spread fails, or goes on with relaxed periods if the user allows
 * them.
 */
final class Spreading {
  private static final int MOST_PERIODS = 100_000;
  private static final int MOST_RETRIES = 300;
  private static final int CELLS_TO_RETRY = 100_000;

  /** A failure without a proof has spent a whole budget, and counts as this many retries. */
  private static final int UNPROVED = 60;

  /** Rounds a table with the run's solvers and clock. */
  interface Rounder {
    Result round(Table table, Rules rules, Request request);
  }

  private final Rounder rounder;
  private final Request request;
  private final StopSignal stop;
  private final int periods;
  private final Set<String> notes = new LinkedHashSet<>();
  private String solver = "";

  Spreading(Rounder rounder, Request request, StopSignal stop, int periods) {
    if (periods < 1 || periods > MOST_PERIODS) {
      throw new InvalidInputException(
          "the number of periods is " + periods + "; give 1 to " + MOST_PERIODS);
    }
    this.rounder = rounder;
    this.request = request;
    this.stop = stop;
    this.periods = periods;
  }

  Spread spread(Table table, Rules rules) {
    Result balanced = noted(rounder.round(table, rules, request));
    if (!(balanced instanceof Result.Rounded plan)) {
      return new Spread.Failed(balanced);
    }
    Table whole = table.withValues(plan.table()::value);
    Rules judged = rules.forPeriods().divideBy(periods);
    List<RoundedTable> taken = new ArrayList<>();
    BigDecimal[] left = plan.table().values().toArray(BigDecimal[]::new);
    Random random = new Random(request.seed());
    int retries = Math.min(MOST_RETRIES, CELLS_TO_RETRY / Math.max(1, table.size()));
    boolean mayMove = request.relax() || rules.terms.tolerance > 1;
    for (int failures = 0; taken.size() < periods; ) {
      boolean relax = mayMove && (failures >= retries || stop.isStopped());
      Rules next = judged.tolerance(1).divideBy(periods - taken.size());
      if (failures > 0) {
        next =
            next.weights(random.ints(table.size(), 1, 100).mapToObj(BigDecimal::valueOf).toList());
      }
      Request once =
          new Request(Goal.FIRST, random.nextLong(), request.threads(), request.solver(), relax);
      Result result = noted(rounder.round(table.withValues(cell -> left[cell]), next, once));
      if (result instanceof Result.Rounded period) {
        taken.add(period.table());
        Arrays.setAll(left, cell -> left[cell].subtract(period.table().value(cell)));
        continue;
      }
      boolean hopeless = taken.isEmpty() && result instanceof Result.Infeasible;
      failures += hopeless ? retries + 1 : result instanceof Result.Infeasible ? 1 : UNPROVED;
      if (relax || (!mayMove && (failures > retries || stop.isStopped()))) {
        return new Spread.Failed(
            hopeless
                ? new Result.Infeasible(
                    ((Result.Infeasible) result).conflict(), run(Run.StoppedBy.PROOF, 0))
                : new Result.Unknown(0, run(whyStopped(), 0)));
      }
      for (int back = failures >= retries ? 0 : 1 + random.nextInt(2 + failures / 4);
          back > 0 && !taken.isEmpty();
          back--) {
        RoundedTable returned = taken.remove(random.nextInt(taken.size()));
        Arrays.setAll(left, cell -> left[cell].add(returned.value(cell)));
      }
    }
    return judge(plan, whole, judged, taken);
  }

  /** Checks every period against the plan's own averages. */
  private Spread judge(Result.Rounded plan, Table whole, Rules rules, List<RoundedTable> taken) {
    List<Verdict> verdicts =
        taken.stream().map(period -> Checker.check(whole, rules, period.values())).toList();
    if (verdicts.stream().anyMatch(verdict -> !verdict.badCells().isEmpty())) {
      throw new IllegalStateException("a period's cell is not at its floor or ceiling");
    }
    boolean strict = verdicts.stream().allMatch(Verdict::isBalanced);
    if (!strict && !request.relax()) {
      return new Spread.Failed(new Result.Unknown(0, run(whyStopped(), 0)));
    }
    Model model = new Model(whole, rules);
    return new Spread.Planned(
        plan,
        taken.stream().map(period -> model.round(model.cells.choicesIn(period.values()))).toList(),
        verdicts.stream().map(Verdict::movedSums).toList(),
        verdicts.stream().mapToDouble(Verdict::error).sum(),
        run(strict ? plan.run().stoppedBy() : whyStopped(), model.brokenByPlainRounding()));
  }

  private Result noted(Result result) {
    notes.addAll(result.run().notes());
    solver = result.run().solver().orElse(solver);
    return result;
  }

  private Run.StoppedBy whyStopped() {
    return stop.interrupted()
        ? Run.StoppedBy.INTERRUPT
        : stop.timedOut() ? Run.StoppedBy.TIME_LIMIT : Run.StoppedBy.BUDGET;
  }

  private Run run(Run.StoppedBy stoppedBy, int broken) {
    return new Run(solver, stoppedBy, stop.elapsed(), broken, List.copyOf(notes));
  }
}
