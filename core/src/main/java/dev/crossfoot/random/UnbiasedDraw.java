package dev.crossfoot.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.problem.FlatProblem;
import java.math.BigInteger;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a balanced table in which each cell is up with the probability of its fraction, where the
 * sums are {@link TwoTrees}.
 *
 * <p>The fractions are then a circulation: down the first tree, along the cells, and up the second.
 * Each cycle of {@link FractionalFlow} goes a distance a one way with probability b / (a + b), and
 * else b the other way, so no arc's expectation changes.
 *
 * <p>Numeric limits: fractions with a denominator above 2⁶² are cut to that one, which moves a
 * probability by less than 1e-18.
 */
public final class UnbiasedDraw {
  /**
   * A sum this near a whole number may be bound to it by the snap. A draw then breaks it that
   * rarely, and is made again.
   */
  private static final double NEARLY_WHOLE = 1e-6;

  private static final int MOST_DRAWS = 20;

  private UnbiasedDraw() {}

  /**
   * Random numbers that cannot be told from each other, as they protect figures. They are the same
   * for the same seed and name.
   */
  public static Random source(long seed, String name) {
    try {
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed((seed + " " + name).getBytes(UTF_8));
      return random;
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }

  /**
   * Empty if the sums are no two trees, or if the rules ask more of one than its floor or ceiling.
   * The fractions are those of the problem's cells.
   */
  public static Optional<boolean[]> of(
      FlatProblem problem, Fractions fractions, Random random, Runnable checkpoint) {
    Optional<TwoTrees> trees = TwoTrees.of(problem);
    if (trees.isEmpty()) {
      return Optional.empty();
    }
    BigInteger finest = fractions.denominator().min(BigInteger.valueOf(FractionalFlow.FINEST));
    long denominator = finest.longValue();
    long[] numerators =
        IntStream.range(0, problem.cells())
            .mapToLong(
                cell ->
                    fractions
                        .numerator(cell)
                        .multiply(finest)
                        .divide(fractions.denominator())
                        .longValue())
            .toArray();
    long[] rests = new long[problem.sums()];
    for (int sum : trees.get().sums) {
      int floor = 0;
      for (int cell : problem.cellsOf(sum)) {
        rests[sum] += numerators[cell];
        floor += (int) (rests[sum] / denominator);
        rests[sum] %= denominator;
      }
      double value = floor + (double) rests[sum] / denominator;
      if (problem.low(sum) > value + NEARLY_WHOLE || problem.high(sum) < value - NEARLY_WHOLE) {
        return Optional.empty();
      }
    }
    return Stream.generate(
            () -> draw(problem, trees.get(), numerators, rests, denominator, random, checkpoint))
        .limit(MOST_DRAWS)
        .filter(up -> problem.brokenBy(up).sums() == 0)
        .findFirst();
  }

  private static boolean[] draw(
      FlatProblem problem,
      TwoTrees trees,
      long[] numerators,
      long[] rests,
      long denominator,
      Random random,
      Runnable checkpoint) {
    // Node 0 is the root of both trees, and a sum's node is one more than its number.
    int[][] innermost = new int[2][problem.cells()];
    int[] outer = new int[problem.sums()];
    for (int sum : trees.sums) {
      int[] own = innermost[trees.second.get(sum) ? 1 : 0];
      for (int cell : problem.cellsOf(sum)) {
        outer[sum] = own[cell];
        own[cell] = sum + 1;
      }
    }
    FractionalFlow flow =
        new FractionalFlow(problem.sums() + 1, problem.cells() + trees.sums.length, denominator);
    IntStream.range(0, problem.cells())
        .forEach(cell -> flow.add(innermost[0][cell], innermost[1][cell], numerators[cell]));
    for (int sum : trees.sums) {
      boolean upwards = trees.second.get(sum);
      flow.add(upwards ? sum + 1 : outer[sum], upwards ? outer[sum] : sum + 1, rests[sum]);
    }
    flow.round((ahead, back) -> random.nextLong(ahead + back) < back, checkpoint);
    boolean[] up = new boolean[problem.cells()];
    IntStream.range(0, up.length).forEach(cell -> up[cell] = flow.isUp(cell));
    return up;
  }
}
