package dev.crossfoot.sheet.plan;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A printed total that is rounded from the sum of its parts, and not from its own value.
 *
 * @param place where it stands
 * @param printed what the file says
 * @param sum what its parts come to
 * @param asked whether it was wrong, and the user asked for it to be replaced
 */
record Recomputed(Place place, BigDecimal printed, BigDecimal sum, boolean asked) {
  private BigDecimal move() {
    return sum.subtract(printed).abs();
  }

  private String words() {
    return "from " + printed.toPlainString() + " to " + sum.toPlainString();
  }

  /**
   * Says how far the totals moved that were replaced on request, and warns of the others that did
   * not end at their own floor or ceiling.
   */
  static List<Message> describe(List<Recomputed> totals, List<BigDecimal> rounded, Rules rules) {
    if (totals.isEmpty()) {
      return List.of();
    }
    List<Message> messages = new ArrayList<>();
    List<Recomputed> asked = totals.stream().filter(Recomputed::asked).toList();
    asked.stream()
        .max(Comparator.comparing(Recomputed::move))
        .ifPresent(
            most ->
                messages.add(
                    Message.of(
                        "Recomputed "
                            + Sentences.count(asked.size(), "total")
                            + ". The largest move is "
                            + most.move().toPlainString()
                            + ", "
                            + most.words()
                            + ", in "
                            + most.place.words()
                            + ".")));
    Set<Integer> offOwn =
        offValue(totals.stream().map(Recomputed::printed).toList(), rounded, rules);
    offOwn.removeAll(offValue(totals.stream().map(Recomputed::sum).toList(), rounded, rules));
    List<Recomputed> forced =
        offOwn.stream().map(totals::get).filter(total -> !total.asked).toList();
    forced.stream()
        .max(Comparator.comparing(Recomputed::move))
        .ifPresent(
            most ->
                messages.add(
                    Message.of(
                            "this total cannot be rounded from its own value while its parts add up"
                                + " to it, so it was recomputed "
                                + most.words()
                                + (forced.size() > 1
                                    ? ", as were "
                                        + Sentences.count(forced.size() - 1L, "other total")
                                        + "."
                                    : "."))
                        .at(most.place)
                        .asWarning()));
    return messages;
  }

  /**
   * The indexes of the rounded values that are at neither the floor nor the ceiling of these
   * values.
   */
  private static Set<Integer> offValue(
      List<BigDecimal> values, List<BigDecimal> rounded, Rules rules) {
    return Crossfoot.check(Table.of(values), rules.withoutMargins(), rounded).badCells().stream()
        .map(cell -> Integer.valueOf(cell.sum().labels().get("i")))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
