package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.PlainNumber;
import dev.crossfoot.sheet.reading.Entries;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The totals and bounds that columns give the cells of a cube, by their rows. */
record RowRules(Entries entries, Settings settings) {

  /** Adds the rows' totals and bounds to some rules. */
  Rules addTo(Rules start) {
    Rules rules = settings.scaleTo == null ? start : start.scaleTo(settings.scaleTo);
    rules =
        settings.totalColumn == null ? rules : rules.scaleGroupsTo(totals(settings.totalColumn));
    rules = settings.least == null ? rules : rules.atLeast(settings.least);
    rules = settings.most == null ? rules : rules.atMost(settings.most);
    rules = settings.leastColumn == null ? rules : rules.cellsAtLeast(byCell(settings.leastColumn));
    return settings.mostColumn == null ? rules : rules.cellsAtMost(byCell(settings.mostColumn));
  }

  /** Each cell's number in a column; null where its field is empty. */
  private List<@Nullable BigDecimal> byCell(String name) {
    int column = entries.axes.columnNamed(name);
    List<@Nullable BigDecimal> numbers = new ArrayList<>(entries.digits.length);
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      if (entries.cellOf[entry] >= 0) {
        int row = entries.row(entry);
        if (entries.numbers.readPlain(row, column) == PlainNumber.NONE) {
          entries
              .numbers
              .fault(row, column, name, true)
              .ifPresent(
                  fault -> {
                    throw fault;
                  });
        }
        numbers.add(entries.numbers.read(row, column));
      }
    }
    return numbers;
  }

  /** Refuses a group whose rows disagree on its total, or give none. */
  private List<@Nullable BigDecimal> totals(String name) {
    requireOneMeasure(name);
    List<@Nullable BigDecimal> totals = byCell(name);
    int[] levels =
        entries.axes.dimensionsNamed(settings.each).stream()
            .mapToInt(entries.axes.dimensions::indexOf)
            .toArray();
    // For each group, the first entry that gives its total, or else its first entry.
    Map<Object, Integer> firstOf = new LinkedHashMap<>();
    for (int entry = 0; entry < entries.cellOf.length; entry++) {
      if (entries.cellOf[entry] < 0) {
        continue;
      }
      Object group = groupOf(entry, levels);
      int first = Objects.requireNonNullElse(firstOf.putIfAbsent(group, entry), entry);
      BigDecimal known = totals.get(entries.cellOf[first]);
      BigDecimal own = totals.get(entries.cellOf[entry]);
      if (known == null && own != null) {
        firstOf.put(group, entry);
      } else if (known != null && own != null && known.compareTo(own) != 0) {
        throw refuse(
            entry,
            name,
            "the total here is "
                + text(entry, name)
                + ", but "
                + text(first, name)
                + " in "
                + entries.axes.fields.grid().place(entries.row(first)).words()
                + "; give all rows of a group one total, or name the columns that tell the groups"
                + " apart with ");
      }
    }
    for (int first : firstOf.values()) {
      if (totals.get(entries.cellOf[first]) == null) {
        throw refuse(first, name, "no row of this group has a total; give it one, or correct ");
      }
    }
    return totals;
  }

  /**
   * Beside a column of totals, several columns are more often pieces and weights than a cross-tab.
   * A row's own total is plainly for the row.
   */
  private void requireOneMeasure(String name) {
    Axes axes = entries.axes;
    if (axes.across.positions.length > 1
        && settings.values.isEmpty()
        && !settings.each.contains("row")) {
      List<String> columns = IntStream.of(axes.across.positions).mapToObj(axes::nameOf).toList();
      throw axes.fields.refuse(
          "the totals in '"
              + name
              + "' could be shared by any of the columns "
              + Words.quote(String.join(", ", columns))
              + "; name the one to use, as in ",
          Option.VALUE.with(columns.get(columns.size() - 1)),
          ", or name them all to share over all their cells");
    }
  }

  private Object groupOf(int entry, int[] levels) {
    return levels.length == 1
        ? entries.label(entry, levels[0])
        : IntStream.of(levels).mapToObj(level -> entries.label(entry, level)).toList();
  }

  private String text(int entry, String name) {
    return entries.axes.fields.text(entries.row(entry), entries.axes.columnNamed(name));
  }

  private SheetException refuse(int entry, String name, String why) {
    return entries.axes.fields.refuseField(
        entries.row(entry), entries.axes.columnNamed(name), why, Option.EACH);
  }
}
