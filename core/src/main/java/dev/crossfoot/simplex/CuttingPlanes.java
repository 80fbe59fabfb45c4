package dev.crossfoot.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Gomory's first algorithm (1958): minimises a whole cost over variables that each run from 0 to a
 * whole limit.
 *
 * <p>It solves the linear relaxation by the lexicographic dual simplex method on a {@link Tableau}.
 * While a row is fractional, it adds the fractional cut from the first such row, the objective's
 * included, and solves again. A cut is dropped once it is pivoted on. With whole costs and bounded
 * variables this rule makes the algorithm finite, though it may take exponentially many cuts. The
 * first whole solution is optimal, and there is none before it. A variable of negative cost is
 * counted down from its limit, so that the first tableau is dual feasible.
 *
 * <p>Numeric limits: none, as the tableau's numbers have any size. A pivot takes time, and the
 * tableau memory, quadratic in the variables.
 */
public final class CuttingPlanes {
  /** How a run ended. */
  public enum Answer {
    OPTIMAL,
    INFEASIBLE,
    STOPPED
  }

  private final long[] costs;
  private final long[] limits;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Tableau tableau;
  private final BooleanSupplier cancelled;
  private long pivots;
  private long cuts;

  /** Once {@code cancelled} has ended a run, there must be no other. */
  public CuttingPlanes(
      long[] costs, long[] limits, List<Constraint> given, BooleanSupplier cancelled) {
    this.costs = costs;
    this.limits = limits;
    this.cancelled = cancelled;
    tableau = new Tableau(LongStream.of(costs).map(Math::abs).toArray());
    for (int variable = 0; variable < costs.length; variable++) {
      constraints.add(new Constraint(0, new int[] {variable}, new int[0]));
      constraints.add(new Constraint(limits[variable], new int[0], new int[] {variable}));
    }
    for (Constraint each : given) {
      long constant =
          each.constant()
              + countedDown(each.plus()).mapToLong(variable -> limits[variable]).sum()
              - countedDown(each.minus()).mapToLong(variable -> limits[variable]).sum();
      constraints.add(
          new Constraint(
              constant,
              IntStream.concat(countedUp(each.plus()), countedDown(each.minus())).toArray(),
              IntStream.concat(countedUp(each.minus()), countedDown(each.plus())).toArray()));
    }
  }

  private IntStream countedUp(int[] variables) {
    return IntStream.of(variables).filter(variable -> costs[variable] >= 0);
  }

  private IntStream countedDown(int[] variables) {
    return IntStream.of(variables).filter(variable -> costs[variable] < 0);
  }

  /**
   * Goes on towards the whole optimum while {@code spend}, which is told of each pivot's work,
   * allows. A later call goes on from there.
   */
  public Answer solveWhole(LongPredicate spend) {
    return solve(spend, tableau::cut);
  }

  /** The same for the linear relaxation. */
  public Answer solveRelaxation(LongPredicate spend) {
    return solve(spend, Optional::empty);
  }

  private Answer solve(LongPredicate spend, Supplier<Optional<BigInteger[]>> cut) {
    while (spend.test(tableau.pivotWork())) {
      Optional<BigInteger[]> broken = mostBroken(constraints, tableau).map(tableau::row);
      Optional<BigInteger[]> row = broken.or(cut);
      if (row.isEmpty()) {
        return Answer.OPTIMAL;
      }
      pivots++;
      cuts += broken.isEmpty() ? 1 : 0;
      Tableau.Pivot pivot = tableau.pivot(row.get(), cancelled);
      if (pivot != Tableau.Pivot.DONE) {
        return pivot == Tableau.Pivot.IMPOSSIBLE ? Answer.INFEASIBLE : Answer.STOPPED;
      }
    }
    return Answer.STOPPED;
  }

  private static Optional<Constraint> mostBroken(List<Constraint> constraints, Tableau tableau) {
    return constraints.stream()
        .map(constraint -> Map.entry(constraint, tableau.value(constraint)))
        .filter(entry -> entry.getValue().signum() < 0)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** A variable's value, times the {@link #denominator}. */
  public BigInteger numerator(int variable) {
    BigInteger counted = tableau.numerator(variable);
    return costs[variable] < 0
        ? denominator().multiply(BigInteger.valueOf(limits[variable])).subtract(counted)
        : counted;
  }

  /** The denominator of every value. */
  public BigInteger denominator() {
    return tableau.denominator();
  }

  /** A variable's value in the whole optimum. */
  public long value(int variable) {
    return numerator(variable).divide(denominator()).longValueExact();
  }

  /** Passes on the pivots and the cuts since the last call. */
  public void countInto(ObjLongConsumer<String> counters) {
    counters.accept("pivots", pivots);
    counters.accept("cuts", cuts);
    pivots = 0;
    cuts = 0;
  }
}
