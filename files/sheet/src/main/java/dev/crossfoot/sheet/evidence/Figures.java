package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Blocks;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hints;
import dev.crossfoot.sheet.layout.KeyColumns;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.SheetRow;
import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The numbers of a sheet that may be amounts, in their panels, and those that surely are none. */
public final class Figures {
  /** The reason for numbers in headers, titles and notes. */
  public static final String IN_A_HEADING = "in a header, title or note";

  public final Fields fields;
  public final Numbers numbers;

  /** In reading order. */
  public final List<Figure> all = new ArrayList<>();

  public final List<Panel> panels = new ArrayList<>();
  public final List<LeftAlone> leftAlone = new ArrayList<>();

  private final Hints hints;
  private final Map<Long, Figure> byPlace = new HashMap<>();

  /** A block, with its columns sorted into labels and values. A column that may be keys is both. */
  private record Sorted(
      Block block,
      List<Block.Column> labels,
      Map<Integer, Block.Column> values,
      Map<Integer, KeyColumns.Finding> keys) {}

  /**
   * Reads the figures of some rows.
   *
   * @param fields the sheet
   * @param rows the rows to look at
   * @param hints the columns that the user names
   * @param decimal the decimal mark, if it is known
   * @param cubeLabels the columns that hold labels if the sheet is a cube
   */
  public Figures(
      Fields fields, int[] rows, Hints hints, @Nullable Character decimal, int[] cubeLabels) {
    this.fields = fields;
    this.hints = hints;
    Blocks blocks = new Blocks(fields, rows);
    for (SheetRow row : blocks.others) {
      IntStream.of(row.where(Kind.NUMBER))
          .forEach(k -> leftAlone.add(new LeftAlone(row.index, row.columns[k], IN_A_HEADING)));
    }
    List<Sorted> sorted = blocks.list.stream().map(block -> sort(block, cubeLabels)).toList();
    long[] places = withoutPercentages(sorted.stream().flatMapToLong(this::candidates).toArray());
    numbers = new Numbers(fields, LongStream.of(places), column -> "", decimal, (char) 0);
    LongStream.of(places).forEach(place -> read(Addresses.row(place), Addresses.column(place)));
    int[] sideStarts =
        sorted.stream().flatMapToInt(Figures::labelsBetweenValues).distinct().sorted().toArray();
    for (int block = 0; block < sorted.size(); block++) {
      addPanels(block, sorted.get(block), sideStarts);
    }
    CommonValues.mark(all);
    new Signs(this).mark();
  }

  private Sorted sort(Block block, int[] cubeLabels) {
    List<Block.Column> columns = block.columns(fields);
    KeyColumns keyColumns = new KeyColumns(columns);
    Sorted sorted = new Sorted(block, new ArrayList<>(), new TreeMap<>(), new HashMap<>());
    for (Block.Column column : columns) {
      boolean named = isNamed(column, hints.values());
      if (!named
          && (isNamed(column, hints.setAside())
              || isNamed(column, hints.keys())
              || !hints.values().isEmpty()
              || (isNamed(column, hints.knownKeys()) && column.names().size() == 1))) {
        sorted.keys.put(
            column.index(),
            new KeyColumns.Finding("not in a column that was named for values", true));
      } else if (!named && column.holdsWords()) {
        sorted.keys.put(column.index(), new KeyColumns.Finding("in a column of labels", true));
      } else if (!named) {
        keyColumns
            .of(column)
            .or(
                () ->
                    Optional.of(new KeyColumns.Finding("labels", false))
                        .filter(
                            any ->
                                Arrays.binarySearch(cubeLabels, column.index()) >= 0
                                    && repeats(column)))
            .ifPresent(finding -> sorted.keys.put(column.index(), finding));
      }
      KeyColumns.Finding key = sorted.keys.get(column.index());
      if (key != null) {
        sorted.labels.add(column);
      }
      if ((key == null || !key.sure()) && !column.numbers().isEmpty()) {
        sorted.values.put(column.index(), column);
      }
    }
    return sorted;
  }

  private static boolean repeats(Block.Column column) {
    return 3 * Set.copyOf(column.numbers()).size() <= 2 * column.numbers().size();
  }

  private static boolean isNamed(Block.Column column, Collection<String> names) {
    return names.stream().anyMatch(name -> column.names().contains(Fields.normal(name)));
  }

