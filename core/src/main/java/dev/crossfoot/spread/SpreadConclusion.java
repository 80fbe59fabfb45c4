package dev.crossfoot.spread;

import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.Violation;
import dev.crossfoot.run.Conclusion;
import dev.crossfoot.run.RunFacts;
import java.util.List;

/** How the spreading of a plan ended. The exported {@code Spread} explains the components. */
public sealed interface SpreadConclusion {
  /** Every period has its table. */
  record Planned(
      Conclusion plan,
      List<Rounding> periods,
      List<List<Violation>> movedSums,
      double error,
      RunFacts facts)
      implements SpreadConclusion {}

  /** There is no spread, or none was found. */
  record Failed(Conclusion cause) implements SpreadConclusion {}
}
