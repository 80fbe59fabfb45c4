package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a block are a cube's labels and which its values. Others pass through. */
public final class CubeColumns {
  public final Block block;

  /** The columns of labels and of values, ascending. */
  public final int[] labels;

  public final int[] values;

  /** The rows from the first to the last of values, with those that have labels and no values. */
  public final int[] body;

  final boolean isCross;

  /** Whether the labels tell the rows apart only with the headings above them. */
  final boolean needsHeadings;

  /** Whether an unnamed first column only numbers the rows. */
  final boolean skipsCounter;

  final int skipped;

  /** The row in which pandas names the columns of labels under several header rows, or -1. */
  final int namesRow;

  private final Fields fields;

  /**
   * Chooses them, or refuses a sheet that is not one block with a header.
   *
   * @param holdsCodes whether a column's numbers are labels
   */
  public CubeColumns(Layout layout, Settings settings, Predicate<Column> holdsCodes) {
    fields = layout.fields;
    block = onlyBlock(layout, settings);
    int below = block.header.rows[block.header.rows.length - 1] + 1;
    namesRow =
        block.header.rows.length > 1
                && block.headings.tailMap(below).keySet().equals(Set.of(below))
                && !fields.text(below - 1, block.columns.get(0).index()).isEmpty()
            ? below
            : -1;
    body = body(namesRow < 0 ? below : below + 1);
    List<Column> columns =
        block.columns.stream()
            .filter(
                column ->
                    !column.isNamed(settings.factorColumns())
                        || column.isNamed(settings.knownKeys())
                        || column.isNamed(settings.keys))
            .toList();
    List<Column> keys =
        new ArrayList<>(
            columns.stream()
                .filter(column -> !column.isNamed(settings.values))
                .filter(
                    column ->
                        settings.keys.isEmpty()
                            ? column.holdsWords() || holdsCodes.test(column)
                            : column.isNamed(settings.keys))
                .toList());
    values =
        columns.stream()
            .filter(
                column ->
                    settings.values.isEmpty()
                        ? !keys.contains(column)
                            && !column.holdsWords()
                            && !holdsCodes.test(column)
                            && !column.numbers().isEmpty()
                        : column.isNamed(settings.values))
            .mapToInt(Column::index)
            .toArray();
    if (values.length == 0) {
      throw Malformed.withoutNumbers(fields);
    }
    isCross = values.length > 1 || settings.style == Settings.Style.CROSS;
    skipsCounter = settings.keys.isEmpty() && keys.size() > 1 && isCounter(keys.get(0));
    keys.subList(0, skipsCounter ? 1 : 0).clear();
    if (isCross && settings.keys.isEmpty()) {
      leaveOutRemarks(keys);
    }
    labels = keys.stream().mapToInt(Column::index).toArray();
    boolean repeats = isCross && !tellRowsApart(keys, false);
    needsHeadings = repeats && tellRowsApart(keys, true);
    if (repeats && !needsHeadings && settings.style == null && settings.values.isEmpty()) {
      throw unclear();
    }
    skipped = columns.size() - labels.length - values.length - (skipsCounter ? 1 : 0);
  }

  private static Block onlyBlock(Layout layout, Settings settings) {
    if (layout.blocks.size() > 1) {
      throw layout.fields.refuseRow(
          layout.blocks.get(1).rows[0],
          "a second table starts here; choose one with ",
          Option.RANGE);
    }
    Block block = layout.blocks.get(0);
    if (block.header.rows.length == 0) {
      throw layout.fields.refuseRow(
          block.rows[0],
          "this row has numbers where a header should name the columns; add a header row",
          settings.style == Settings.Style.CROSS
              ? ""
              : Message.of(", or if this is one, give ", Option.LAYOUT.with("cross")));
    }
    return block;
  }

  private int[] body(int first) {
    int count = block.rows.length;
    // A note such as "Prepared by: JS" can pass for a row of marks.
    while (count > 1
        && block.opensSection(block.rows[count - 1])
        && new SheetRow(fields, block.rows[count - 1]).where(FieldKind.NUMBER).length == 0) {
      count--;
    }
    int last = block.rows[count - 1];
    while (block.headings.containsKey(last + 1) && lacksOnlyItsValue(last + 1)) {
      last++;
    }
    return block.headings.subMap(first, true, last, true).isEmpty() && count == block.rows.length
        ? block.rows
        : IntStream.rangeClosed(first, last).filter(row -> !fields.isBlank(row)).toArray();
  }

  private boolean lacksOnlyItsValue(int row) {
    String first = fields.text(row, fields.filled(row)[0]);
    return fields.width(row) == fields.width(row - 1)
        && fields.filled(row).length == block.columns.size() - 1
        && !Words.opensANote(first)
        && first.chars().filter(c -> c == ' ' || c == '.' || c == ':').count() < 2;
  }

  private static boolean isCounter(Column first) {
    return first.isUnnamed()
        && first.texts().isEmpty()
        && first.isWhole()
        && !first.numbers().stream().allMatch(Words::isYear)
        && Set.copyOf(first.numbers()).size() == first.numbers().size();
  }

  /**
   * Text to the right of a cross-tab is remarks, unless the rows cannot be told apart without it.
   */
  private void leaveOutRemarks(List<Column> keys) {
    List<Column> right =
        keys.stream().filter(key -> key.index() > values[values.length - 1]).toList();
    if (right.isEmpty() || right.size() == keys.size()) {
      return;
    }
    keys.removeAll(right);
    for (Column column : right) {
      if (!tellRowsApart(keys, false)
          && 2 * Set.copyOf(column.texts()).size() <= block.rows.length) {
        keys.add(column);
      }
    }
    if (!tellRowsApart(keys, false)) {
      keys.removeAll(right);
    }
  }

  private boolean tellRowsApart(List<Column> keys, boolean underHeadings) {
    List<Labels> levels = keys.stream().map(key -> labelsIn(block.rows, key.index())).toList();
    Set<List<String>> seen = new HashSet<>();
    String[] key = new String[keys.size() + 1];
    Arrays.fill(key, "");
    for (int place = 0; place < block.rows.length; place++) {
      key[keys.size()] = underHeadings ? block.headingOf(block.rows[place]) : "";
      for (int level = 0; level < keys.size(); level++) {
        String label = levels.get(level).get(place);
        key[level] = label.isEmpty() && level < keys.size() - 1 ? key[level] : label;
      }
      if (!seen.add(List.of(key)) && Stream.of(key).noneMatch(TotalLabels::isUsual)) {
        return false;
      }
    }
    return !keys.isEmpty();
  }

  /** A column's labels in some rows, as a list that the caller may change. */
  Labels labelsIn(int[] rows, int column) {
    return fields.grid().labels(rows, column).map(Fields::normal);
  }

  String nameOf(int column) {
    return namesRow < 0 ? block.header.nameOf(column) : fields.label(namesRow, column);
  }

  private SheetException unclear() {
    String names =
        IntStream.of(values)
            .limit(4)
            .mapToObj(column -> "'" + block.header.nameOf(column) + "'")
            .collect(Collectors.joining(", "));
    return fields.refuse(
        "the columns "
            + names
            + (values.length > 4 ? " and more" : "")
            + " all hold numbers, and the labels to their left do not tell the rows apart; give ",
        Option.LAYOUT.with("cross"),
        " if they all hold values, ",
        Option.LAYOUT.with("tidy"),
        " if only the last does, or choose with ",
        Option.KEYS,
        " and ",
        Option.VALUE);
  }
}
