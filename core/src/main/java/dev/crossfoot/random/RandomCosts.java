package dev.crossfoot.random;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Costs whose cheapest balanced table is a nearly unbiased draw, for problems that have no exact
 * one.
 *
 * <p>A cell costs logit(u) − logit(fraction), for uniform u. On its own it would then be up with
 * the probability of its fraction. The sums distort that, mostly in the same way for like
 * fractions. So where many cells have about one fraction, {@link #correct} shifts their costs by
 * how far their share that went up has missed it.
 */
public final class RandomCosts {
  private static final int CLASSES = 20;

  /** The share of fewer cells than this says more about chance than about a bias. */
  private static final int LEAST_CELLS = 500;

  private static final double CLOSE_ENOUGH = 0.004;

  /** Costs are whole numbers, at this many to a logit. */
  private static final double RESOLUTION = 1_000;

  private final FlatProblem problem;
  private final double[] noise;
  private final double[] shifts = new double[CLASSES + 1];

  /** Draws for a problem's first cells, which are the table's. The others keep their costs. */
  public RandomCosts(FlatProblem problem, int cells, Random random) {
    this.problem = problem;
    noise = IntStream.range(0, cells).mapToDouble(cell -> logit(random.nextDouble())).toArray();
  }

  private static double logit(double share) {
    double inside = Math.max(1e-15, Math.min(1 - 1e-15, share));
    return StrictMath.log(inside / (1 - inside));
  }

  private int classOf(int cell) {
    return (int) Math.round(problem.fraction(cell) * CLASSES);
  }

  /** The problem with these costs. */
  public FlatProblem problem() {
    return DerivedProblems.withWholeCosts(
        problem,
        IntStream.range(0, problem.cells())
            .mapToDouble(
                cell ->
                    Math.rint(
                        RESOLUTION
                            * (cell < noise.length
                                ? noise[cell]
                                    - logit(problem.fraction(cell))
                                    + shifts[classOf(cell)]
                                : 4 * Math.signum(problem.cost(cell)))))
            .toArray());
  }

  /** Shifts the costs against the bias in a table, and says whether there was any beyond chance. */
  public boolean correct(boolean[] up) {
    int[] counts = new int[shifts.length];
    double[] expected = new double[shifts.length];
    double[] found = new double[shifts.length];
    for (int cell = 0; cell < noise.length; cell++) {
      counts[classOf(cell)]++;
      expected[classOf(cell)] += problem.fraction(cell);
      found[classOf(cell)] += up[cell] ? 1 : 0;
    }
    boolean biased = false;
    for (int each = 0; each < shifts.length; each++) {
      if (counts[each] >= LEAST_CELLS) {
        double wanted = (expected[each] + 0.5) / (counts[each] + 1);
        double share = (found[each] + 0.5) / (counts[each] + 1);
        biased |=
            Math.abs(share - wanted)
                > Math.max(CLOSE_ENOUGH, 2 * Math.sqrt(wanted * (1 - wanted) / counts[each]));
        shifts[each] += logit(share) - logit(wanted);
      }
    }
    return biased;
  }
}
