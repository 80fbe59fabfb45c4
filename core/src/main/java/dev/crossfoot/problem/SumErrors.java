package dev.crossfoot.problem;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.exact.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds the sums' own errors to a problem's error, as slack cells.
 *
 * <p>A sum with the bounds [low, high] gets high − low slack cells, and is then held at high. Its
 * k-th slack cell, counted from 0, stands for the sum falling from high − k to one less, and costs
 * what that adds to its distance from its target. Distance is convex, so the slack cells come in
 * order of cost.
 */
public final class SumErrors {
  /**
   * Where a sum is before rounding, counted in cells up.
   *
   * @param floor the whole part
   * @param fractions holds the rest
   * @param index the place of the rest in {@code fractions}
   * @param weight what a step of distance adds to the error
   */
  public record Target(int floor, Fractions fractions, int index, BigDecimal weight) {
    /** How far a count lies above the target; negative if below. */
    double distanceOf(int count) {
      return count > floor
          ? count - floor - 1 + fractions.approximateComplement(index)
          : count - floor - fractions.approximate(index);
    }

    /** The weighted distance of a count, times the denominator of these costs. */
    BigInteger exactError(int count, ExactCosts costs) {
      BigInteger distance =
          fractions
              .denominator()
              .multiply(BigInteger.valueOf((long) count - floor))
              .subtract(fractions.numerator(index));
      return distance.abs().multiply(costs.numeratorOf(weight)).divide(fractions.denominator());
    }
  }

  private SumErrors() {}

  /** Takes a target for each of the first sums. The other sums' errors do not count. */
  public static FlatProblem add(FlatProblem problem, List<Target> targets) {
    int[] slacks = new int[problem.sums()];
    for (int sum = 0; sum < targets.size(); sum++) {
      slacks[sum] = targets.get(sum).weight.signum() > 0 ? problem.high(sum) - problem.low(sum) : 0;
    }
    int added = IntStream.of(slacks).sum();
    Sums sums = new Sums(problem.memberships() + added);
    for (int sum = 0, next = problem.cells(); sum < problem.sums(); next += slacks[sum++]) {
      sums.add(DerivedProblems.append(problem.cellsOf(sum), next, slacks[sum]));
      sums.bound(sum, problem.low(sum) + slacks[sum], problem.high(sum), problem.isFirm(sum));
    }
    return new FlatProblem(
        sums,
        costs(problem, targets, slacks, added),
        problem.cells(),
        List.of(),
        DerivedProblems.withSlackNames(problem));
  }

  private static Costs costs(FlatProblem problem, List<Target> targets, int[] slacks, int added) {
    double[] cost = Arrays.copyOf(problem.costs.cost(), problem.cells() + added);
    double[] fraction = problem.costs.fractions(cost.length);
    int[] sumOfSlack = new int[added];
    int[] countBefore = new int[added];
    CompensatedSum base = new CompensatedSum();
    base.add(problem.baseError());
    for (int sum = 0, slack = 0; sum < targets.size(); sum++) {
      Target target = targets.get(sum);
      double weight = target.weight.doubleValue();
      base.add(weight * Math.abs(target.distanceOf(problem.high(sum))));
      for (int k = 0; k < slacks[sum]; k++, slack++) {
        int cell = problem.cells() + slack;
        sumOfSlack[slack] = sum;
        countBefore[slack] = problem.high(sum) - k;
        fraction[cell] = Math.max(0, Math.min(1, target.distanceOf(countBefore[slack])));
        cost[cell] = weight * (1 - 2 * fraction[cell]);
      }
    }
    ExactCosts plain = problem.costs.exact();
    ExactCosts exact =
        plain.followedBy(
            problem.cells(),
            slack -> {
              Target target = targets.get(sumOfSlack[slack]);
              return target
                  .exactError(countBefore[slack] - 1, plain)
                  .subtract(target.exactError(countBefore[slack], plain));
            },
            () ->
                IntStream.range(0, targets.size())
                    .mapToObj(sum -> targets.get(sum).exactError(problem.high(sum), plain))
                    .reduce(BigInteger.ZERO, BigInteger::add));
    return new Costs(cost, index -> fraction[index], base.value(), exact);
  }
}
