package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.CubeColumns;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Malformed;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.PrintedTotals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the files whose columns are known from a cube: its rounded copies, and its pins. */
final class Twins {
  private Twins() {}

  /** A tidy file that lies beside the table, with these columns of labels. */
  static CubeTable tidy(
      Input input,
      Settings settings,
      Collection<String> columns,
      boolean loneTotals,
      Set<String> ordinary) {
    Settings plain = settings.forPlainFile();
    Layout layout = layoutOf(Grids.of(input, plain).get(0), plain, row -> false);
    List<Column> values =
        layout.blocks.get(0).numberColumns().stream()
            .filter(column -> !column.isNamed(columns) && !column.isNamed(settings.factorColumns()))
            .toList();
    CubeColumns chosen =
        new CubeColumns(
            layout,
            plain,
            column -> values.isEmpty() || column.index() != values.get(values.size() - 1).index());
    Axes axes =
        new Axes(layout.fields, chosen, new TotalLabels(plain.totalLabels, ordinary), loneTotals);
    Numbers numbers = new Numbers(layout.fields, chosen.block.rows, chosen.values, null, (char) 0);
    return new CubeTable(
        Cube.of(
            new Entries(axes, numbers, Map.of(), Entries.Filter.NONE), ordinary, Map.of(), plain),
        plain,
        Map.of());
  }

  private static Layout layoutOf(Grid grid, Settings settings, IntPredicate holdsValues) {
    Layout layout = new Layout(new Fields(grid, settings), settings, holdsValues);
    if (layout.blocks.isEmpty()) {
      throw Malformed.withoutAmounts(layout.fields);
    }
    Malformed.requireEvenRows(layout.fields, layout.blocks.get(0));
    return layout;
  }

  /** A rounded copy of a cube, in its layout or as a tidy file. */
  static RoundedCopy copy(Input input, CubeTable original, Settings settings) {
    try {
      return copyIn(input, original, settings.forCopy());
    } catch (SheetException notAlike) {
      try {
        return copyIn(input, original, settings.forPlainFile());
      } catch (SheetException notTidy) {
        throw notAlike;
      }
    }
  }

  private static RoundedCopy copyIn(Input input, CubeTable original, Settings settings) {
    Grid grid = Grids.ofCopy(input, settings).get(0);
    Cube cube = original.cube;
    Entries entries = cube.entries();
    Axes own = entries.axes;
    // Rounded values can look like a header's years, but not in the rows that the original has
    // values in.
    int last = own.across.positions[own.across.positions.length - 1];
    boolean alike =
        own.firstRow() < grid.rows()
            && Fields.normal(grid.label(own.firstRow(), last))
                .equals(own.fields.label(own.firstRow(), last));
    Fields whole = new Fields(grid, settings.durations);
    Layout layout =
        layoutOf(
            grid,
            settings,
            row ->
                alike
                    && Arrays.binarySearch(own.block.rows, row) >= 0
                    && whole.kind(row, last) == FieldKind.NUMBER);
    Set<Integer> labelColumns =
        own.down.levels.stream().map(Axis.Level::source).collect(Collectors.toSet());
    List<Column> numeric = layout.blocks.get(0).numberColumns();
    Settings named = settings.copy();
    named.style = own.across.levels.isEmpty() || !alike ? settings.style : Settings.Style.CROSS;
    CubeColumns chosen =
        new CubeColumns(
            layout,
            named,
            column ->
                alike
                    ? labelColumns.contains(column.index())
                        || column.index() < own.across.positions[0]
                    : column.index() != numeric.get(numeric.size() - 1).index());
    Axes axes =
        new Axes(
            layout.fields, chosen, new TotalLabels(settings.totalLabels, cube.ordinary()), false);
    if (axes.dimensions.size() != own.dimensions.size()) {
      throw layout.fields.refuse(
          "it has the key columns "
              + axes.dimensions
              + ", but the original has "
              + own.dimensions
              + "; give a rounded copy of the same table");
    }
    axes.takeTotalsForLabels(own.totalsAsLabels());
    Set<List<String>> leftAlone =
        IntStream.range(0, entries.cellOf.length)
            .filter(entry -> entries.cellOf[entry] == Entries.LEFT_ALONE)
            .mapToObj(entries::labels)
            .collect(Collectors.toSet());
    Numbers numbers =
        new Numbers(
            layout.fields,
            chosen.block.rows,
            chosen.values,
            settings.decimal,
            grid.delimiter() == own.fields.grid().delimiter() ? entries.numbers.mark : 0);
    Entries copy =
        new Entries(
            axes,
            numbers,
            cube.hierarchies(),
            leftAlone.isEmpty()
                ? Entries.Filter.NONE
                : (all, entry) -> leftAlone.contains(all.labels(entry)));
    Cube twin = Cube.of(copy, cube.ordinary(), cube.hierarchies(), settings);
    RoundedCopy aligned =
        Alignment.of(original.table, new CubeTable(twin, settings.forPlainFile(), Map.of()).table);
    PrintedTotals printed = twin.totals();
    Map<Map<String, String>, BigDecimal> wrong = new LinkedHashMap<>();
    printed
        .inexact()
        .forEach(
            total -> wrong.put(copy.keys.labelsOfSum(copy.labels(total.entry())), total.value()));
    return new RoundedCopy(
        aligned.values(),
        Stream.concat(aligned.faults().stream(), printed.inexact().stream().map(printed::describe))
            .toList(),
        wrong);
  }
}
