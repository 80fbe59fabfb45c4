package dev.crossfoot.sheet.page;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.plan.SheetMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the fields of a laid-out sheet that a sum or a message is about. */
final class Anchors {
  private final SheetMap map;
  private final Table table;
  private final Map<String, Equation> byName = new HashMap<>();
  private final Map<Map<String, String>, Integer> totals = new HashMap<>();

  Anchors(SheetMap map, Table table) {
    this.map = map;
    this.table = table;
    map.sums().forEach(sum -> byName.put(sum.name(), sum.equation()));
    byName.remove("");
    IntStream.range(0, map.amounts().size())
        .filter(id -> map.amounts().get(id).cell() < 0)
        .forEach(id -> totals.putIfAbsent(map.amounts().get(id).labels(), id));
  }

  static String ofAmount(int id) {
    return "a" + id;
  }

  static String ofRow(int tab, int row) {
    return "r" + tab + "-" + row;
  }

  /** An item's sum by the amounts' ids. Its total is -1 if the sheet does not show it. */
  Optional<Equation> sumOf(Finding.Item item) {
    Map<String, String> labels = item.labels();
    if (labels == null || byName.containsKey(item.name())) {
      return Optional.ofNullable(byName.get(item.name()));
    }
    int[] parts =
        IntStream.range(0, map.amounts().size())
            .filter(
                id ->
                    map.amounts().get(id).cell() >= 0
                        && hasLabels(map.amounts().get(id).cell(), labels))
            .toArray();
    Origin origin = Origin.stated(Origin.Source.MARGIN, "");
    int total = totals.getOrDefault(labels, -1);
    if (parts.length == 1 && total < 0) {
      return Optional.of(new Equation(parts[0], new int[0], new int[0], origin));
    }
    return parts.length == 0 && total < 0
        ? Optional.empty()
        : Optional.of(new Equation(total, parts, new int[0], origin));
  }

  private boolean hasLabels(int cell, Map<String, String> labels) {
    List<String> own = table.labels(cell);
    return labels.entrySet().stream()
        .allMatch(
            label ->
                table.columns().contains(label.getKey())
                    && own.get(table.columns().indexOf(label.getKey())).equals(label.getValue()));
  }

  /** The id in the page of the amount in a place, or else of its row. */
  Optional<String> of(Place place) {
    for (int tab = 0; tab < map.tabs().size(); tab++) {
      for (SheetMap.Row row :
          map.tabs().get(tab).name().equals(place.file()) && place.line() > 0
              ? map.tabs().get(tab).rows()
              : List.<SheetMap.Row>of()) {
        if (row.line() == place.line()) {
          return Optional.of(
              row.entries().stream()
                  .filter(entry -> entry.column() + 1 == place.column() && entry.amount() >= 0)
                  .findFirst()
                  .map(entry -> ofAmount(entry.amount()))
                  .orElse(ofRow(tab, row.index())));
        }
      }
    }
    return Optional.empty();
  }

  /** The parts of some sums as the page's script takes them: each id after its sign. */
  static String partsOf(List<Equation> sums) {
    return sums.stream()
        .flatMap(
            sum ->
                Stream.concat(
                    IntStream.of(sum.added())
                        .mapToObj(
                            id -> (sum.isEquality() && sum.parts().count() == 1 ? "=" : "+") + id),
                    IntStream.of(sum.subtracted()).mapToObj(id -> "-" + id)))
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
