package dev.crossfoot.sheet.source;

import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Hints;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads published cells and sums from a tidy file, in which a column that is summed over says
 * Total.
 */
public final class PinFile {
  private PinFile() {}

  /** The rules with the file's pins. */
  public static Rules addTo(Rules rules, Input file, Table table, Settings options) {
    Hints hints =
        new Hints(
            Hints.Style.TIDY,
            List.of(),
            List.of(),
            Set.copyOf(table.columns()),
            Set.of(),
            options.hints().setAside());
    Settings pinOptions = options.plain(hints, Settings.Totals.KEEP);
    Entries entries = new CubeSource(Grids.of(file, pinOptions), pinOptions, (char) 0).entries;
    List<String> columns = entries.table.columns();
    Map<String, Set<String>> known = new HashMap<>();
    table.columns().forEach(column -> known.put(column, Set.copyOf(table.labelsOf(column))));
    Rules pinned = rules;
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      BigDecimal value = entries.value(entry);
      if (value == null) {
        continue;
      }
      Map<String, String> labels = new HashMap<>();
      for (int level = 0; level < columns.size(); level++) {
        String label = entries.labels(entry).get(level);
        Set<String> choices = known.get(columns.get(level));
        if (!label.equals(Axis.OVER_ALL)
            && entries.layout.down.levels.get(level).source() >= 0
            && (choices != null || !label.isEmpty())) {
          if (choices == null || !choices.contains(label)) {
            throw entries.refuse(
                entry,
                "the table has no "
                    + columns.get(level)
                    + " '"
                    + label
                    + "'; correct or remove this pin");
          }
          labels.put(columns.get(level), label);
        }
      }
      pinned = pinned.pin(labels, value);
    }
    return pinned;
  }
}
