package dev.crossfoot.sheet.source;

import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.cube.Entries;
import dev.crossfoot.sheet.cube.Keys;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads published cells and sums from a tidy file, in which a column that is summed over says
 * Total.
 */
final class PinFile {
  private PinFile() {}

  /**
   * Whether the pins name cells by their labels, which only a cube has, and not by their addresses.
   */
  static boolean needsCube(Settings settings) {
    return settings.pins != null
        && !Fields.normal(Grids.of(settings.pins, settings.forPlainFile()).get(0).text(0, 0))
            .equals(EquationSystem.COLUMN);
  }

  /** The rules with the pins of the file that the settings name, if they name one. */
  static Rules addTo(Rules rules, Settings settings, Table table, Keys keys) {
    if (settings.pins == null) {
      return rules;
    }
    Map<String, Set<String>> known = new HashMap<>();
    table.columns().forEach(column -> known.put(column, Set.copyOf(table.labelsOf(column))));
    Set<String> categories =
        known.values().stream()
            .flatMap(Set::stream)
            .filter(label -> !label.equals(TotalLabels.TOTAL))
            .collect(Collectors.toSet());
    Entries entries =
        Grids.tidyEntries(settings.pins, settings, keys.fileColumns, true, categories);
    List<String> columns = entries.layout.dimensions;
    Rules pinned = rules;
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      BigDecimal value = entries.value(entry);
      if (value == null) {
        continue;
      }
      List<String> key =
          new ArrayList<>(Collections.nCopies(keys.fileColumns.size(), Axis.OVER_ALL));
      for (int level = 0; level < columns.size(); level++) {
        String label = entries.labels(entry).get(level);
        int column = keys.fileColumns.indexOf(columns.get(level));
        if (label.equals(Axis.OVER_ALL)
            || entries.layout.down.levels.get(level).source() < 0
            || (column < 0 && label.isEmpty())) {
          continue;
        }
        if (column < 0
            || !(known.getOrDefault(columns.get(level), Set.of()).contains(label)
                || keys.isTotal(List.of(label), column))) {
          throw entries.refuse(
              entry,
              "the table has no "
                  + columns.get(level)
                  + " '"
                  + label
                  + "'; correct or remove this pin");
        }
        key.set(column, label);
      }
      pinned = pinned.pin(keys.labelsOfSum(key), value);
    }
    return pinned;
  }
}
