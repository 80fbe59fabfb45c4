package dev.crossfoot.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * What every minimiser must do. Extend it in a test class and implement {@link #minimizer}.
 *
 * <p>The tests hand the minimiser poor balanced roundings of seeded {@linkplain Sample samples},
 * and compare what it makes of them with complete enumeration. Tables that it declines are skipped,
 * but it must improve some. A failure names the sample and its seed.
 */
public abstract class MinimizerContract {
  private static final int SEEDS = 40;

  /** A sample, and a poor balanced rounding of it. */
  private record Start(Sample sample, Result.Rounded poor) {}

  /** For subclasses. */
  protected MinimizerContract() {}

  /** {@return the minimiser under test} */
  protected abstract Minimizer minimizer();

  /**
   * {@return whether it promises to end with a proved optimum on every small table; by default not}
   */
  protected boolean provesOptima() {
    return false;
  }

  /** It is listed in {@code META-INF/services}, or provided by its module. */
  @Test
  public final void isFoundAsAService() {
    Judgements.requireService(minimizer());
  }

  /**
   * Its tables, bounds and proofs agree with enumeration, it improves some tables, and it keeps its
   * promise.
   */
  @Test
  public final void agreesWithEnumeration() {
    int improved = 0;
    for (Start start : starts(SEEDS)) {
      Result result = minimize(Crossfoot.of(minimizer()).goal(Goal.OPTIMAL), start);
      Judgements.requireTruth(start.sample, result, start.sample.leastError());
      assertTrue(
          !provesOptima() || result instanceof Result.Optimal,
          start.sample + ": promised the optimum, but got " + result);
      improved +=
          ((Result.Rounded) result).error() < start.poor.error() - Problem.PRECISION ? 1 : 0;
    }
    assertTrue(improved > 0, "the minimiser improved none of the samples");
  }

  /** The number of threads does not change its table, nor does running it again. */
  @Test
  public final void repeatsItself() {
    for (Start start : starts(SEEDS / 4)) {
      Crossfoot crossfoot = Crossfoot.of(minimizer());
      assertEquals(
          Judgements.values(minimize(crossfoot.threads(1), start)),
          Judgements.values(minimize(crossfoot.threads(3), start)),
          start.sample.name());
    }
  }

  /** Stopped in the middle of its work, it claims nothing that it has not proved. */
  @Test
  public final void tellsTheTruthWhenStopped() {
    for (Start start : starts(SEEDS / 4)) {
      for (int looks : new int[] {2, 5, 20}) {
        AtomicInteger left = new AtomicInteger(looks);
        Judgements.requireTruth(
            start.sample,
            minimize(
                Crossfoot.of(minimizer())
                    .goal(Goal.OPTIMAL)
                    .stopWhen(() -> left.decrementAndGet() < 0),
                start),
            start.sample.leastError());
      }
    }
  }

  private static Result minimize(Crossfoot crossfoot, Start start) {
    return crossfoot.minimize(
        start.sample.table(), start.sample.rules(), start.poor.table().values());
  }

  private List<Start> starts(int seeds) {
    List<Start> starts = new ArrayList<>();
    for (Sample sample : Judgements.samples(minimizer(), seeds)) {
      if (Crossfoot.of(new FarWayFirst()).round(sample.table(), sample.rules())
          instanceof Result.Rounded poor) {
        starts.add(new Start(sample, poor));
      }
    }
    return starts;
  }
}
