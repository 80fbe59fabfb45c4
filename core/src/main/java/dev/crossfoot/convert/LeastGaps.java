package dev.crossfoot.convert;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.exact.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves cells within their bounds until the weighted gaps to their totals are the least, by the
 * revised simplex method in exact fractions.
 *
 * <p>Each total has two more variables, for its gap either way, and those are the first basis. The
 * cells start at given values, and only those that enter the basis move, the largest first. So a
 * start that is nearly right stays nearly as it is. Pivots that gain nothing follow Bland's rule.
 * If a gap is left, the totals' prices prove that (Farkas's lemma).
 *
 * <p>Numeric limits: none. It keeps the basis's inverse whole, and gives up past a fixed number of
 * totals or amount of work.
 */
final class LeastGaps {
  private static final int MOST_TOTALS = 3_000;
  private static final long BUDGET = 300_000_000;

  private final FitProblem problem;
  private final int cells;
  private final int count;
  private final Rational[] weights;

  /** Each cell's totals. */
  private final int[][] totalsOf;

  /** The cells from the largest down, and then each total's gap below and above. */
  private final int[] order;

  private final int[] rank;
  private final Rational[] values;
  private final int[] basis;
  private final Rational[][] inverse;
  private final Rational[] prices;
  private long work;

  private LeastGaps(FitProblem problem, BigDecimal[] start, Rational[] weights) {
    this.problem = problem;
    this.weights = weights;
    cells = problem.size();
    count = problem.totals().size();
    order =
        IntStream.concat(
                IntStream.range(0, cells)
                    .boxed()
                    .sorted(Comparator.comparing((Integer cell) -> start[cell]).reversed())
                    .mapToInt(cell -> cell),
                IntStream.range(cells, cells + 2 * count))
            .toArray();
    rank = new int[order.length];
    IntStream.range(0, order.length).forEach(at -> rank[order[at]] = at);
    values = new Rational[order.length];
    Arrays.setAll(
        values, variable -> variable < cells ? Rational.of(start[variable]) : Rational.ZERO);
    totalsOf = new int[cells][0];
    basis = new int[count];
    inverse = new Rational[count][count];
    prices = new Rational[count];
    for (int total = 0; total < count; total++) {
      BigDecimal gap = new BigDecimal(problem.totals().get(total).steps());
      for (int cell : problem.totals().get(total).cells()) {
        gap = gap.subtract(start[cell]);
        totalsOf[cell] = Arrays.copyOf(totalsOf[cell], totalsOf[cell].length + 1);
        totalsOf[cell][totalsOf[cell].length - 1] = total;
      }
      basis[total] = cells + 2 * total + (gap.signum() < 0 ? 1 : 0);
      values[basis[total]] = Rational.of(gap.abs());
      Arrays.fill(inverse[total], Rational.ZERO);
      inverse[total][total] = Rational.of(gap.signum() < 0 ? -1 : 1);
      prices[total] = weights[total].times(inverse[total][total]);
    }
  }

  /** Solves it from values within the bounds; empty if it is too large. */
  static Optional<LeastGaps> of(
      FitProblem problem,
      BigDecimal[] start,
      Function<FitProblem.Total, Rational> weightOf,
      Runnable checkpoint) {
    if (problem.totals().size() > MOST_TOTALS) {
      return Optional.empty();
    }
    LeastGaps gaps =
        new LeastGaps(
            problem, start, problem.totals().stream().map(weightOf).toArray(Rational[]::new));
    return gaps.solve(checkpoint) ? Optional.of(gaps) : Optional.empty();
  }

  private boolean solve(Runnable checkpoint) {
    for (int at = 0, idle = 0; idle < order.length && work < BUDGET; ) {
      int variable = order[at];
      int direction = -costOf(variable).minus(timesColumn(prices, variable)).signum();
      Rational room = direction == 0 ? Rational.ZERO : room(variable, direction);
      at = (at + 1) % order.length;
      idle++;
      if (room == null || room.signum() > 0) {
        checkpoint.run();
        at = move(variable, direction, room) ? at : 0;
        idle = 0;
      }
    }
    return work < BUDGET;
  }

