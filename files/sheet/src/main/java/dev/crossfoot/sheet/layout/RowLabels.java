package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the label columns, keeping one copy of each distinct label. */
final class RowLabels {
  private RowLabels() {}

  /** Returns the levels, and adds each one's distinct labels to {@code written}. */
  static List<Axis.Level> read(int[] rows, CubeColumns chosen, List<Set<String>> written) {
    List<Axis.Level> levels = new ArrayList<>();
    for (int column : chosen.labels) {
      Labels labels = chosen.labelsIn(rows, column);
      String name = chosen.nameOf(column);
      String[] packed = name.substring(0, Math.max(0, name.indexOf('\\'))).split(",", -1);
      if (packed.length > 1
          && labels.distinct().stream()
              .allMatch(label -> label.split(",", -1).length == packed.length)) {
        unpack(packed, labels, levels, written);
      } else {
        levels.add(
            new Axis.Level(
                name.isEmpty() || name.startsWith("Unnamed: ") ? "row" : name, column, labels));
        written.add(new HashSet<>(labels.distinct()));
      }
    }
    if (chosen.labels.length == 0) {
      levels.add(new Axis.Level("row", -1, Labels.of(rows.length, at -> Integer.toString(at + 1))));
      written.add(Set.of());
    }
    return levels;
  }

  /** Eurostat packs several keys into one column, under a header such as {@code unit,geo\time}. */
  private static void unpack(
      String[] names, Labels labels, List<Axis.Level> levels, List<Set<String>> written) {
    for (int part = 0; part < names.length; part++) {
      int index = part;
      Labels parts = labels.map(label -> label.split(",", -1)[index]);
      levels.add(new Axis.Level(names[part], -1, parts));
      written.add(new HashSet<>(parts.distinct()));
    }
  }
}
