package dev.crossfoot.sheet.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sheet's blocks, one above another. Each row is a header, a heading or a row of values, and a
 * header after rows of values starts the next block.
 */
public final class Layout {
  /** A sheet with more rows is judged by samples: what its columns hold, and its sums. */
  public static final int MANY_ROWS = 5_000;

  public final Fields fields;

  /** The blocks, top down. Each has a row of values. */
  public final List<Block> blocks = new ArrayList<>();

  /** The rows that are headers, titles, headings and notes. Numbers in them are no amounts. */
  public final BitSet others = new BitSet();

  /**
   * Parses a sheet. The rows that are stated to hold values are taken so, whatever they look like.
   */
  public Layout(Fields fields, Settings settings, IntPredicate holdsValues) {
    this.fields = fields;
    int[] sample = Block.sampleOf(fields.bottom() - fields.top(), place -> fields.top() + place);
    shiftHeaderOverRowNumbers();
    RowKinds kinds = new RowKinds(fields, sample, settings);
    boolean[] plain =
        fields.bottom() - fields.top() > MANY_ROWS
            ? fields.endsInPlainAmount()
            : new boolean[fields.bottom()];
    IntStream.of(sample).forEach(row -> plain[row] = false);
    for (int index = kinds.takeValues(fields.top(), plain);
        index < fields.bottom();
        index = kinds.takeValues(index + 1, plain)) {
      settings.stopIfAsked();
      SheetRow row = new SheetRow(fields, index);
      if (row.columns.length > 0) {
        kinds.add(row, holdsValues.test(index));
      }
    }
    kinds.finish(blocks, others);
  }

  /** R writes no field over its row names, so that its header is one column short. */
  private void shiftHeaderOverRowNumbers() {
    int row = fields.nextFilled(fields.top());
    if (row + 2 < fields.bottom()
        && fields.width(row) > 1
        && fields.filled(row).length == fields.width(row)
        && fields.filled(row + 1).length == fields.width(row) + 1
        && fields.text(row + 1, 0).equals("1")
        && fields.text(row + 2, 0).equals("2")) {
      fields.shift(row);
    }
  }

  /** The names of all columns, for a message. */
  public String columnNames() {
    return blocks.stream()
        .flatMap(block -> block.columns.stream())
        .map(Column::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(40)
        .collect(Collectors.joining(", "));
  }

  /** The place of the first column with this name. It is refused if there is none. */
  public int columnNamed(String name) {
    return blocks.stream()
        .flatMap(block -> block.columns.stream())
        .filter(column -> column.isNamed(List.of(name)))
        .findFirst()
        .orElseThrow(
            () ->
                fields.refuse(
                    "the header has no column '" + name + "'; choose from: " + columnNames()))
        .index();
  }
}
