package dev.crossfoot.spread;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.convert.Conversions;
import dev.crossfoot.convert.Mirror;
import dev.crossfoot.exact.Steps;
import dev.crossfoot.model.CheckResult;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.run.Conclusion;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.Rounder;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopReason;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a plan over periods, so that they add up to it, each is a balanced rounding of its share,
 * and the running totals stay near their ideal.
 *
 * <p>The plan is rounded first. A list is then a {@link ListSpread}. Any other plan goes to the
 * {@link LevelSearch}, and to the {@link ExactSpread} if that fails. Last come periods that use the
 * tolerance, and relaxed ones if the user allows them.
 *
 * <p>Numeric limits: all bounds are exact, and every period passes the exact checker.
 */
public final class PeriodSpreader {
  /** The dead ends that the level search may meet before the exact one is tried. */
  private static final int FIRST_RETRIES = 6;

  private final SolverRunner runner;
  private final Request request;
  private final StopSignal stop;
  private final PeriodWeights periods;
  private String solver = "";

  /** Whether it is proved that the rounded plan has no strict spread. */
  private boolean impossible;

  /** Takes the solvers, and the periods to spread over. */
  public PeriodSpreader(SolverRunner runner, Request request, PeriodWeights periods) {
    this.runner = runner;
    this.request = request;
    this.periods = periods;
    stop = runner.stop;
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
    Conclusion plan = Rounder.round(table, rules, runner, request);
    Rounding planned = plan.table();
    if (planned == null) {
      return new SpreadConclusion.Failed(plan);
    }
    solver = plan.facts().solver();
    TableData whole = table.withValues(planned::value);
    boolean mirrored = Mirror.leansNegative(whole);
    Shares shares =
        new Shares(mirrored ? Mirror.of(whole) : whole, rules, periods, stop::checkpoint);
    @Nullable BitSet[] extras =
        ListSpread.of(shares, stop::checkpoint)
            .orElseGet(() -> search(shares, rules.tolerance - 1));
    if (Stream.of(extras).anyMatch(Objects::isNull)) {
      return impossible ? infeasible(plan, whole, rules) : unknown();
    }
    int[] numberOf = new int[whole.size()];
    Arrays.fill(numberOf, shares.cells.length);
    IntStream.range(0, shares.cells.length).forEach(cell -> numberOf[shares.cells[cell]] = cell);
    List<Rounding> tables =
        IntStream.range(0, periods.count())
            .mapToObj(
                period -> {
                  Steps steps = shares.of(period).steps();
                  BitSet own = requireNonNull(extras[period]);
                  return Rounding.of(
                      whole,
                      periods.rulesOf(period, rules),
                      cell -> {
                        BigDecimal value =
                            own.get(numberOf[cell])
                                ? steps.floor(cell).add(BigDecimal.ONE)
                                : steps.floor(cell);
                        return rules.valueOf(mirrored ? value.negate() : value);
                      });
                })
            .toList();
    return judge(plan, whole, rules, tables);
  }

  /** Each period's extras; null for those that could not be filled. */
  private @Nullable BitSet[] search(Shares shares, int slack) {
    LevelSearch search = new LevelSearch(shares, 0, runner, request);
    ExactSpread exact = new ExactSpread(shares, slack, runner);
    boolean filled = search.fill(slack > 0 ? Integer.MAX_VALUE : FIRST_RETRIES);
    if (!filled && slack > 0) {
      search = new LevelSearch(shares, slack, runner, request);
      filled = search.fill(FIRST_RETRIES);
    }
    impossible = search.isHopeless;
    filled = filled || (mayGoOn() && takes(search, exact.byCounts()));
    filled = filled || (mayGoOn() && search.fill(Integer.MAX_VALUE));
    filled = filled || (mayGoOn() && takes(search, exact.jointly(request)));
    if (filled) {
      search.level();
    } else if (request.relax()) {
      search.fillRelaxed();
    }
    solver = search.spread.solver.isEmpty() ? solver : search.spread.solver;
    return search.spread.extras;
  }

  private boolean mayGoOn() {
    return !impossible && !stop.isStopped();
  }

  /** Takes an exact answer over, and says whether it is a spread. */
  private boolean takes(LevelSearch search, ExactSpread.Answer answer) {
    impossible = answer.impossible();
    if (answer.extras() != null) {
      search.take(answer.extras());
    }
    return answer.extras() != null;
  }

  private SpreadConclusion judge(
      Conclusion plan, TableData whole, RuleSet rules, List<Rounding> tables) {
    PeriodChecks checks =
        PeriodChecks.of(
            whole,
            rules,
            periods,
            period -> List.copyOf(tables.get(period).values()),
            stop::checkpoint);
    if (checks.periods().stream().anyMatch(checked -> !checked.badCells().isEmpty())) {
      throw new IllegalStateException("a period's cell is not at its floor or ceiling");
    }
    boolean strict = checks.periods().stream().allMatch(CheckResult::isBalanced);
    if (!strict
        && (!request.relax()
            || checks.periods().stream()
                .flatMap(checked -> checked.movedSums().stream())
                .anyMatch(moved -> moved.sum().equation()))) {
      return unknown();
    }
    if (impossible) {
      runner.note("It is proved that no spread of this plan has every period balanced.");
    }
    RuleSet largest = largestPeriod(rules);
    int broken =
        Conversions.check(
                whole,
                largest,
                IntStream.range(0, whole.size())
                    .mapToObj(
                        cell ->
                            rules.valueOf(
                                whole
                                    .value(cell)
                                    .multiply(largest.multiplier)
                                    .divide(largest.step(), 0, RoundingMode.HALF_UP)))
                    .toList(),
                null)
            .movedSums()
            .size();
    return new SpreadConclusion.Planned(
        plan,
        tables,
        checks.periods().stream().map(CheckResult::movedSums).toList(),
        checks.error(),
        runner
            .facts(
                solver,
                stop.reason().orElse(strict ? plan.facts().stoppedBy() : StopReason.BUDGET),
                broken)
            .withSpread(periods.weights(), checks.runningDeviations()));
  }

  private RuleSet largestPeriod(RuleSet rules) {
    return periods.rulesOf(periods.weights().indexOf(Collections.max(periods.weights())), rules);
  }

  /** Names the sums that clash, where one period alone has no balanced table. */
  private SpreadConclusion infeasible(Conclusion plan, TableData whole, RuleSet rules) {
    List<SumBounds> conflict =
        Rounder.round(whole, largestPeriod(rules), runner, request.strict(Goal.FIRST)).conflict();
    if (plan.error() > 0) {
      runner.note(
          "The plan was not whole. The proof is for its balanced rounding, and another rounding of"
              + " it may have a spread.");
    }
    return new SpreadConclusion.Failed(
        Conclusion.infeasible(conflict, runner.facts(solver, StopReason.PROOF, 0)));
  }

  private SpreadConclusion unknown() {
    return new SpreadConclusion.Failed(
        Conclusion.unknown(0, runner.facts(solver, stop.reason().orElse(StopReason.BUDGET), 0)));
  }
}
