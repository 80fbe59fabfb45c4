package dev.crossfoot.run;

import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.spi.LagrangianBound;
import dev.crossfoot.spi.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The highest proved bound on a problem's error, from prices or from a solver's own claim. Not safe
 * for several threads.
 */
final class ErrorBound {
  private final FlatProblem problem;
  private double priced;
  private double claimed;
  private double @Nullable [] prices;

  ErrorBound(FlatProblem problem) {
    this.problem = problem;
  }

  /** Keeps the prices, and says so, if they are the first or give a higher bound. */
  boolean offerPrices(double[] offered) {
    double bound = new LagrangianBound(problem, offered).proved();
    boolean better = Double.isFinite(bound) && (bound > priced || prices == null);
    if (better) {
      prices = offered;
      priced = Math.max(0, bound);
    }
    return better;
  }

  Optional<double[]> prices() {
    return Optional.ofNullable(prices);
  }

  /**
   * Takes a solver's word for a bound, less twice the roundoff, and says whether that is higher
   * than earlier claims.
   */
  boolean claim(double bound) {
    return claimExactly(bound - 2 * problem.roundoff());
  }

  /** As {@link #claim}, for a bound that allows for roundoff already. */
  boolean claimExactly(double bound) {
    boolean better = bound > claimed;
    claimed = Math.max(claimed, bound);
    return better;
  }

  double claimed() {
    return claimed;
  }

  void resetClaim(double earlier) {
    claimed = earlier;
  }

  /** Forgets a claim that a table with this error has shown to be false. */
  void dropClaimAbove(double error) {
    if (claimed > error + Problem.PRECISION + 2 * problem.roundoff()) {
      claimed = 0;
    }
  }

  /**
   * The bound, raised to the next value that the error can take, given the best table's error or
   * infinity.
   */
  double below(double error) {
    double bound = Math.max(priced, claimed);
    if (Double.isInfinite(error) || bound <= 0) {
      return bound;
    }
    double grain = problem.errorGrain();
    if (grain < 4 * Problem.PRECISION) {
      return Math.min(error, bound);
    }
    double grains = Math.floor((error - bound + Problem.PRECISION) / grain);
    return grains <= 0
        ? error
        : Math.max(0, error - grains * grain - (problem.isHeavy() ? problem.roundoff() : 0));
  }
}