  private Rational costOf(int variable) {
    return variable < cells ? Rational.ZERO : weights[(variable - cells) / 2];
  }

  private Rational timesColumn(Rational[] row, int variable) {
    work++;
    if (variable >= cells) {
      Rational own = row[(variable - cells) / 2];
      return (variable - cells) % 2 == 0 ? own : own.negated();
    }
    Rational sum = Rational.ZERO;
    for (int total : totalsOf[variable]) {
      sum = sum.plus(row[total]);
    }
    return sum;
  }

  /** How far a variable can go up or down; null if without end. */
  private @Nullable Rational room(int variable, int direction) {
    double bound =
        variable < cells
            ? (direction > 0 ? problem.most() : problem.least())[variable]
            : direction > 0 ? Double.POSITIVE_INFINITY : 0;
    return Double.isInfinite(bound)
        ? null
        : Rational.of((long) bound).minus(values[variable]).abs();
  }

  /**
   * Moves a variable until it or one of the basis meets a bound, and says whether it got anywhere.
   */
  private boolean move(int variable, int direction, @Nullable Rational room) {
    Rational[] column = new Rational[count];
    Rational length = room;
    int leaving = -1;
    for (int row = 0; row < count; row++) {
      column[row] = timesColumn(inverse[row], variable);
      Rational own =
          column[row].signum() == 0 ? null : room(basis[row], -direction * column[row].signum());
      if (own != null) {
        Rational reach = own.over(column[row].abs());
        int comparison = length == null ? -1 : reach.compareTo(length);
        if (comparison < 0
            || (comparison == 0 && leaving >= 0 && rank[basis[row]] < rank[basis[leaving]])) {
          length = reach;
          leaving = row;
        }
      }
    }
    // No weight is negative, so some bound ends every move that gains.
    Rational change = direction > 0 ? requireNonNull(length) : requireNonNull(length).negated();
    values[variable] = values[variable].plus(change);
    for (int row = 0; row < count; row++) {
      values[basis[row]] =
          column[row].signum() == 0
              ? values[basis[row]]
              : values[basis[row]].minus(change.times(column[row]));
    }
    if (leaving >= 0) {
      pivot(variable, leaving, column);
    }
    return change.signum() != 0;
  }

  private void pivot(int variable, int leaving, Rational[] column) {
    Rational gain = costOf(variable).minus(timesColumn(prices, variable));
    Rational[] pivot = inverse[leaving];
    int[] filled = IntStream.range(0, count).filter(at -> pivot[at].signum() != 0).toArray();
    for (int at : filled) {
      pivot[at] = pivot[at].over(column[leaving]);
      prices[at] = prices[at].plus(gain.times(pivot[at]));
    }
    for (int row = 0; row < count; row++) {
      for (int k = 0; k < filled.length && row != leaving && column[row].signum() != 0; k++) {
        inverse[row][filled[k]] =
            inverse[row][filled[k]].minus(column[row].times(pivot[filled[k]]));
        work += 5;
      }
    }
    basis[leaving] = variable;
  }

  Rational value(int cell) {
    return values[cell];
  }

  /** What a total's cells lack of it. */
  Rational gap(int total) {
    return values[cells + 2 * total].minus(values[cells + 2 * total + 1]);
  }

  /** The totals that have a price, if any gap is left. */
  Optional<FitProblem.Conflict> conflict() {
    Rational gaps =
        IntStream.range(0, count)
            .mapToObj(total -> gap(total).abs())
            .reduce(Rational.ZERO, Rational::plus);
    IntFunction<List<FitProblem.Total>> priced =
        sign ->
            IntStream.range(0, count)
                .filter(total -> prices[total].signum() == sign)
                .mapToObj(problem.totals()::get)
                .toList();
    return gaps.signum() == 0
        ? Optional.empty()
        : Optional.of(
            new FitProblem.Conflict(priced.apply(1), priced.apply(-1), gaps.toDecimal(2)));
  }
}
