package dev.crossfoot.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells out a set of rules, to compare and to print it. */
public final class RuleWords {
  private static final int ITEMS_PRINTED = 4;

  private RuleWords() {}

  /**
   * Each rule that differs from the standard, by name. The values have {@code equals}, and take
   * numbers by their value, except that the base keeps its decimals.
   */
  public static Map<String, Object> of(RuleSet rules) {
    Map<String, Object> own = all(rules);
    own.entrySet().removeAll(all(new RuleSet()).entrySet());
    return own;
  }

  /** The same in one line, with long lists cut short. */
  public static String inOneLine(RuleSet rules) {
    return of(rules).entrySet().stream()
        .map(rule -> rule.getKey() + "=" + shortened(rule.getValue()))
        .reduce((one, next) -> one + ", " + next)
        .orElse("standard");
  }

  private static Map<String, Object> all(RuleSet rules) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("base", rules.hasBase ? rules.base.toPlainString() : "");
    all.put("multiplyBy", plain(rules.multiplier));
    all.put("divideBy", plain(rules.divisor));
    all.put("snap", plain(rules.snap));
    all.put("grandTotal", rules.totalAtNearest ? "nearest" : "either");
    all.put("tolerance", rules.tolerance == RuleSet.NO_LIMIT ? "none" : rules.tolerance);
    all.put("errorOf", !rules.countsSums ? "cells" : rules.countsCells ? "all" : "sums");
    all.put("margins", rules.keepsMargins);
    all.put("each", rules.each);
    all.put("divideCellsBy", rules.cellDivisors.stream().map(RuleWords::plain).toList());
    all.put("inSeconds", rules.inSeconds);
    all.put("scaleTo", rules.scaleTo.words());
    all.put("atLeast", rules.bounds.least().words());
    all.put("atMost", rules.bounds.most().words());
    all.put("fit", listed(rules.fitted));
    all.put("atRandom", rules.random);
    all.put("keepSums", rules.keptSums.toList());
    all.put("weights", rules.weights.stream().map(RuleWords::plain).toList());
    all.put("pins", listed(rules.pins));
    all.put(
        "statedSums",
        rules.statedSums.toList().stream()
            .map(sum -> List.of(new TreeMap<>(sum.labels()), plain(sum.value())))
            .toList());
    all.put(
        "subsets",
        rules.subsets.toList().stream()
            .map(subset -> List.of(subset.name(), subset.cells(), plain(subset.weight())))
            .toList());
    all.put(
        "equations",
        rules.equations.toList().stream()
            .map(
                equation ->
                    List.of(
                        equation.name(), listed(equation.added()), listed(equation.subtracted())))
            .toList());
    all.put("totalCells", listed(rules.totalCells));
    all.put("preferNearest", listed(rules.nearestCells));
    return all;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static List<?> listed(AppendList<RuleSet.Pin> pins) {
    return pins.toList().stream()
        .map(pin -> List.of(new TreeMap<>(pin.labels()), plain(pin.value())))
        .toList();
  }

  private static List<Integer> listed(int[] cells) {
    return IntStream.of(cells).boxed().toList();
  }

  private static String shortened(Object value) {
    if (!(value instanceof List<?> items)) {
      return value.toString();
    }
    return items.stream()
        .limit(ITEMS_PRINTED)
        .map(RuleWords::shortened)
        .collect(
            Collectors.joining(
                ", ",
                "[",
                items.size() > ITEMS_PRINTED
                    ? " and " + (items.size() - ITEMS_PRINTED) + " more]"
                    : "]"));
  }
}
