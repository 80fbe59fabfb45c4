package dev.crossfoot.sheet.plan;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.reading.Entries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The margins that a cube keeps without showing them. Among other sheets each is one more cell, the
 * total of an equation, whose own error does not count.
 */
final class UnprintedSums {
  /** One margin, with its parts as cells of the joint table. */
  record Margin(SheetAmounts sheet, String name, int[] parts, boolean isGrandTotal) {}

  final List<Margin> margins = new ArrayList<>();

  /** The printed totals of cubes that need not be at nearest, as they are not the grand total. */
  final BitSet subtotals = new BitSet();

  void add(CubeTable cells, SheetAmounts sheet) {
    Entries entries = cells.cube.entries();
    Table table = cells.table;
    int[] jointCells = new int[table.size()];
    Set<Map<String, String>> printed = new HashSet<>();
    for (Figure figure : sheet.shown().amounts()) {
      int entry = entries.at(figure.row, figure.column);
      if (entries.cellOf[entry] >= 0) {
        jointCells[entries.cellOf[entry]] = sheet.first() + figure.id;
      } else {
        Map<String, String> labels = entries.keys.labelsOfSum(entries.labels(entry));
        printed.add(labels);
        subtotals.set(sheet.first() + figure.id, !labels.isEmpty());
      }
    }
    Set<List<Integer>> known = new HashSet<>();
    for (List<String> columns : groupings(table.dimensions())) {
      Map<Map<String, String>, List<Integer>> sums = new LinkedHashMap<>();
      for (int cell = 0; cell < table.size(); cell++) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (String column : columns) {
          labels.put(column, table.labels(cell).get(table.columns().indexOf(column)));
        }
        sums.computeIfAbsent(labels, any -> new ArrayList<>(1)).add(jointCells[cell]);
      }
      sums.forEach(
          (labels, parts) -> {
            if (parts.size() > 1 && known.add(parts) && !printed.contains(labels)) {
              String name =
                  labels.isEmpty()
                      ? "the grand total"
                      : labels.entrySet().stream()
                          .map(Object::toString)
                          .collect(Collectors.joining(", "));
              margins.add(
                  new Margin(
                      sheet,
                      sheet.prefix() + "(" + name + ")",
                      parts.stream().mapToInt(cell -> cell).toArray(),
                      labels.isEmpty()));
            }
          });
    }
  }

  /** The columns of each way to group the cells, the grand total's first. */
  private static List<List<String>> groupings(List<List<String>> dimensions) {
    List<List<String>> groupings = List.of(List.of());
    for (List<String> levels : dimensions) {
      groupings =
          groupings.stream()
              .flatMap(
                  outer ->
                      IntStream.rangeClosed(0, levels.size())
                          .mapToObj(
                              depth ->
                                  Stream.concat(outer.stream(), levels.stream().limit(depth))
                                      .toList()))
              .toList();
    }
    return groupings;
  }
}
