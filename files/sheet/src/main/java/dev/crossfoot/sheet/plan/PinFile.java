package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.Keys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads pins, or totals to fit, from a tidy file, in which a column that is summed over says Total.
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
    return settings.pins == null
        ? rules
        : read(settings.pins, "pin", Rules::pin, rules, settings, table, keys);
  }

  /** The same for the totals to fit. */
  static Rules addTotalsToFit(Rules rules, Settings settings, Table table, Keys keys) {
    return settings.fit == null
        ? rules
        : read(settings.fit, "total", Rules::fit, rules, settings, table, keys);
  }

  /** Adds the value of a cell or sum to some rules. */
  private interface Rule {
    Rules add(Rules rules, Map<String, String> labels, BigDecimal value);
  }

  private static Rules read(
      Input file, String noun, Rule rule, Rules rules, Settings settings, Table table, Keys keys) {
    Map<String, Set<String>> known = new HashMap<>();
    table.columns().forEach(column -> known.put(column, Set.copyOf(table.labelsOf(column))));
    Set<String> categories =
        known.values().stream()
            .flatMap(Set::stream)
            .filter(label -> !label.equals(TotalLabels.TOTAL))
            .collect(Collectors.toSet());
    Entries entries = Twins.tidy(file, settings, keys.fileColumns, true, categories).cube.entries();
    List<String> columns = entries.axes.dimensions;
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
            && settings.scaleTo != null
            && known.getOrDefault(columns.get(level), Set.of()).contains(TotalLabels.TOTAL)) {
          // That line of totals is a group of its own.
          label = TotalLabels.TOTAL;
        }
        if (label.equals(Axis.OVER_ALL)
            || entries.axes.down.levels.get(level).source() < 0
            || (column < 0 && label.isEmpty())) {
          continue;
        }
        if (column < 0
            || !(known.getOrDefault(columns.get(level), Set.of()).contains(label)
                || keys.isTotal(List.of(label), column))) {
          throw entries.refuse(
              entry,
              label.isEmpty()
                  ? "its "
                      + columns.get(level)
                      + " is empty; give a label, or Total for a sum over all of them"
                  : "the table has no "
                      + columns.get(level)
                      + " '"
                      + label
                      + "'; "
                      + (column < 0
                          ? "name this file's columns as the table's: "
                              + String.join(", ", keys.fileColumns)
                          : "correct or remove this " + noun));
        }
        key.set(column, label);
      }
      pinned = rule.add(pinned, keys.labelsOfSum(key), value);
    }
    return pinned;
  }
}
