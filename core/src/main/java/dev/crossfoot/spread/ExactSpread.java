package dev.crossfoot.spread;

import dev.crossfoot.run.Request;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.simplex.Constraint;
import dev.crossfoot.simplex.CuttingPlanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a spread of a small plan, or proves that there is none.
 *
 * <p>Periods of one kind can change places, so only how often each balanced table is used matters.
 * Where those tables are few, they are all listed, and Gomory's algorithm looks for whole counts
 * that add up to the plan. Otherwise all periods go to the solvers as one problem.
 */
final class ExactSpread {
  private static final int MOST_CELLS_TO_LIST = 40;
  private static final int MOST_TABLES = 350;
  private static final long MOST_LISTING_STEPS = 2_000_000;
  private static final long CUTTING_BUDGET = 1_500_000_000L;
  private static final int MOST_JOINT_CELLS = 2_500;

  /**
   * What came of it.
   *
   * @param extras each period's, if a spread was found
   * @param impossible whether it is proved that there is none
   */
  record Answer(BitSet @Nullable [] extras, boolean impossible) {
    static final Answer OPEN = new Answer(null, false);
    static final Answer IMPOSSIBLE = new Answer(null, true);
  }

  private final Shares shares;
  private final int slack;
  private final SolverRunner runner;
  private final int cells;
  private long steps;

  ExactSpread(Shares shares, int slack, SolverRunner runner) {
    this.shares = shares;
    this.slack = slack;
    this.runner = runner;
    cells = shares.cells.length;
  }

  /** Settles a plan that has few balanced tables for each kind of period. */
  Answer byCounts() {
    if (cells > MOST_CELLS_TO_LIST) {
      return Answer.OPEN;
    }
    List<BitSet> tables = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    int[] firstOf = new int[shares.kinds.size() + 1];
    for (int kind = 0; kind < shares.kinds.size(); kind++) {
      if (!list(shares.kinds.get(kind), new BitSet(), 0, tables)) {
        return Answer.OPEN;
      }
      int own = kind;
      firstOf[kind + 1] = tables.size();
      addEquation(
          IntStream.range(firstOf[kind], tables.size()).toArray(),
          IntStream.of(shares.kindOf).filter(each -> each == own).count(),
          constraints);
    }
    IntStream.range(0, cells)
        .forEach(
            cell ->
                addEquation(
                    IntStream.range(0, tables.size())
                        .filter(table -> tables.get(table).get(cell))
                        .toArray(),
                    shares.totals[cell],
                    constraints));
    long[] limits = new long[tables.size()];
    Arrays.fill(limits, shares.periods());
    CuttingPlanes planes =
        new CuttingPlanes(new long[limits.length], limits, constraints, runner.stop::isStopped);
    AtomicLong left = new AtomicLong(CUTTING_BUDGET);
    CuttingPlanes.Answer answer = planes.solveWhole(work -> left.addAndGet(-work) > 0);
    if (answer != CuttingPlanes.Answer.OPTIMAL) {
      return answer == CuttingPlanes.Answer.INFEASIBLE ? Answer.IMPOSSIBLE : Answer.OPEN;
    }
    List<Iterator<BitSet>> used =
        IntStream.range(0, shares.kinds.size())
            .mapToObj(
                kind ->
                    IntStream.range(firstOf[kind], firstOf[kind + 1])
                        .boxed()
                        .flatMap(
                            table ->
                                Collections.nCopies((int) planes.value(table), tables.get(table))
                                    .stream())
                        .iterator())
            .toList();
    return new Answer(
        IntStream.of(shares.kindOf).mapToObj(kind -> used.get(kind).next()).toArray(BitSet[]::new),
        false);
  }

  private static void addEquation(int[] variables, long total, List<Constraint> constraints) {
    constraints.add(new Constraint(-total, variables, new int[0]));
    constraints.add(new Constraint(total, new int[0], variables));
  }

  /**
   * Adds the balanced tables that start with these extras in the first cells, and says whether they
   * were few enough.
   */
  private boolean list(Shares.PeriodBounds kind, BitSet extras, int set, List<BitSet> tables) {
    if (++steps > MOST_LISTING_STEPS / (1 + shares.memberships / 50)
        || tables.size() > MOST_TABLES) {
      return false;
    }
    int[] counts = shares.counts(extras);
    for (int line = cells; line < counts.length; line++) {
      int mayRise = (int) IntStream.of(shares.added(line)).filter(cell -> cell >= set).count();
      int mayFall = (int) IntStream.of(shares.subtracted(line)).filter(cell -> cell >= set).count();
      if (counts[line] + mayRise < kind.low()[line] - shares.slack(line, slack)
          || counts[line] - mayFall > kind.high()[line] + shares.slack(line, slack)) {
        return true;
      }
    }
    if (set == cells) {
      return tables.add(extras);
    }
    BitSet more = (BitSet) extras.clone();
    more.set(set);
    return list(kind, extras, set + 1, tables)
        && (kind.high()[set] == 0 || list(kind, more, set + 1, tables));
  }

  /** Gives the solvers all periods at once, if they are few enough. */
  Answer jointly(Request request) {
    if ((long) cells * shares.periods() > MOST_JOINT_CELLS) {
      return Answer.OPEN;
    }
    int periods = shares.periods();
    ExtrasProblem problem = new ExtrasProblem();
    double[] fraction = new double[periods * cells];
    for (int period = 0; period < periods; period++) {
      Shares.PeriodBounds kind = shares.of(period);
      int first = period * cells;
      UnaryOperator<int[]> inPeriod =
          members -> IntStream.of(members).map(cell -> first + cell).toArray();
      System.arraycopy(kind.share(), 0, fraction, first, cells);
      problem.add(
          inPeriod.apply(
              IntStream.range(0, cells).filter(cell -> kind.high()[cell] == 0).toArray()),
          new int[0],
          0,
          0,
          true);
      for (int line = cells; line < shares.lines(); line++) {
        problem.add(
            inPeriod.apply(shares.added(line)),
            inPeriod.apply(shares.subtracted(line)),
            kind.low()[line] - shares.slack(line, slack),
            kind.high()[line] + shares.slack(line, slack),
            true);
      }
    }
    IntStream.range(0, cells)
        .forEach(
            cell ->
                problem.add(
                    IntStream.range(0, periods).map(period -> period * cells + cell).toArray(),
                    new int[0],
                    shares.totals[cell],
                    shares.totals[cell],
                    true));
    SolverRunner.Attempt attempt =
        runner.solveAny(problem.build(new double[fraction.length], fraction, List.of()), request);
    if (attempt.up() == null) {
      return attempt.infeasible() ? Answer.IMPOSSIBLE : Answer.OPEN;
    }
    boolean[] up = problem.decode(attempt.up());
    return new Answer(
        IntStream.range(0, periods)
            .mapToObj(
                period ->
                    IntStream.range(0, cells)
                        .filter(cell -> up[period * cells + cell])
                        .collect(BitSet::new, BitSet::set, BitSet::or))
            .toArray(BitSet[]::new),
        false);
  }
}
