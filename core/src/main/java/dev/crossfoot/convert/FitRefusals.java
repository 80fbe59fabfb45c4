package dev.crossfoot.convert;

import dev.crossfoot.model.RuleSet;
import dev.crossfoot.table.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says in words why totals cannot be fitted. */
record FitRefusals(FitProblem problem, RuleSet rules) {
  private static final int MOST_NAMED = 6;

  InputException of(Fitted fitted) {
    FitProblem.Conflict conflict = fitted.conflict();
    if (conflict == null) {
      return new InputException(
          "the fitting does not settle, and the totals are too many for an exact test of whether"
              + " they can be met; check that they agree, or fit each part of the table to its own"
              + " totals");
    }
    boolean bounded =
        conflict.all().stream()
            .flatMapToInt(total -> IntStream.of(total.cells()))
            .anyMatch(problem::isBounded);
    boolean movable = conflict.all().stream().anyMatch(total -> !total.pinned());
    return new InputException(
        "the totals to fit cannot all hold: "
            + reason(conflict, bounded)
            + "; correct a total"
            + (bounded ? " or a bound" : "")
            + (movable ? ", or give relax() to move the fewest" : " or a pin"));
  }

  private String reason(FitProblem.Conflict conflict, boolean bounded) {
    String gap = plain(conflict.gap().multiply(rules.base));
    List<FitProblem.Total> larger = conflict.larger();
    List<FitProblem.Total> smaller = conflict.smaller();
    int[] inner = cellsOf(larger);
    int[] outer = cellsOf(smaller);
    if (smaller.isEmpty() && inner.length == 0) {
      return mustComeTo(larger) + ", but all its cells are zero, and zeros stay zero";
    }
    if (larger.isEmpty() || smaller.isEmpty()) {
      return mustComeTo(conflict.all())
          + ", which is "
          + gap
          + (larger.isEmpty() ? " less" : " more")
          + " than the bounds of the cells allow";
    }
    if (Arrays.equals(inner, outer)) {
      return mustComeTo(larger)
          + ", but the same cells under "
          + mustComeTo(smaller)
          + ", a gap of "
          + gap;
    }
    boolean inside =
        IntStream.of(inner).distinct().count() == inner.length
            && IntStream.of(inner).allMatch(cell -> Arrays.binarySearch(outer, cell) >= 0)
            && stepsOf(larger).subtract(stepsOf(smaller)).compareTo(conflict.gap()) == 0;
    return inside
        ? mustComeTo(larger)
            + ", but "
            + (larger.size() == 1 ? "its" : "their")
            + " cells that are not zero all lie in "
            + names(smaller)
            + ", which must come to "
            + rules.valueOf(stepsOf(smaller)).toPlainString()
            + ", a gap of "
            + gap
        : "with the zeros"
            + (bounded ? " and the bounds, " : " that the table has, ")
            + names(larger)
            + " cannot be met together with "
            + names(smaller)
            + ", by a gap of "
            + gap;
  }

  private static int[] cellsOf(List<FitProblem.Total> some) {
    return some.stream().flatMapToInt(total -> IntStream.of(total.cells())).sorted().toArray();
  }

  private String mustComeTo(List<FitProblem.Total> some) {
    return names(some) + " must come to " + rules.valueOf(stepsOf(some)).toPlainString();
  }

  private static BigDecimal stepsOf(List<FitProblem.Total> some) {
    return some.stream()
        .map(total -> new BigDecimal(total.steps()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String names(List<FitProblem.Total> some) {
    return some.stream()
            .limit(MOST_NAMED)
            .map(FitProblem.Total::name)
            .map(name -> name.contains(", ") ? "(" + name + ")" : name)
            .collect(Collectors.joining(", "))
        + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
  }
}
