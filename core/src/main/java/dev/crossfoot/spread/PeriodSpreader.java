package dev.crossfoot.spread;

import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Checker;
import dev.crossfoot.model.Model;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.run.Conclusion;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopReason;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.run.TableRun;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;

/**
 * Spreads a plan over periods. Each period is a balanced rounding of what is left, divided by the
 * periods left.
 *
 * <p>If a remainder's average lies between two whole numbers and a period takes one of them, the
 * next average lies between them too. So every period stays at the floor or ceiling of the plan's
 * own average, and the last takes exactly what is left. But a remainder may have no balanced
 * rounding. Then some periods are put back into it, chosen at random and more after each failure,
 * and the cells get random weights so that the solvers choose otherwise. After a fixed number of
 * failures the spread fails, or goes on with relaxed periods if the user allows them.
 *
 * <p>Numeric limits: all is in exact decimals.
 */
public final class PeriodSpreader {
  private static final int MOST_PERIODS = 100_000;
  private static final int MOST_RETRIES = 300;
  private static final int CELLS_TO_RETRY = 100_000;

  /** A failure without a proof has spent a whole budget, and counts as this many retries. */
  private static final int UNPROVED = 60;

  private final SolverRunner runner;
  private final Request request;
  private final StopSignal stop;
  private final int periods;

  private String solver = "";

  public PeriodSpreader(SolverRunner runner, Request request, int periods) {
    if (periods < 1 || periods > MOST_PERIODS) {
      throw new InputException(
          "the number of periods is " + periods + "; give 1 to " + MOST_PERIODS);
    }
    this.runner = runner;
    this.request = request;
    stop = runner.stop;
    this.periods = periods;
  }

  /**
   * Rounds the plan by the rules, and spreads it. A run that is stopped has a second to finish its
   * periods.
   */
  public SpreadConclusion spread(TableData table, RuleSet rules) {
    try {
      return roundAndSpread(table, rules);
    } catch (CancellationException stopped) {
      return unknown();
    }
  }

  private SpreadConclusion roundAndSpread(TableData table, RuleSet rules) {
    Conclusion plan = round(table, rules, request);
    Rounding planned = plan.table();
    if (planned == null) {
      return new SpreadConclusion.Failed(plan);
    }
    TableData whole = table.withValues(planned::value);
    RuleSet judged = rules.forPeriods().with(draft -> draft.divisor = BigDecimal.valueOf(periods));
    List<Rounding> taken = new ArrayList<>();
    BigDecimal[] left = planned.values().toArray(BigDecimal[]::new);
    Random random = new Random(request.seed());
    int retries = Math.min(MOST_RETRIES, CELLS_TO_RETRY / Math.max(1, table.size()));
    boolean mayMove = request.relax() || rules.tolerance > 1;
    for (int failures = 0; taken.size() < periods; ) {
      stop.checkpoint();
      boolean relax = mayMove && (failures >= retries || stop.isStopped());
      List<BigDecimal> weights =
          failures == 0
              ? List.of()
              : random.ints(table.size(), 1, 100).mapToObj(BigDecimal::valueOf).toList();
      RuleSet next =
          judged.with(
              draft -> {
                draft.tolerance = 1;
                draft.divisor = BigDecimal.valueOf(periods - taken.size());
                draft.weights = weights;
              });
      Request once =
          new Request(Goal.FIRST, random.nextLong(), request.threads(), request.solver(), relax);
      Conclusion result = round(table.withValues(cell -> left[cell]), next, once);
      Rounding period = result.table();
      if (period != null) {
        taken.add(period);
        Arrays.setAll(left, cell -> left[cell].subtract(period.value(cell)));
        continue;
      }
      boolean hopeless = taken.isEmpty() && result.kind() == Conclusion.Kind.INFEASIBLE;
      failures +=
          hopeless ? retries + 1 : result.kind() == Conclusion.Kind.INFEASIBLE ? 1 : UNPROVED;
      if (relax || (!mayMove && (failures > retries || stop.isStopped()))) {
        return hopeless
            ? new SpreadConclusion.Failed(
                Conclusion.infeasible(result.conflict(), runner.facts(solver, StopReason.PROOF, 0)))
            : unknown();
      }
      for (int back = failures >= retries ? 0 : 1 + random.nextInt(2 + failures / 4);
          back > 0 && !taken.isEmpty();
          back--) {
        Rounding returned = taken.remove(random.nextInt(taken.size()));
        Arrays.setAll(left, cell -> left[cell].add(returned.value(cell)));
      }
    }
    return judge(plan, whole, judged, taken);
  }

  /** Checks every period against the plan's own averages. */
  private SpreadConclusion judge(
      Conclusion plan, TableData whole, RuleSet rules, List<Rounding> taken) {
    Model model = new Model(whole, rules, stop::checkpoint);
    List<CheckResult> checks = new ArrayList<>();
    List<Rounding> tables = new ArrayList<>();
    for (Rounding period : taken) {
      stop.checkpoint();
      CheckResult checked = Checker.check(whole, rules, period.values());
      if (!checked.badCells().isEmpty()) {
        throw new IllegalStateException("a period's cell is not at its floor or ceiling");
      }
      checks.add(checked);
      tables.add(model.round(model.choicesIn(period.values())));
    }
    boolean strict = checks.stream().allMatch(CheckResult::isBalanced);
    if (!strict && !request.relax()) {
      return unknown();
    }
    StopReason stoppedBy =
        stop.reason().orElse(strict ? plan.facts().stoppedBy() : StopReason.BUDGET);
    return new SpreadConclusion.Planned(
        plan,
        tables,
        checks.stream().map(CheckResult::movedSums).toList(),
        checks.stream().mapToDouble(CheckResult::error).sum(),
        runner.facts(solver, stoppedBy, model.brokenByPlainRounding()));
  }

  private Conclusion round(TableData table, RuleSet rules, Request asked) {
    Conclusion result = TableRun.round(table, rules, runner, asked);
    solver = result.facts().solver().isEmpty() ? solver : result.facts().solver();
    return result;
  }

  private SpreadConclusion unknown() {
    return new SpreadConclusion.Failed(
        Conclusion.unknown(0, runner.facts(solver, stop.reason().orElse(StopReason.BUDGET), 0)));
  }
}
