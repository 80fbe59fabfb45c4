package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedSum;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.write.TidyRows;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says of each total that a relaxed table has moved what it is called, and why it had to move. */
final class MovedTotals {
  private MovedTotals() {}

  /** The rows give each amount's name, and its row's and its column's labels. */
  static List<String> describe(List<RoundedSum> moved, EquationSystem system, TidyRows rows) {
    Map<String, Integer> cells = new HashMap<>();
    IntStream.range(0, rows.cells())
        .forEach(cell -> cells.put(rows.labelsOf().apply(cell).get(0), cell));
    Map<Integer, Equation> sums = new HashMap<>();
    system.equations().forEach(sum -> sums.putIfAbsent(sum.total(), sum));
    return moved.stream()
        .map(
            total -> {
              Integer cell =
                  cells.get(total.sum().labels().getOrDefault(EquationSystem.COLUMN, ""));
              Equation sum = cell == null ? null : sums.get(cell);
              return cell == null || sum == null
                  ? total.toString()
                  : describe(total, rows.labelsOf().apply(cell), system.parts(sum));
            })
        .toList();
  }

  private static String describe(RoundedSum total, List<String> labels, String parts) {
    String label =
        labels.stream()
            .skip(1)
            .filter(text -> !text.isEmpty())
            .map(Words::quote)
            .collect(Collectors.joining(", "));
    return labels.get(0)
        + (label.isEmpty() ? "" : " (" + label + ")")
        + " goes from "
        + total
            .sum()
            .exact()
            .setScale(total.value().scale() + 6, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + " to "
        + total.value().toPlainString()
        + ", since it must equal "
        + parts
        + " after rounding";
  }
}
