package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of some rows of a sheet that may be amounts, in their panels. */
public final class Figures {
  public final Fields fields;
  public final Numbers numbers;

  /** In reading order. */
  public final List<Figure> all = new ArrayList<>();

  public final List<Panel> panels = new ArrayList<>();

  private final ColumnCodes codes;
  private final long[] places;

  /**
   * Reads the figures.
   *
   * @param layout the sheet
   * @param codes what its columns' own look says
   * @param chosen the rows to read
   * @param decimal the decimal mark, if the user names it
   */
  public Figures(
      Layout layout, ColumnCodes codes, IntPredicate chosen, @Nullable Character decimal) {
    fields = layout.fields;
    this.codes = codes;
    List<int[]> rowsOf =
        layout.blocks.stream()
            .map(block -> IntStream.of(block.rows).filter(chosen).toArray())
            .toList();
    numbers =
        new Numbers(
            fields,
            rowsOf.stream().flatMapToInt(IntStream::of).toArray(),
            layout.blocks.stream()
                .flatMap(block -> valuesOf(block).stream())
                .mapToInt(Column::index)
                .distinct()
                .toArray(),
            decimal,
            (char) 0);
    for (int block = 0; block < rowsOf.size(); block++) {
      List<Column> values = valuesOf(layout.blocks.get(block));
      for (int row : rowsOf.get(block)) {
        for (Column column : values) {
          BigDecimal value = numbers.read(row, column.index());
          if (value != null) {
            all.add(new Figure(all.size(), row, column.index(), value));
          }
        }
      }
    }
    places = all.stream().mapToLong(figure -> Addresses.key(figure.row, figure.column)).toArray();
    int[] sideStarts =
        layout.blocks.stream()
            .flatMapToInt(this::labelsBetweenValues)
            .distinct()
            .sorted()
            .toArray();
    for (int block = 0; block < rowsOf.size(); block++) {
      addPanels(layout.blocks.get(block), rowsOf.get(block), sideStarts);
    }
    CommonValues.mark(all);
  }

  private List<Column> valuesOf(Block block) {
    return block.columns.stream()
        .filter(column -> !column.numbers().isEmpty() && codes.settled(column).isEmpty())
        .toList();
  }

  /** The columns of words that start another panel, as they have values on both sides. */
  private IntStream labelsBetweenValues(Block block) {
    int[] sure =
        valuesOf(block).stream()
            .filter(column -> !codes.holdsLabels(column))
            .mapToInt(Column::index)
            .toArray();
    IntStream.Builder starts = IntStream.builder();
    int lastGap = 0;
    for (Column column : block.columns) {
      int gap = -Arrays.binarySearch(sure, column.index()) - 1;
      if (column.holdsWords()
          && column.words() > 1
          && gap > lastGap
          && gap < sure.length
          && !holdsUnits(column)) {
        starts.add(sure[gap - 1] + 1);
        lastGap = gap;
      }
    }
    return starts.build();
  }

  /** A few short texts that keep recurring, as "kg" and "h" do, name no rows. */
  private static boolean holdsUnits(Column column) {
    return 2 * Set.copyOf(column.texts()).size() <= column.texts().size()
        && column.texts().stream().allMatch(text -> text.length() < 10);
  }

  private void addPanels(Block block, int[] rows, int[] sideStarts) {
    List<Column> allValues = valuesOf(block);
    List<Column> allLabels = block.columns.stream().filter(codes::holdsLabels).toList();
    Map<String, String> known = new HashMap<>();
    for (int side = 0; side <= sideStarts.length; side++) {
      int from = side == 0 ? 0 : sideStarts[side - 1];
      int to = side == sideStarts.length ? Integer.MAX_VALUE : sideStarts[side];
      List<Column> values =
          allValues.stream().filter(c -> c.index() >= from && c.index() < to).toList();
      if (values.isEmpty()) {
        continue;
      }
      // Another block's panels may split this one, whose labels then serve every side.
      boolean ownLabels =
          allLabels.stream().anyMatch(c -> c.holdsWords() && c.index() >= from && c.index() < to);
      List<Column> labels =
          allLabels.stream()
              .filter(c -> c.index() < to && (c.index() >= from || !ownLabels))
              .toList();
      List<Panel.Row> own = new ArrayList<>();
      for (int row : rows) {
        own.add(
            new Panel.Row(
                row,
                List.copyOf(
                    labels.stream()
                        .map(c -> known.computeIfAbsent(fields.label(row, c.index()), text -> text))
                        .toList()),
                all.subList(firstFrom(row, from), firstFrom(row, to))));
      }
      panels.add(new Panel(block, side, labels, values, own));
    }
  }

  private int firstFrom(int row, int column) {
    int found = Arrays.binarySearch(places, Addresses.key(row, column));
    return found < 0 ? ~found : found;
  }

  Cues cuesOf(Column column) {
    return codes.cuesOf(column).copy();
  }

  /** The figure in a field, or null if it holds none. */
  public @Nullable Figure at(int row, int column) {
    int id = Arrays.binarySearch(places, Addresses.key(row, column));
    return id < 0 ? null : all.get(id);
  }

  /** The figures of one column of a panel, top down. */
  public List<Figure> down(Panel panel, Column column) {
    return panel.rows().stream()
        .map(row -> at(row.index(), column.index()))
        .filter(Objects::nonNull)
        .toList();
  }
}
