package dev.crossfoot.sheet.plan;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Style;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.number.NumberText;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.ShownSums;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a source's table over its file. */
final class SheetMaps {
  private static final int SHORTEST_GROUPED = 5;

  private SheetMaps() {}

  /** Whether a sheet is small enough to be laid out. */
  static boolean isSmall(Fields fields) {
    return fieldsOf(fields) <= SheetMap.MOST_FIELDS;
  }

  private static long fieldsOf(Fields fields) {
    return IntStream.of(fields.rows()).mapToLong(fields.grid()::usedWidth).sum();
  }

  /** Sheets whose amounts are the first cells of a system's table. */
  static Optional<SheetMap> of(List<SheetAmounts> sheets, EquationSystem system) {
    if (sheets.stream().mapToLong(sheet -> fieldsOf(sheet.shown().fields())).sum()
        > SheetMap.MOST_FIELDS) {
      return Optional.empty();
    }
    List<SheetMap.Amount> amounts = new ArrayList<>();
    for (SheetAmounts sheet : sheets) {
      sheet
          .shown()
          .amounts()
          .forEach(
              figure ->
                  amounts.add(
                      new SheetMap.Amount(
                          figure.value, amounts.size(), Map.of(), writer(sheet.shown(), figure))));
    }
    return Optional.of(
        new SheetMap(
            sheets.stream()
                .map(sheet -> tab(sheet.shown(), sheet.reading().leftAlone(), sheet.first()))
                .toList(),
            amounts,
            sums(system, amounts.size())));
  }

  private static List<SheetMap.Total> sums(EquationSystem system, int shown) {
    return system.equations().stream()
        .map(
            sum ->
                new SheetMap.Total(
                    sum.renumbered(cell -> cell < shown ? cell : -1), system.name(sum)))
        .toList();
  }

  /** A cube, with its totals. */
  static SheetMap of(GridReading reading, Cube cube, boolean convertsCells) {
    ShownSums shown = cube.shown(true);
    Entries entries = cube.entries();
    List<Equation> sums =
        Stream.concat(shown.equations().stream(), shown.wrong().stream()).toList();

    Set<Integer> replaced = shown.wrong().stream().map(Equation::total).collect(Collectors.toSet());
    List<SheetMap.Amount> amounts = new ArrayList<>();
    for (Figure figure : shown.amounts()) {
      int entry = entries.at(figure.row, figure.column);
      int cell = entries.cellOf[entry];
      amounts.add(
          cell >= 0
              ? new SheetMap.Amount(null, cell, Map.of(), writer(shown, figure))
              : new SheetMap.Amount(
                  convertsCells || replaced.contains(figure.id) ? null : figure.value,
                  -1,
                  entries.keys.labelsOfSum(entries.labels(entry)),
                  writer(shown, figure)));
    }
    return new SheetMap(
        List.of(tab(shown, reading.leftAlone(), 0)),
        amounts,
        sums.stream().map(sum -> new SheetMap.Total(sum, "")).toList());
  }

  /** A file that has no layout, as the list of its table's cells. */
  static Optional<SheetMap> listed(String name, Plan source) {
    Table table = source.table();
    if ((long) table.size() * (table.columns().size() + 1) > SheetMap.MOST_FIELDS) {
      return Optional.empty();
    }
    List<SheetMap.Row> rows = new ArrayList<>();
    for (int cell = -1; cell < table.size(); cell++) {
      List<SheetMap.Entry> entries = new ArrayList<>();
      (cell < 0 ? table.columns() : table.labels(cell))
          .forEach(
              label -> entries.add(new SheetMap.Entry(entries.size(), label, Style.PLAIN, -1, "")));
      entries.add(new SheetMap.Entry(entries.size(), "value", Style.PLAIN, cell, ""));
      rows.add(new SheetMap.Row(cell + 1, 0, false, entries));
    }
    return Optional.of(
        new SheetMap(
            List.of(new SheetMap.Tab(name, rows)),
            IntStream.range(0, table.size())
                .mapToObj(cell -> new SheetMap.Amount(null, cell, Map.of(), SheetMaps::grouped))
                .toList(),
            source instanceof EquationPlan linked
                ? sums(linked.system(), table.size())
                : List.of()));
  }

  private static SheetMap.Tab tab(ShownSums shown, List<LeftAlone> leftAlone, int firstId) {
    Fields fields = shown.fields();
    Grid grid = fields.grid();
    Map<Long, Figure> amounts = shown.byPlace();
    Map<Long, String> reasons = new HashMap<>();
    leftAlone.stream()
        .filter(LeftAlone::isInTheBody)
        .forEach(
            other ->
                fields
                    .placesIn(other.area(), 0, 0)
                    .forEach(place -> reasons.put(place, other.reason())));
    Set<Integer> hidden = grid.hiddenRows().boxed().collect(Collectors.toSet());
    List<SheetMap.Row> rows = new ArrayList<>();
    for (int row : fields.rows()) {
      List<SheetMap.Entry> entries = new ArrayList<>();
      for (int column = 0; column <= grid.usedWidth(row); column++) {
        Figure figure = amounts.get(Addresses.key(row, column));
        String reason = reasons.getOrDefault(Addresses.key(row, column), "");
        Style style = grid.style(row, column);
        BigDecimal stored = grid.number(row, column);
        String text =
            stored != null && style.timesHundred()
                ? asPercentage(stored)
                : fields.text(row, column);
        if (!text.isEmpty()) {
          int spaces = Math.max(0, grid.text(row, column).indexOf(text));
          entries.add(
              new SheetMap.Entry(
                  column,
                  text,
                  new Style(
                      style.bold(),
                      style.indent() + spaces,
                      style.percent(),
                      style.timesHundred(),
                      style.currency()),
                  figure == null ? -1 : firstId + figure.id,
                  reason));
        }
      }
      if (!entries.isEmpty()) {
        rows.add(new SheetMap.Row(row, grid.place(row).line(), hidden.contains(row), entries));
      }
    }
    return new SheetMap.Tab(grid.name(), rows);
  }

  private static Function<BigDecimal, String> writer(ShownSums shown, Figure figure) {
    Grid grid = shown.fields().grid();
    if (grid.number(figure.row, figure.column) == null) {
      return value ->
          shown.numbers().field(value, Field.Role.PLAIN, figure.row, figure.column, false).text();
    }
    return grid.style(figure.row, figure.column).timesHundred()
        ? SheetMaps::asPercentage
        : SheetMaps::grouped;
  }

  private static String asPercentage(BigDecimal fraction) {
    return fraction.movePointRight(2).round(new MathContext(6)).toPlainString() + "%";
  }

  /** With thin spaces between the thousands, which no reader takes for a decimal mark. */
  private static String grouped(BigDecimal value) {
    return new NumberText("", "", "", "", true)
        .rewrite(value, '.', value.precision() - value.scale() < SHORTEST_GROUPED ? 0 : '\u202f');
  }
}
