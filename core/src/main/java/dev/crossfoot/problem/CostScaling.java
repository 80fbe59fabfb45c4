package dev.crossfoot.problem;

import dev.crossfoot.exact.Quotient;
import dev.crossfoot.spi.Problem;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a problem with extreme weights other costs, which rank its tables in the same order and
 * which doubles can hold.
 *
 * <p>The cells are split into <em>tiers</em>, from the dearest down. A tier ends where the greatest
 * common divisor of its costs exceeds the sizes of all cheaper costs together. No change in the
 * cheaper tiers can then make up for any change in this tier's total, so tables are ranked tier by
 * tier. That stays true when a tier's costs are all multiplied by one factor, as long as its
 * divisor still exceeds the tiers below. A weight of 1e15 among weights of 1 thus becomes about the
 * number of cells, and weights of 1e-9 become about 1.
 *
 * <p>Numeric limits: all is exact until the new costs become doubles. Weights that are large and
 * have no such gaps cannot be helped, and the problem is then left as it is. Takes time n log n in
 * the cells, and is tried only under extreme weights.
 */
public final class CostScaling {

  /**
   * What it takes to convert a gap. All are in steps.
   *
   * @param newDivisor the divisor of the tier's new costs
   * @param factor its old costs over its new ones
   * @param newBelow the sizes of the cheaper tiers' new costs, added up
   * @param oldBelow the same for their old costs
   */
  private record Tier(double newDivisor, double factor, double newBelow, double oldBelow) {}

  private final FlatProblem original;
  private final FlatProblem scaled;

  /** From the cheapest up; empty if the costs are left as they are. */
  private final List<Tier> tiers;

  private CostScaling(FlatProblem original, FlatProblem scaled, List<Tier> tiers) {
    this.original = original;
    this.scaled = scaled;
    this.tiers = tiers;
  }

  /** Scales a problem's costs if they need it and it helps. */
  public static CostScaling of(FlatProblem problem) {
    CostScaling unchanged = new CostScaling(problem, problem, List.of());
    if (!problem.isHeavy() && !hasTinyWeights(problem)) {
      return unchanged;
    }
    CostScaling scaling = byTiers(problem);
    return scaling.scaled.isProvableInDoubles() ? scaling : unchanged;
  }

  /**
   * Whether a proof to {@link Problem#PRECISION} would say too little about some cell, or about
   * all.
   */
  private static boolean hasTinyWeights(FlatProblem problem) {
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    for (int cell = 0; cell < problem.cells(); cell++) {
      if (problem.cost(cell) != 0) {
        double weight = Math.abs(problem.cost(cell) / (1 - 2 * problem.fraction(cell)));
        if (weight < lightest || weight > heaviest) {
          lightest = Math.min(lightest, weight);
          heaviest = Math.max(heaviest, weight);
        }
      }
    }
    return lightest < 1e-4 || (heaviest > 0 && heaviest < 0.05);
  }

  private static CostScaling byTiers(FlatProblem problem) {
    ExactCosts old = problem.costs.exact();
    BigInteger[] cost =
        IntStream.range(0, problem.cells()).mapToObj(old.cost()).toArray(BigInteger[]::new);
    List<Tier> tiers = new ArrayList<>();
    BigInteger unit = BigInteger.ZERO;
    BigInteger newBelow = BigInteger.ZERO;
    BigInteger oldBelow = BigInteger.ZERO;
    for (List<Integer> cells : cellsByTier(cost)) {
      BigInteger divisor =
          cells.stream().map(cell -> cost[cell]).reduce(BigInteger.ZERO, BigInteger::gcd);
      unit =
          tiers.isEmpty()
              ? lowestDivisor(divisor, cost[cells.get(0)].abs(), old.denominator())
              : unit;
      BigInteger newDivisor = newBelow.shiftLeft(1).add(unit);
      tiers.add(
          new Tier(
              old.inSteps(newDivisor),
              Quotient.toDouble(divisor, newDivisor),
              old.inSteps(newBelow),
              old.inSteps(oldBelow)));
      for (int cell : cells) {
        oldBelow = oldBelow.add(cost[cell].abs());
        cost[cell] = cost[cell].divide(divisor).multiply(newDivisor);
        newBelow = newBelow.add(cost[cell].abs());
      }
    }
    // The least base that keeps every error from being negative.
    BigInteger base =
        Stream.of(cost)
            .filter(each -> each.signum() < 0)
            .reduce(BigInteger.ZERO, BigInteger::subtract);
    Costs costs =
        new Costs(
            Stream.of(cost).mapToDouble(old::inSteps).toArray(),
            problem.costs.fraction(),
            old.inSteps(base),
            new ExactCosts(old.denominator(), cell -> cost[cell], () -> base));
    return new CostScaling(
        problem,
        new FlatProblem(
            problem.sums, costs, problem.tableCells, problem.groupings(), problem.names),
        tiers);
  }

  /**
   * The cells that have a cost. The cheapest tier comes first, and in each tier the dearest cell.
   */
  private static Deque<List<Integer>> cellsByTier(BigInteger[] cost) {
    List<Integer> dearestFirst =
        IntStream.range(0, cost.length)
            .filter(cell -> cost[cell].signum() != 0)
            .boxed()
            .sorted(Comparator.comparing(cell -> cost[cell].abs(), Comparator.reverseOrder()))
            .toList();
    BigInteger below =
        Stream.of(cost).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    Deque<List<Integer>> tiers = new ArrayDeque<>();
    BigInteger divisor = BigInteger.ZERO;
    for (int first = 0, at = 0; at < dearestFirst.size(); at++) {
      BigInteger size = cost[dearestFirst.get(at)].abs();
      divisor = divisor.gcd(size);
      below = below.subtract(size);
      if (divisor.compareTo(below) > 0) {
        tiers.push(dearestFirst.subList(first, at + 1));
        first = at + 1;
        divisor = BigInteger.ZERO;
      }
    }
    return tiers;
  }

  /**
   * The new divisor of the cheapest tier. It is one step, or no less than the old one, so a proof
   * about the new costs is at least as sharp.
   */
  private static BigInteger lowestDivisor(BigInteger divisor, BigInteger dearest, BigInteger step) {
    return divisor.compareTo(step) >= 0
        ? step
        : divisor.shiftLeft(Math.max(0, step.bitLength() - dearest.bitLength()));
  }

  /** The problem for the solvers. It has the same cells, sums and optimal tables. */
  public FlatProblem problem() {
    return scaled;
  }

  /** Whether the solvers' errors are other than the user's. */
  public boolean changesCosts() {
    return scaled != original;
  }

  /** A table's error under the original costs. */
  public double originalError(boolean[] up) {
    return changesCosts() ? original.exactError(up) : original.preciseError(up);
  }

  /**
   * How far a table can be above the optimum under the original costs, if it is at most this far
   * above it under the new ones.
   */
  public double originalGap(double gap) {
    for (int index = tiers.size() - 1; index >= 0; index--) {
      Tier tier = tiers.get(index);
      if (index == 0 || gap + Problem.PRECISION >= tier.newDivisor - tier.newBelow) {
        return ((gap + tier.newBelow) * tier.factor + tier.oldBelow) * (1 + 1e-12);
      }
    }
    return 0;
  }
}
