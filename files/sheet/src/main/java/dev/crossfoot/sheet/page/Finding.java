package dev.crossfoot.sheet.page;

import dev.crossfoot.Result;
import dev.crossfoot.RoundedSum;
import dev.crossfoot.Spread;
import dev.crossfoot.Sum;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.plan.Plan;
import dev.crossfoot.sheet.plan.RoundedCopy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list of sums that the user should look at.
 *
 * @param title its heading
 * @param mark what its cells are marked with in the sheet; empty for no mark
 * @param count how many there are
 * @param items the first of them
 */
public record Finding(String title, String mark, int count, List<Item> items) {
  static final int MOST_ITEMS = 60;
  static final String CONFLICT = "conflict";
  static final String MOVED = "moved";
  static final String OFF = "off";

  /** A sentence about the sum with this name or these labels; with neither, about no place. */
  record Item(String text, String name, @Nullable Map<String, String> labels) {
    static Item of(String text, Sum sum) {
      return new Item(text, sum.name(), sum.labels());
    }

    static Item of(RoundedSum sum) {
      return of(sum.toString(), sum.sum());
    }
  }

  static <T> Finding of(String title, String mark, List<T> all, Function<T, Item> item) {
    return new Finding(title, mark, all.size(), all.stream().limit(MOST_ITEMS).map(item).toList());
  }

  static List<Finding> of(Result result, Plan plan) {
    List<RoundedSum> moved =
        result instanceof Result.Relaxed relaxed ? relaxed.movedSums() : List.of();
    List<String> texts = moved.isEmpty() ? List.of() : plan.describe(moved);
    List<Sum> conflict =
        result instanceof Result.Infeasible none
            ? none.conflict()
            : result instanceof Result.Relaxed relaxed ? relaxed.conflict() : List.of();
    return List.of(
        of(
            "Sums that were moved",
            MOVED,
            IntStream.range(0, moved.size()).boxed().toList(),
            at -> Item.of(texts.get(at), moved.get(at).sum())),
        of(
            "Sums that cannot all hold",
            result instanceof Result.Infeasible ? CONFLICT : "",
            conflict,
            sum -> Item.of(sum.toString(), sum)));
  }

  static List<Finding> of(Verdict verdict, RoundedCopy copy) {
    return List.of(
        of("Cells that are off", OFF, verdict.badCells(), Item::of),
        of("Sums that are off", OFF, verdict.movedSums(), Item::of),
        of(
            "Other faults of the copy",
            OFF,
            IntStream.range(0, copy.faults().size()).boxed().toList(),
            fault -> {
              // The faults of totals come last, in the same order as those totals.
              int total = fault - (copy.faults().size() - copy.wrongTotals().size());
              return new Item(
                  copy.faults().get(fault),
                  "",
                  total < 0 ? null : List.copyOf(copy.wrongTotals().keySet()).get(total));
            }));
  }

  static List<Finding> of(Spread.Planned spread, Plan plan) {
    List<Item> moved = new ArrayList<>();
    for (int period = 0; period < spread.movedSums().size(); period++) {
      for (RoundedSum sum : spread.movedSums().get(period)) {
        if (moved.size() < MOST_ITEMS) {
          moved.add(Item.of("In period " + (period + 1) + ", " + sum, sum.sum()));
        }
      }
    }
    return Stream.concat(
            of(spread.plan(), plan).stream(),
            Stream.of(
                new Finding(
                    "Sums that were moved in a period",
                    "",
                    spread.movedSums().stream().mapToInt(List::size).sum(),
                    moved)))
        .toList();
  }
}
