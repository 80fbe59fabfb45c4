package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Rows of values under one header, and what each of their columns holds. */
public final class Block {
  private static final int MOST_HEADER_ROWS = 6;

  /**
   * One column of a block.
   *
   * @param index its column in the grid
   * @param names its text in each header row, top down; a text that spans columns is in all of them
   * @param numbers the texts of its numbers
   * @param words how many of its fields are words, as against numbers and marks
   * @param holdsWords whether it is a column of labels by its words alone
   */
  public record Column(
      int index, List<String> names, List<String> numbers, int words, boolean holdsWords) {
    /** Its lowest text in the header. */
    public String name() {
      return names.stream().filter(name -> !name.isEmpty()).reduce("", (upper, lower) -> lower);
    }
  }

  /** The rows of values. */
  public final List<SheetRow> rows = new ArrayList<>();

  final List<SheetRow> header = new ArrayList<>();

  /** The columns that any row of values fills, ascending. */
  public List<Column> columns(Fields fields) {
    Map<Integer, List<String>> numbers = new TreeMap<>();
    Map<Integer, List<String>> texts = new HashMap<>();
    for (SheetRow row : rows) {
      for (int k = 0; k < row.columns.length; k++) {
        List<String> own = numbers.computeIfAbsent(row.columns[k], column -> new ArrayList<>());
        if (row.kinds[k] == Kind.NUMBER) {
          own.add(row.texts[k]);
        } else if (row.kinds[k] == Kind.TEXT) {
          texts.computeIfAbsent(row.columns[k], column -> new ArrayList<>()).add(row.texts[k]);
        }
      }
    }
    List<SheetRow> lowest =
        header.subList(Math.max(0, header.size() - MOST_HEADER_ROWS), header.size());
    List<String> carried = new ArrayList<>(Collections.nCopies(lowest.size(), ""));
    List<Column> columns = new ArrayList<>();
    numbers.forEach(
        (index, own) -> {
          List<String> all = texts.getOrDefault(index, List.of());
          int words = (int) all.stream().filter(text -> !Kind.isShortMark(text)).count();

          boolean holdsWords =
              holdsWords(
                  own,
                  all,
                  words,
                  columns,
                  numbers.size() > 1,
                  columns.size() == numbers.size() - 1);
          columns.add(
              new Column(index, names(fields, index, lowest, carried), own, words, holdsWords));
          if (holdsWords) {
            Collections.fill(carried, "");
          }
        });
    return columns;
  }

  /** A few short texts are marks for withheld values, except at the left, where the labels are. */
  private static boolean holdsWords(
      List<String> numbers,
      List<String> texts,
      int words,
      List<Column> toTheLeft,
      boolean hasOthers,
      boolean isLast) {
    int distinct = Set.copyOf(texts).size();
    if (numbers.isEmpty()) {
      boolean beforeValues =
          toTheLeft.stream().allMatch(left -> left.holdsWords || left.numbers.isEmpty());
      return words > 0 || distinct > (beforeValues ? 0 : 2);
    }
    if (toTheLeft.isEmpty() && words > 0 && hasOthers) {
      return texts.size() >= numbers.size()
          || numbers.stream().allMatch(number -> number.matches("[\\d.]+"));
    }
    return texts.size() > numbers.size() && distinct > 2 && (words > 0 || !isLast);
  }

  /** An empty name repeats the one to its left, in every row but the lowest. */
  private static List<String> names(
      Fields fields, int column, List<SheetRow> header, List<String> carried) {
    for (int level = 0; level < header.size(); level++) {
      String name = fields.label(header.get(level).index, column);
      if (!name.isEmpty() && !name.equals(carried.get(level))) {
        Collections.fill(carried.subList(level, carried.size()), "");
      }
      if (!name.isEmpty() || level == header.size() - 1) {
        carried.set(level, name);
      }
    }
    return List.copyOf(carried);
  }
}
