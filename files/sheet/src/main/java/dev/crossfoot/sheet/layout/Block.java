package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of values under one header, and what each of their columns holds. */
public final class Block {
  private static final int ROWS_AT_EACH_END = 100;
  private static final int ROWS_BETWEEN = 500;

  /** The rows of values, ascending. */
  public final int[] rows;

  /** The columns that the rows of values fill, or that the header names, ascending. */
  public final List<Column> columns = new ArrayList<>();

  public final Header header;

  /** The headings among the rows and right above them, by row. */
  final NavigableMap<Integer, String> headings;

  Block(
      Fields fields,
      int[] rows,
      List<SheetRow> headerRows,
      NavigableMap<Integer, String> headings) {
    this.rows = rows;
    this.headings = headings;
    Map<Integer, List<String>> numbers = new TreeMap<>();
    Map<Integer, List<String>> texts = new HashMap<>();
    Consumer<SheetRow> note =
        row -> {
          for (int k = 0; k < row.columns.length; k++) {
            List<String> own = numbers.computeIfAbsent(row.columns[k], any -> new ArrayList<>());
            if (row.kinds[k] == FieldKind.NUMBER) {
              own.add(row.texts[k]);
            } else if (row.kinds[k] == FieldKind.TEXT) {
              texts.computeIfAbsent(row.columns[k], any -> new ArrayList<>()).add(row.texts[k]);
            }
          }
        };
    IntStream.of(sample()).forEach(row -> note.accept(new SheetRow(fields, row)));
    if (rows.length > Layout.MANY_ROWS) {
      // A column that is seldom filled may have escaped the sample.
      IntStream.range(0, IntStream.of(rows).map(fields::width).max().orElseThrow())
          .filter(column -> !numbers.containsKey(column))
          .flatMap(
              column ->
                  IntStream.of(rows)
                      .filter(row -> !fields.text(row, column).isEmpty())
                      .limit(ROWS_AT_EACH_END))
          .forEach(row -> note.accept(new SheetRow(fields, row)));
    }
    header = new Header(fields, headerRows, List.copyOf(numbers.keySet()));
    numbers.forEach(
        (index, own) -> {
          List<String> all = texts.getOrDefault(index, List.of());
          boolean holdsWords = holdsWords(own, all, numbers.size());
          columns.add(
              new Column(
                  index,
                  header.nextNames(index, holdsWords),
                  header.nameOf(index),
                  own,
                  all,
                  holdsWords));
        });
  }

  /** Rows that stand for all: all of a short block, and else the ends and some evenly between. */
  public int[] sample() {
    return sampleOf(rows.length, place -> rows[place]);
  }

  static int[] sampleOf(int count, IntUnaryOperator rowAt) {
    // An odd stride does not fall in step with groups of an even size.
    int stride = (count / ROWS_BETWEEN) | 1;
    return (count <= Layout.MANY_ROWS
            ? IntStream.range(0, count)
            : Stream.of(
                    IntStream.range(0, ROWS_AT_EACH_END),
                    IntStream.iterate(0, place -> place < count, place -> place + stride),
                    IntStream.range(count - ROWS_AT_EACH_END, count))
                .flatMapToInt(places -> places)
                .sorted()
                .distinct())
        .map(rowAt)
        .toArray();
  }

  /** A few short texts are marks for withheld values, except at the left, where the labels are. */
  private boolean holdsWords(List<String> numbers, List<String> texts, int count) {
    long words = texts.stream().filter(text -> !FieldKind.isShortMark(text)).count();
    int distinct = Set.copyOf(texts).size();
    if (numbers.isEmpty()) {
      boolean beforeValues =
          columns.stream().allMatch(left -> left.holdsWords() || left.numbers().isEmpty());
      return words > 0 || distinct > (beforeValues ? 0 : Math.min(2, Math.max(1, rows.length - 1)));
    }
    if (columns.isEmpty() && !texts.isEmpty() && count > 1) {
      return texts.size() >= numbers.size()
          || (words > 0 && numbers.stream().allMatch(number -> number.matches("[\\d.]+")));
    }
    return texts.size() > numbers.size()
        && distinct > 2
        && (words > 0 || columns.size() < count - 1);
  }

  /** The last heading above a row; may be empty. */
  public String headingOf(int row) {
    Map.Entry<Integer, String> above = headings.floorEntry(row);
    return above == null ? "" : above.getValue();
  }

  /** Whether a header, a heading or a blank row parts a row of values from the one before it. */
  public boolean opensSection(int row) {
    int place = Arrays.binarySearch(rows, row);
    return place == 0 || rows[place - 1] < row - 1;
  }

  /** The columns that hold numbers and are no columns of words. */
  public List<Column> numberColumns() {
    return columns.stream()
        .filter(column -> !column.holdsWords() && !column.numbers().isEmpty())
        .toList();
  }
}