  private LongStream candidates(Sorted sorted) {
    LongStream.Builder places = LongStream.builder();
    for (SheetRow row : sorted.block.rows) {
      for (int k : row.where(Kind.NUMBER)) {
        KeyColumns.Finding key = sorted.keys.get(row.columns[k]);
        if (key != null && key.sure()) {
          leftAlone.add(new LeftAlone(row.index, row.columns[k], key.reason()));
        } else {
          places.add(Addresses.key(row.index, row.columns[k]));
        }
      }
    }
    return places.build();
  }

  /** A sheet made only of percentages keeps them all. */
  private long[] withoutPercentages(long[] places) {
    long[] others =
        LongStream.of(places)
            .filter(place -> !isPercentage(Addresses.row(place), Addresses.column(place)))
            .toArray();
    if (others.length == 0 || others.length == places.length) {
      return places;
    }
    LongStream.of(places)
        .filter(place -> Arrays.binarySearch(others, place) < 0)
        .forEach(
            place ->
                leftAlone.add(
                    new LeftAlone(Addresses.row(place), Addresses.column(place), "percentages")));
    return others;
  }

  private boolean isPercentage(int row, int column) {
    return fields.text(row, column).contains("%") || fields.grid().style(row, column).percent();
  }

  private void read(int row, int column) {
    Figure figure = Figure.read(all.size(), row, column, numbers, fields);
    all.add(figure);
    byPlace.put(Addresses.key(row, column), figure);
  }

  /** The columns of words that start another panel, as they have values on both sides. */
  private static IntStream labelsBetweenValues(Sorted sorted) {
    int[] sure =
        sorted.values.keySet().stream()
            .filter(column -> !sorted.keys.containsKey(column))
            .mapToInt(column -> column)
            .toArray();
    IntStream.Builder starts = IntStream.builder();
    int lastGap = 0;
    for (Block.Column column : sorted.labels) {
      int gap = -Arrays.binarySearch(sure, column.index()) - 1;
      if (column.holdsWords() && column.words() > 1 && gap > lastGap && gap < sure.length) {
        starts.add(sure[gap - 1] + 1);
        lastGap = gap;
      }
    }
    return starts.build();
  }

  private void addPanels(int number, Sorted sorted, int[] sideStarts) {
    for (int side = 0; side <= sideStarts.length; side++) {
      int from = side == 0 ? 0 : sideStarts[side - 1];
      int to = side == sideStarts.length ? Integer.MAX_VALUE : sideStarts[side];
      List<Block.Column> values =
          sorted.values.values().stream().filter(c -> c.index() >= from && c.index() < to).toList();
      if (values.isEmpty()) {
        continue;
      }
      // Another block's panels may split this one, whose labels then serve every side.
      boolean ownLabels =
          sorted.labels.stream()
              .anyMatch(c -> c.holdsWords() && c.index() >= from && c.index() < to);
      List<Block.Column> labels =
          sorted.labels.stream()
              .filter(c -> c.index() < to && (c.index() >= from || !ownLabels))
              .toList();
      List<Panel.Row> rows = new ArrayList<>();
      for (SheetRow row : sorted.block.rows) {
        List<Figure> figures =
            IntStream.of(row.columns)
                .filter(column -> column >= from && column < to)
                .mapToObj(column -> at(row.index, column))
                .filter(Objects::nonNull)
                .toList();
        rows.add(
            new Panel.Row(
                row,
                labels.stream().map(c -> fields.label(row.index, c.index())).toList(),
                figures));
      }
      panels.add(new Panel(number, side, labels, values, rows));
    }
    sorted.keys.forEach(
        (column, key) -> {
          Doubt doubt = new Doubt(Doubt.Kind.KEY, key.reason(), false, false);
          sorted.block.rows.stream()
              .map(row -> at(row.index, column))
              .filter(Objects::nonNull)
              .forEach(figure -> figure.doubt = doubt);
        });
  }

  /** The figure in a field, or null if it holds none. */
  public @Nullable Figure at(int row, int column) {
    return byPlace.get(Addresses.key(row, column));
  }

  /** The figures of one column of a panel, top down. */
  public List<Figure> down(Panel panel, Block.Column column) {
    return panel.rows().stream()
        .map(row -> at(row.source().index, column.index()))
        .filter(Objects::nonNull)
        .toList();
  }
}
