package dev.crossfoot;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.model.Violation;
import dev.crossfoot.run.Conclusion;
import dev.crossfoot.spread.SpreadConclusion;
import java.util.List;

/** Turns what the inner packages conclude into the exported results. */
final class Results {
  private Results() {}

  static Result of(Conclusion end) {
    Run run = new Run(end.facts());

    return switch (end.kind()) {
      case OPTIMAL -> new Result.Optimal(tableOf(end), end.error(), run);
      case FEASIBLE -> new Result.Feasible(tableOf(end), end.error(), end.lowerBound(), run);
      case RELAXED ->
          new Result.Relaxed(
              tableOf(end), end.error(), roundedSums(end.movedSums()), conflictOf(end), run);
      case INFEASIBLE -> new Result.Infeasible(conflictOf(end), run);
      case UNKNOWN -> new Result.Unknown(end.lowerBound(), run);
    };
  }

  static Spread of(SpreadConclusion end) {
    if (end instanceof SpreadConclusion.Planned planned) {
      return new Spread.Planned(
          (Result.Rounded) of(planned.plan()),
          planned.periods().stream().map(RoundedTable::new).toList(),
          planned.movedSums().stream().map(Results::roundedSums).toList(),
          planned.error(),
          new Run(planned.facts()));
    }
    return new Spread.Failed(of(((SpreadConclusion.Failed) end).cause()));
  }

  static List<RoundedSum> roundedSums(List<Violation> violations) {
    return violations.stream()
        .map(each -> new RoundedSum(new Sum(each.sum()), each.value()))
        .toList();
  }

  private static RoundedTable tableOf(Conclusion end) {
    return new RoundedTable(requireNonNull(end.table()));
  }

  private static List<Sum> conflictOf(Conclusion end) {
    return end.conflict().stream().map(Sum::new).toList();
  }
}
