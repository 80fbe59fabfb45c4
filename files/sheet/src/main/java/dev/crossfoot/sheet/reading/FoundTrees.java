package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The hierarchies that found sums make among the labels of a cube's single columns. */
final class FoundTrees {
  private FoundTrees() {}

  /** By column, with every label of that column in its tree. */
  static Map<String, Hierarchy> of(Entries entries, List<Equation> sums, List<Figure> figures) {
    List<String> columns = entries.keys.fileColumns;
    Map<String, Hierarchy> trees = new TreeMap<>();
    Map<List<String>, Origin> firstOf = new HashMap<>();
    for (Equation found : sums) {
      // A total that is the same in every row is as likely to be found as a difference. A result is
      // one by its name.
      Equation sum =
          new Wording(found.origin().label).has(Meaning.RESULT) ? found : found.asPlainSum();
      if (sum.isEquality() || sum.subtracted().length > 0 || sum.origin().bits < 0) {
        continue;
      }
      List<List<String>> keys =
          sum.members()
              .mapToObj(figures::get)
              .map(figure -> entries.labels(entries.at(figure.row, figure.column)))
              .toList();
      int[] varying =
          IntStream.range(0, columns.size())
              .filter(column -> keys.stream().map(key -> key.get(column)).distinct().count() > 1)
              .toArray();
      if (varying.length != 1
          || keys.stream().anyMatch(key -> key.get(varying[0]).equals(Axis.OVER_ALL))) {
        continue;
      }
      String column = columns.get(varying[0]);
      String parent = keys.get(0).get(varying[0]);
      Hierarchy tree =
          trees.computeIfAbsent(column, any -> new Hierarchy("the sums that were found"));
      if (firstOf
          .computeIfAbsent(List.of(column, parent), any -> sum.origin())
          .equals(sum.origin())) {
        keys.stream()
            .skip(1)
            .map(key -> key.get(varying[0]))
            .filter(child -> tree.parentOf(child).isEmpty() && !tree.path(parent).contains(child))
            .forEach(child -> tree.put(parent, child));
      }
    }
    trees.forEach(
        (column, tree) ->
            IntStream.range(0, entries.cellOf.length)
                .mapToObj(entry -> entries.labels(entry).get(columns.indexOf(column)))
                .filter(label -> !label.equals(Axis.OVER_ALL) && !tree.codes().contains(label))
                .forEach(label -> tree.put("", label)));
    return trees;
  }
}
